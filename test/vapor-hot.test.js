// What an edit does to a mounted Vapor component.
const { compile } = require('./support/compile.cjs')
const { createHotBundler } = require('./support/hot-bundler.cjs')
const { textHost } = require('./support/hosts.cjs')
const { serialize } = require('./support/page.cjs')
const { createStage } = require('./support/stage.cjs')

const stage = createStage('vapor')
const bundler = createHotBundler(stage)
const nextTask = () => new Promise((resolve) => setTimeout(resolve, 5))

const component = (body, imports = '') => `import { defineVaporComponent, ref } from 'vue'
${imports}
export default defineVaporComponent(() => { const n = ref(0); ${body} })`

const APP = component(
  'return () => <p><button onClick={() => n.value++}>{n.value}</button><Child /></p>',
  "import Child from './Child'",
)
const child = (jsx, script = '') =>
  component(`${script}; return () => <div><button onClick={() => n.value++}>{n.value}</button>${jsx}</div>`)

let apps = 0

describe.each([
  ['Babel', compile],
  ['the text transform', textHost.compile],
])('with %s', (_, compileWith) => {
  /** Mounts the app, clicks each button, types in each input, and gives the page after each later version of the child. */
  async function edit(first, ...later) {
    const folder = `/vapor${apps++}/`
    const define = (name, source) =>
      bundler.define(
        folder + name,
        compileWith(source, { filename: `${folder}${name}.jsx`, options: { vue: 3, hmr: 'webpack' } }),
      )
    Object.assign(bundler, { passedOn: [], reloads: 0 }).install()
    define('App', APP)
    define('Child', first)
    const host = document.body.appendChild(document.createElement('div'))
    const app = stage.Vue.createVaporApp(bundler.load(`${folder}App`).default)
    app.mount(host)
    for (const button of host.querySelectorAll('button')) button.click()
    for (const input of host.querySelectorAll('input')) input.value = 'x'
    const pages = []
    for (const source of later) {
      await nextTask()
      define('Child', source)
      bundler.apply([`${folder}Child`])
      await nextTask()
      pages.push(serialize(host.firstElementChild).replace(/<\/?(p|div)>|<\/(button|input)>/g, ''))
    }
    app.unmount()
    host.remove()
    expect([bundler.passedOn, bundler.reloads]).toEqual([[], 0])
    return pages
  }

  test('an edit to the markup keeps the state of components', async () =>
    expect(await edit(child('<b>a</b>'), child('<b>c</b>'), child('<i title="t">c</i>'))).toEqual([
      '<button>1<button>1<b>c</b>',
      '<button>1<button>1<i title="t">c</i>',
    ]))

  test('an edit to an expression keeps the elements too', async () =>
    expect(
      await edit(
        child('<input />{n.value + 1}{n.value && <b>{1}</b>}'),
        child('<input />{n.value + 2}{n.value && <b>{2}</b>}'),
      ),
    ).toEqual(['<button>1<button>1<input .value="x">3<b>2</b>']))

  test('an edit reaches rows, a fragment and kept content', async () => {
    const version = (mark, more) =>
      child(`{[1].map((id) => <b key={id}>{${mark}}</b>)}<>{${mark}}${more}</><u v-once>{${mark}}</u>`)
    expect(await edit(version(1, ''), version(2, '<i />'))).toEqual(['<button>1<button>1<b>2</b>2<i></i><u>2</u>'])
  })

  test('an edit to the script mounts the component again, and its parent keeps its state', async () =>
    expect(await edit(child('{a}', 'const a = 1'), child('{a}', 'const a = 2'), child('{a}', 'const a = 3'))).toEqual([
      '<button>1<button>02',
      '<button>1<button>03',
    ]))
})
