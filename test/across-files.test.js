// On Vue 2: functions as tags, and values named `h`, where they come from another module.
const { buildSync } = require('esbuild')
const { compile } = require('./support/compile.cjs')
const { HOSTS } = require('./support/hosts.cjs')
const { root } = require('./support/loader.cjs')
const { testOfBuild, vuesToRun } = require('./support/quick.cjs')
const { createStage } = require('./support/stage.cjs')

const options = { vue: 2 }

// The helpers load this Vue, which would print its tips.
Object.assign(require('vue').config, { devtools: false, productionTip: false })

describe.each(vuesToRun('vue', 'vue26').flatMap((vue) => HOSTS.map((host, index) => [vue, index, host])))(
  'on %s, host %i',
  (vue, _, host) => {
    const stage = createStage(vue)

    async function pageOf(library, app) {
      const load = (source, modules) => stage.evaluate(host.compile(source, { options }), modules)
      const { frames, warnings } = await stage.play(
        (fixtures) => load(app, { fixtures, library: load(library, { fixtures }) }).default,
        [['settle']],
      )
      expect(warnings).toEqual([])
      return frames.at(-1)
    }

    test('an exported function is a tag, and a registered component, under any name', async () => {
      const { html } = await pageOf(
        `export function Badge({ children }) { return <b>{children}</b> }
      export const dot = () => <i />
      function line({ props }) { return <u>{props.n}</u> }
      export { line }
      export default function () { return <s /> }`,
        `import Mark, { Badge, dot, line as Line } from 'library'
      const Written = { components: { Badge }, template: '<Badge>t</Badge>' }
      export default { render() { return <p><Badge>x</Badge><dot /><Line n="1" /><Mark /><Written />{dot()}</p> } }`,
      )
      expect(html).toBe('<p><b>x</b><i></i><u>1</u><s></s><b>t</b><i></i></p>')
    })

    test('an exported function that takes h and the context is a tag', async () => {
      const { html } = await pageOf(
        `export function Badge(h, { props }) { return <b>{props.n}</b> }`,
        `import { Badge } from 'library'\nexport default { render() { return <Badge n="1" /> } }`,
      )
      expect(html).toBe('<b>1</b>')
    })

    test('an exported loader still loads', async () => {
      const { html } = await pageOf(
        `export function Later(resolve) { setTimeout(() => resolve({ render: () => <b /> })) }
      export function Promised() { return Promise.resolve().then(() => ({ render: () => <i /> })) }`,
        `import { Later, Promised } from 'library'
      export default { render() { return <p><Later /><Promised /></p> } }`,
      )
      expect(html).toBe('<p><b></b><i></i></p>')
    })

    test('an imported helper fills a named slot in a functional component', async () => {
      const { html } = await pageOf(
        'export const head = (text) => <b slot="head">{text}</b>',
        `import { head } from 'library'
      const Panel = () => <Card>{head('x')}y</Card>
      export default { render() { return <p><Panel /></p> } }`,
      )
      expect(html).toBe('<p><article><header><b>x</b></header>y</article></p>')
    })

    test('an imported translator named h gets only the calls that the user wrote', async () => {
      const { html, log } = await pageOf(
        `import { log } from 'fixtures'
      export const h = (key, values, locale) => (log(key), key)`,
        `import { h } from 'library'
      const cell = () => <b>{h('title')}</b>
      export default { render() { return <p>{cell()}</p> } }`,
      )
      expect({ html, log }).toEqual({ html: '<p><b>title</b></p>', log: ['title'] })
    })

    test.each([
      ['does not call', '<b><i /></b>'],
      ['calls too', '<b>{h("i")}</b>'],
    ])('an imported wrapper that the file %s makes its JSX', async (_, jsx) => {
      const { html } = await pageOf(
        `import Vue from 'vue'
      export const wrapper = (tag, data, children) => new Vue().$createElement(tag, { class: 'w' }, children || data)`,
        `import { wrapper as h } from 'library'
      const cell = () => ${jsx}
      export default { render: (create) => create('p', [cell()]) }`,
      )
      expect(html).toBe('<p><b class="w"><i class="w"></i></b></p>')
    })
  },
)

test('a helper that cannot be a component is left as it is', () => {
  const source = `export function cell(row) { return <td>{row.name}</td> }
    export const hint = (text) => <small>{text}</small>
    function Local() { return <b /> }
    export const all = (rows) => [Local(), rows]`
  expect(compile(source, { options })).not.toContain('functional')
})

testOfBuild('a function expression that nobody imports stays out of a bundle', () => {
  const { code } = HOSTS[0].transform('const dot = () => <marker />\nexport { dot }', { options })
  const contents = code.replace(/export \{ dot \};?/, '')
  expect(contents).toContain('functional')
  const settings = { bundle: true, minify: true, external: ['vue'], write: false, tsconfigRaw: '{}' }
  expect(buildSync({ stdin: { contents, resolveDir: root }, ...settings }).outputFiles[0].text).not.toContain('marker')
})

describe.each(vuesToRun('vue', 'vue26'))('the h of %s is known', (vue) => {
  const { givenH } = require('@hewn/babel-preset-jsx/runtime/instance')
  test.each(['vue.runtime.common.dev.js', 'vue.runtime.common.prod.js', 'vue.min.js'])('in %s', (file) => {
    const Vue = require(`${vue}/dist/${file}`)
    Object.assign(Vue.config, { devtools: false, productionTip: false })
    const vm = new Vue()
    const all = [vm.$createElement, vm._c]
    for (const _scopeId of [undefined, 'data-v-1'])
      vm.$createElement({ functional: true, _scopeId, render: (h) => void all.push(h) })
    expect(all).toHaveLength(4)
    for (const h of all) expect(givenH(h, () => {})).toBe(h)
  })
})
