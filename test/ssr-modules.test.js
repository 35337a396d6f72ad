// With `ssrModule`, a server learns which modules a page has rendered.
const { compile, transform } = require('./support/compile.cjs')
const { vuesToRun } = require('./support/quick.cjs')
const { createStage } = require('./support/stage.cjs')

const NAME = 'src/a.tsx'

const FOR_BOTH = [
  'export default { render() { return <b>a</b> } }',
  'export const One = { render() { return <b>a</b> } }\nexport default One',
  'const base = { render() { return <b>a</b> } }\nexport default { extends: base }',
  'export default () => <b>a</b>',
]

const SOURCES = {
  vue26: [...FOR_BOTH, "import Vue from 'vue'\nexport default Vue.extend({ render() { return <b>a</b> } })"],
  vue: [...FOR_BOTH, 'export default { setup: (props, { attrs }) => () => <b>{attrs.word}</b>, inheritAttrs: false }'],
  vue3: [
    ...FOR_BOTH,
    "import { defineComponent } from 'vue'\nexport const One = defineComponent(() => () => <b>a</b>)\nexport default One",
    'export default { setup: (props, { attrs }) => () => <b>{attrs.word}</b>, inheritAttrs: false }',
    'export default function (props, { attrs }) { return <b>{attrs.word}</b> }',
  ],
}

describe.each(vuesToRun(...Object.keys(SOURCES)))('on %s', (vue) => {
  const stage = createStage(vue)
  const { Vue, major } = stage
  const load = (source, options) =>
    stage.evaluate(compile(source, { options: { vue: major, ssrModule: NAME, ...options } }))
  const pageOf = (Child) => ({ components: { Child }, template: '<p><Child word="a" /></p>' })

  async function serve(Child, context = {}) {
    const page = pageOf(Child)
    const html = await (major === 2
      ? stage
          .load('vue-server-renderer')
          .createRenderer()
          .renderToString(new Vue({ render: (h) => h(page) }), context)
      : require('vue3/server-renderer').renderToString(Vue.createSSRApp(page), context))
    return { text: html.replace(/<.*?>/g, ''), modules: context.modules && [...context.modules] }
  }

  describe.each(SOURCES[vue])('%s', (source) => {
    test('adds its module when it renders', async () => {
      expect(await serve(load(source).default)).toEqual({ text: 'a', modules: [NAME] })
    })

    test('mounts in a page with no warning', async () => {
      const { frames, warnings } = await stage.play(() => pageOf(load(source).default))
      expect([frames[0].html.replace(/<.*?>/g, ''), warnings]).toEqual(['a', []])
    })
  })

  test('a set that is there is added to', async () => {
    const { modules } = await serve(load(FOR_BOTH[0]).default, { modules: new Set(['other']) })
    expect(modules).toEqual(['other', NAME])
  })

  test('a component that is not rendered adds nothing', async () => {
    load(FOR_BOTH[0])
    expect(await serve({ template: '<b>a</b>' })).toEqual({ text: 'a', modules: undefined })
  })

  test('a functional arrow of Vue 2 adds its module on either major', async () => {
    const { default: Child } = load('export default ({ props }) => <b>{props.word}</b>', { vue2Syntax: true })
    expect(await serve(Child)).toEqual({ text: 'a', modules: [NAME] })
  })

  test('what only looks like a component works as it did', () => {
    const warn = jest.spyOn(console, 'warn')
    const { column, schema, Frozen, none, config } = load(`
      const base = { extend: (fields) => fields }
      export const column = { title: 'a', render(h, row) { return row ? this.title + row : <b /> } }
      export const schema = base.extend({ size: 1 })
      export const config = { extends: 'base' }
      export const none = base.extend(null)
      export const Frozen = base.extend(Object.freeze({ render() {} }))`)
    expect([Object.keys(column), column.render.length, column.render(null, 1)]).toEqual([['title', 'render'], 2, 'a1'])
    expect([schema, none, Object.keys(Frozen)]).toEqual([{ size: 1 }, null, ['render']])
    expect(config).toEqual({ extends: 'base' })
    expect(warn).not.toHaveBeenCalled()
    warn.mockRestore()
  })

  test('without the option there is no helper', () => {
    expect(transform(FOR_BOTH[0], { options: { vue: major } }).code).not.toMatch(/serverModule/i)
  })
})
