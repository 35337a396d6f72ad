// What an edit does to a mounted app.
const { compile } = require('./support/compile.cjs')
const { createHotBundler } = require('./support/hot-bundler.cjs')
const { textHost } = require('./support/hosts.cjs')
const { isQuickRun } = require('./support/quick.cjs')
const { createStage } = require('./support/stage.cjs')

const CHOICES = /«([^»]*)»/g
const nextTask = () => new Promise((resolve) => setTimeout(resolve, 1))

/** `«a → b»` is `a` in the first version and `b` in the second. The last choice stays. */
const versionOf = (source, index) =>
  source.replace(CHOICES, (_, all) =>
    all
      .split(' → ')
      .slice(0, index + 1)
      .at(-1),
  )

const APP = `import { Counter } from 'fixtures'
import Child from './Child'
export default { render() { return <p><Counter /><Child /></p> } }`

const VIEW = 'export default { data: () => ({ n: «1 → 2» }), render() { return <b>{this.n}</b> } }'

const BUILDS = [
  { vue: 'vue3', name: 'the text transform', compile: textHost.compile, isQuick: true },
  { vue: 'vue', name: 'Babel', compile, isQuick: true },
  { vue: 'vue3', name: 'Babel and optimize', compile, options: { optimize: true } },
  { vue: 'vue', name: 'the text transform and optimize', compile: textHost.compile, options: { optimize: true } },
  { vue: 'vue26', name: 'Babel, as ES5', compile, after: ['@babel/preset-env'] },
  ...['vue32', 'vue34', 'vue36'].map((vue) => ({ vue, name: 'the text transform', compile: textHost.compile })),
].filter(({ isQuick }) => isQuick || !isQuickRun)

let apps = 0

describe.each(BUILDS)('on $vue, with $name', (build) => {
  const stage = createStage(build.vue)
  const bundler = createHotBundler(stage)
  const { major } = stage
  const hmrRuntime = globalThis.__VUE_HMR_RUNTIME__
  // Each Vue 3 that is loaded sets it.
  beforeAll(() => (globalThis.__VUE_HMR_RUNTIME__ = hmrRuntime))
  const onVue2 = major === 2 ? test : () => {}
  const onVue3 = major === 3 ? test : () => {}
  const withSetup = build.vue === 'vue26' ? () => {} : test
  const KeepAlive = major === 2 ? "const KeepAlive = 'keep-alive'" : "import { KeepAlive } from 'vue'"

  /**
   * Mounts `App`, clicks every button, and makes the edits. `given` is the source of `Child`, or several files. One whose
   * name ends in `.js` is compiled with default options, as a library is.
   */
  async function edit(given, { steps = [['clickAll']], after = [], options, modules } = {}) {
    const files = { App: APP, ...(typeof given === 'string' ? { Child: given } : given) }
    const folder = `/${apps++}/`
    const choices = Object.values(files).join().match(CHOICES)
    const count = Math.max(...choices.map((all) => all.split(' → ').length))
    const said = []
    const info = jest.spyOn(console, 'info').mockImplementation((line) => said.push(line))
    Object.assign(bundler, { passedOn: [], reloads: 0 }).install()
    let externals

    function write(index) {
      const names = Object.keys(files).filter(
        (name) => !index || versionOf(files[name], index) !== versionOf(files[name], index - 1),
      )
      for (const name of names) {
        const all = { vue: major, ...(!name.endsWith('.js') && { hmr: 'webpack', ...build.options }), ...options }
        const settings = { ts: true, filename: `${folder}${name}.tsx`, after: build.after, options: all }
        bundler.define(folder + name, build.compile(versionOf(files[name], index), settings), externals)
      }
      return names.map((name) => folder + name)
    }

    async function save(index) {
      bundler.apply(write(index))
      for (let turn = 0; turn < 4; turn++) await nextTask()
    }

    function root(fixtures) {
      externals = { fixtures, ...modules }
      write(0)
      return { components: { App: bundler.load(`${folder}App`).default }, methods: { save }, template: '<App />' }
    }

    const edits = Array.from({ length: count - 1 }, (_, index) => ['call', 'save', index + 1])
    const { frames, warnings } = await stage
      .play(root, [...steps, ...edits, ...after])
      .finally(() => info.mockRestore())
    const outcome = bundler.reloads > 0 ? 'reloaded' : bundler.passedOn.length > 0 ? 'passed on' : 'in place'
    const { html, log } = frames.at(-1)
    return { outcome, html, log, said, warnings }
  }

  const inPlace = (html, more) => ({
    outcome: 'in place',
    html: `<p><button>1</button>${html}</p>`,
    log: [],
    said: [],
    warnings: [],
    ...more,
  })
  const passedOn = (html, cause) => ({
    outcome: 'passed on',
    html: `<p><button>0</button>${html}</p>`,
    said: [expect.stringContaining(cause)],
  })

  describe('an edit to JSX alone keeps all state, and runs no other code', () => {
    const head = "import { Card, Counter, log } from 'fixtures'\nimport * as vue from 'vue'\nlog('top')\n"
    const keeps = async (source, html, more) =>
      expect(await edit(head + source, more)).toEqual(inPlace(html, { log: ['top'] }))
    const rendering = (jsx, script = '') =>
      `${script}\nexport default { data: () => ({ n: 0 }), render() { return ${jsx} } }`

    test.each([
      ['text', '<i><Counter />«1 → 2 → 3»</i>', '<i><button>1</button>3</i>'],
      ['data', '<button onClick={() => this.n++}>« → {this.n}»</button>', '<button>1</button>'],
      [
        'parentheses and comments',
        '«<i><Counter /></i> → (/* a */ <i><Counter />2</i>)»',
        '<i><button>1</button>2</i>',
      ],
      ['a slot', '<Card><Counter />«1 → 2»</Card>', '<article><header></header><button>1</button>2</article>'],
      [
        'a branch',
        '<i>« → <u v-if={false} />»<b v-if={«true → !0»}><Counter /></b>«1 → 2»</i>',
        '<i><b><button>1</button></b>2</i>',
      ],
      ['v-once', '<i><b v-once><Counter />«1 → 2»</b></i>', '<i><b><button>1</button>2</b></i>'],
      ['v-memo', '<i><b v-memo={[]}><Counter />«1 → 2»</b></i>', '<i><b><button>1</button>2</b></i>'],
    ])('%s', async (_, jsx, html) => {
      const result = await edit(head + rendering(jsx))
      expect({ ...result, html: result.html.replace(/<!--.*?-->/g, '') }).toEqual(inPlace(html, { log: ['top'] }))
    })

    test('only a child that has kept an edited function is mounted again', async () => {
      const Once =
        "const Once = { props: ['cells'], data() { return { first: this.cells[0].draw } }, render() { return <u>{this.first()}</u> } }"
      const source = head + rendering('<i><Counter /><Once cells={[{ draw: () => «1 → 2» }]} /></i>', Once)
      const said = [expect.stringContaining('mounted a child again')]
      expect(await edit(source)).toEqual(inPlace('<i><button>1</button><u>2</u></i>', { log: ['top'], said }))
    })

    test.each([
      ['<b« →  v-show={false}» />', '<b style="display: none;"></b>'],
      ['<b« v-show={false} → » />', '<b></b>'],
      ['<input« →  v-show={true}» v-model={this.n} />', '<input .value="a"></input>a'],
      ['<input« →  v-model={this.n}» />', '<input .value="a"></input>a'],
    ])('the directives of an element: %s', async (jsx, html) => {
      const isInput = jsx.startsWith('<input')
      const after = isInput ? [['type', 'input', 'a']] : []
      await keeps(
        rendering(`<i><Counter /><s>${jsx}${isInput ? '{this.n}' : ''}</s></i>`),
        `<i><button>1</button><s>${html}</s></i>`,
        { after },
      )
    })

    test('a helper under v-once', () =>
      keeps(
        rendering('<i><b v-once>{icon()}</b></i>', 'const icon = () => <u><Counter />«1 → 2»</u>'),
        '<i><b><u><button>1</button>2</u></b></i>',
      ))

    test('a functional component', () =>
      keeps('export default () => <i><Counter />«1 → 2»</i>', '<i><button>1</button>2</i>'))

    test('a computed value', () =>
      keeps(
        'export default { computed: { all() { return <i><Counter />«1 → 2 → 3»</i> } }, render() { return this.all } }',
        '<i><button>1</button>3</i>',
      ))

    test('variables of each kind that the old JSX did not read', () =>
      keeps(
        `let count = 0
        enum Tone { Low, High }
        function self() { return typeof this }
        export default { render() {
          const rows = []
          for (const item of ['a']) { const twice = item + item; try { throw 'e' } catch (error) {
            rows.push(<u onClick={() => count++}>« → {item}{twice}{error}{count}{Tone.High}{self()}{JSON.stringify({ late: 0, twice })}»</u>) } }
          return <i><Counter />{rows}</i>
        } }`,
        '<i><button>1</button><u>aaae11undefined{"late":0,"twice":"aa"}</u></i>',
      ))

    withSetup('the variables of setup, which new JSX may write to', () =>
      keeps(
        `export default { setup() {
          const shown = vue.ref(0)
          let hidden = 0
          const show = () => (shown.value = hidden)
          return () => <button onClick={() => { «hidden++ → ;({ hidden } = { hidden: hidden + 10 })»; show() }}>{shown.value}</button>
        } }`,
        '<button>11</button>',
        { after: [['click', 'button + button']] },
      ),
    )

    test('an import that comes with it', async () => {
      const source = `${head}« → import { word } from 'other'»\n${rendering('<i><Counter />« → {word}»</i>')}`
      expect(await edit(source, { modules: { other: { word: 'new' } } })).toEqual(
        inPlace('<i><button>1</button>new</i>', { log: ['top'] }),
      )
    })

    test('a helper in another file, beside other exports', async () => {
      const files = {
        cell: "import { Counter } from 'fixtures'\nexport const KEY = Symbol()\nexport const columns = [{ cell: () => <i><Counter />«1 → 2»</i> }]",
        Child: "import { columns } from './cell'\nexport default { render() { return columns[0].cell() } }",
      }
      expect(await edit(files)).toEqual(inPlace('<i><button>1</button>2</i>'))
    })

    test('a column, whose function is called by another component', () =>
      keeps(
        `const table = vue.${major === 2 ? 'default.observable' : 'shallowReactive'}({ column: undefined })
        const Column = { created() { table.column = this.$options; this.$options.cell = () => this.$attrs.cell }, inheritAttrs: false, render: () => null }
        const Body = { render() { return <i><Counter />{table.column.cell()()}</i> } }
        export default { render() { return <b><Column cell={() => «1 → 2»} /><Body /></b> } }`,
        '<b><i><button>1</button>2</i></b>',
      ))

    test('a page that KeepAlive has put away', () =>
      keeps(
        `${KeepAlive}
        const Page = { render() { return <i><Counter />«1 → 2»</i> } }
        export default { data: () => ({ isOn: true }), render() {
          return <b><u onMouseover={() => (this.isOn = !this.isOn)} /><KeepAlive>{this.isOn ? <Page /> : null}</KeepAlive></b>
        } }`,
        '<b><u></u><i><button>1</button>2</i></b>',
        { steps: [['clickAll'], ['mouse', 'u', 'mouseover']], after: [['mouse', 'u', 'mouseover']] },
      ))

    test('after a throw has been mended', async () => {
      const slot = major === 2 ? 'scopedSlots' : 'v-slots'
      const jsx = `<i><Card ${slot}={{ default: () => <b><Counter />{«1 → missing.word → 3»}</b> }} /><Counter /></i>`
      const { warnings, ...result } = await edit(head + rendering(jsx))
      const html = '<i><article><header></header><b><button>1</button>3</b></article><button>1</button></i>'
      expect({ ...result, warnings: [] }).toEqual(inPlace(html, { log: ['top'] }))
      expect(warnings.join()).toContain('missing is not defined')
    })
  })

  describe('JSX counts as script', () => {
    test('where it has run outside a render', async () => {
      const source =
        'export default { data() { this.icon = <u>«1 → 2»</u>; return {} }, render() { return <b>{this.icon}</b> } }'
      expect(await edit(source)).toEqual(
        inPlace('<b><u>2</u></b>', { said: [expect.stringContaining('line 1 ran outside a render')] }),
      )
    })

    test('where a module has kept a function of it', async () => {
      const source = `import { box } from 'other'
        const Takes = { props: ['cell'], created() { if (box.owner !== this.$parent) Object.assign(box, { owner: this.$parent, cell: this.cell }) },
          render() { return <i>{box.cell()}</i> } }
        export default { render() { return <Takes cell={() => «1 → 2»} /> } }`
      expect(await edit(source, { modules: { other: { box: {} } } })).toEqual(
        inPlace('<i>2</i>', {
          said: [expect.stringContaining('mounted a child again'), expect.stringContaining('ran its script again')],
        }),
      )
    })

    test('where it cannot leave its place', async () => {
      const source = 'export default { render() { return <b>{typeof arguments}«1 → 2»</b> } }'
      expect(await edit(source)).toEqual(inPlace('<b>object2</b>'))
    })

    test('in a module that uses the API of the bundler', async () => {
      const source =
        "import { log } from 'fixtures'\nmodule.hot.dispose(() => log('stop'))\nlog('start')\nexport default { render() { return <b>«1 → 2»</b> } }"
      expect(await edit(source)).toEqual(inPlace('<b>2</b>', { log: ['start', 'stop', 'start'] }))
    })
  })

  describe('an edit to the script mounts the components again, and their parents keep their state', () => {
    test.each([
      ['options', 'export default { data: () => ({ n: «1 → 2 → 3» }), render() { return <b>{this.n}</b> } }'],
      ['an arrow', 'export default () => { const n = «1 → 2 → 3»; return <b>{n}</b> }'],
      ['a declaration', 'export default Chip\nfunction Chip() { const n = «1 → 2 → 3»; return <b>{n}</b> }'],
      ['one with no name', 'export default function () { const n = «1 → 2 → 3»; return <b>{n}</b> }'],
      [
        'an alias',
        'const n = «1 → 2 → 3»\nconst A = { render() { return <b>{n}</b> } }\nexport const B = A\nexport default A',
      ],
      [
        'a spread',
        'const base = { data: () => ({ n: «1 → 2 → 3» }) }\nexport default { ...base, render() { return <b>{this.n}</b> } }',
      ],
      [
        'options that come and go',
        'export default { «data: () => ({ n: 1 }), →  → computed: { n: () => 3 },» render() { return <b>{this.$data.n || 3}</b> } }',
      ],
      ['a throw that is mended', 'const n = «1 → missing → 3»\nexport default { render() { return <b>{n}</b> } }'],
    ])('%s', async (_, source) => {
      expect({ ...(await edit(source)), warnings: [] }).toEqual(inPlace('<b>3</b>'))
    })

    test("a definer of the user's", async () => {
      const source = `const makeView = () => (x) => x\n${VIEW.replace(/\{.*/, 'makeView()($&)')}`
      expect(await edit(source, { options: { defineComponentName: ['makeView'] } })).toEqual(inPlace('<b>2</b>'))
      expect((await edit(source)).outcome).toBe('passed on')
    })

    onVue2('a constructor', async () => {
      expect(await edit(`import Vue from 'vue'\n${VIEW.replace(/\{.*/, 'Vue.extend($&)')}`)).toEqual(
        inPlace('<b>2</b>'),
      )
    })

    test('and a later edit to JSX keeps the new state', async () => {
      const source = 'export default { data: () => ({ n: «1 → 2» }), render() { return <b>{this.n}« →  → !»</b> } }'
      expect(await edit(source)).toEqual(inPlace('<b>2!</b>'))
    })

    test('under a parent that optimize would skip', async () => {
      const App = APP.replace('<Child />', '<i><u /><u /><Child /></i>')
      expect(await edit({ App, Child: VIEW }, { options: { optimize: true } })).toEqual(
        inPlace('<i><u></u><u></u><b>2</b></i>'),
      )
    })

    test('an instance that is kept alive does not come back', async () => {
      const App = `${KeepAlive}\n${APP}`
        .replace('{ render', '{ data: () => ({ isOn: true }), render')
        .replace(
          '<Child />',
          '<u onMouseover={() => (this.isOn = !this.isOn)} /><KeepAlive>{this.isOn ? <Child /> : null}</KeepAlive>',
        )
      const toggle = ['mouse', 'u', 'mouseover']
      const wanted = inPlace('<u></u><b>2</b>')
      expect(await edit({ App, Child: VIEW }, { after: [toggle, toggle] })).toEqual(wanted)
      expect(await edit({ App, Child: VIEW }, { steps: [['clickAll'], toggle], after: [toggle] })).toEqual(wanted)
    })

    test('what an importer has attached stays, and so does what an unchanged statement has', async () => {
      const files = {
        Base: `const n = «1 → 2»\nconst Base = { render() { return <b>{n}</b> } }\nconst Same = { render() { return <i /> } }\nexport const Both = Object.assign(Same, { Item: 'u' })\nexport default Base`,
        'Child.js':
          "import Base, { Both } from './Base'\nBase.Group = 'i'\nexport default { render() { return <s><Base /><Base.Group /><Both.Item /></s> } }",
        App: APP.replace('./Child', './Child.js'),
      }
      expect(await edit(files)).toEqual(inPlace('<s><b>2</b><i></i><u></u></s>'))
    })

    test('what an old instance has opened stays', async () => {
      const App = `import { Counter } from 'fixtures'
        import Child from './Child'
        export default { data: () => ({ dialog: null }),
          render() { return <p><Counter /><Child open={(draw) => (this.dialog ??= draw)} />{this.dialog?.()}</p> } }`
      const Child = VIEW.replace('{ data', "{ props: ['open'], mounted() { this.open(() => <u />) }, data")
      expect(await edit({ App, Child })).toEqual(inPlace('<b>2</b><u></u>'))
    })

    test('an injection key stays the same', async () => {
      const Child = `export const KEY = Symbol()\nexport default { inject: { word: KEY }, data: () => ({ n: «1 → 2» }), render() { return <b>{this.word}{this.n}</b> } }`
      const App = APP.replace('Child from', 'Child, { KEY } from').replace(
        '{ render',
        "{ provide: { [KEY]: 'found' }, render",
      )
      expect(await edit({ App, Child })).toEqual(inPlace('<b>found2</b>'))
    })

    test('what only the components use starts afresh', async () => {
      const source =
        'const all = []\nexport default { created() { all.push(«1 → 2») }, render() { return <b>{all.join()}</b> } }'
      expect(await edit(source)).toEqual(inPlace('<b>2</b>'))
    })
  })

  describe('beside another export', () => {
    const App = APP.replace('Child from', 'Child, * as all from').replace(
      'export default',
      'void all.x\nexport default',
    )
    const modules = { other: { word: 1 } }

    test.each([
      'export const x = 1',
      'export type A = «1 → 2»\ninterface B {}\nexport { B }',
      'export enum x { Low }',
      'export const x = { list: [] }',
      'const step = 2\nconst add = (n) => n + step\nexport function x(n) { return n ? x(n - 1) : add(n) }',
      'export const x = () => [Other]\nexport const Other = { data: () => «1 → 2», render() { return <i /> } }',
      'export const x = [Other]\nvar Other = { name: "«a → b»", render() { return <i /> } }',
      "export { word as x } from 'other'",
      'export const unused = { size: «1 → 2» }',
      '« → export const unused = 1»',
    ])('it stays in place: %s', async (line) => {
      expect(await edit({ App, Child: `${line}\n${VIEW}` }, { modules })).toEqual(inPlace('<b>2</b>'))
    })

    test.each([
      'export const x = «1 → 2»',
      'export const x = { size: «1 → 2» }',
      'export class x {}',
      'export enum x { «Low → High» }',
      'export let x = 0\nconst raise = () => x++',
      "export const x = () => '«a b → a  b»'",
      'const add = () => «1 → 2»\nexport const x = () => add()',
      'export const x = []\nx.push(«1 → 2»)',
      'export const x = []\nconst fill = () => x.push(1)\n«fill() → »',
      ...(major === 3
        ? ['export const x = <i>«1 → 2»</i>', 'const make = () => <i>«1 → 2»</i>\nexport const x = make()']
        : []),
      'const { x } = { x: 1 }\nexport { x }',
      "export { «word → other» as x } from 'other'",
      '« → export const x = 1»',
      '«export const x = 1 → »',
      'export const x = «{ render() { return <i /> } } → 1»',
    ])('the importers are updated: %s', async (line) => {
      expect(await edit({ App, Child: `${line}\n${VIEW}` }, { modules })).toMatchObject(
        passedOn('<b>2</b>', 'its export `x`'),
      )
    })

    test('the importers are updated if it depends on an import that has changed', async () => {
      const Child = `import { word } from './word.js'\nexport const x = () => word\nexport default { render() { return <b>{x()}</b> } }`
      const files = { App, Child, 'word.js': 'export const word = «1 → 2»' }
      expect(await edit(files)).toMatchObject(passedOn('<b>2</b>', 'its export `x`'))
    })

    test('an import that is edited with the JSX is not missed', async () => {
      const Child = `import { word } from './word.js'\nexport default { render() { return <b>{word}« → !»</b> } }`
      expect(await edit({ Child, 'word.js': 'export const word = «1 → 2»' })).toEqual(inPlace('<b>2!</b>'))
    })
  })

  describe('the importers are updated where they have built on a component', () => {
    const App = APP.replace('./Child', './derived.js')
    const derived = (code) => ({
      App,
      Child: VIEW,
      'derived.js': `import Child from './Child'\nexport default ${code}`,
    })

    test.each(['{ extends: Child }', '{ mixins: [Child], render() { return <b>{this.n}</b> } }', '{ ...Child }'])(
      '%s',
      async (code) => {
        expect(await edit(derived(code))).toMatchObject(passedOn('<b>2</b>', 'Child.tsx updated its importers'))
      },
    )

    test('or have read its props', async () => {
      const reader = APP.replace('export default', 'const names = Child.props.join()\nexport default').replace(
        '<Child />',
        '{names}',
      )
      const Child = VIEW.replace('{ data', "{ props: ['«a → b»'], data")
      expect(await edit({ App: reader, Child })).toMatchObject(passedOn('b', '.props`'))
      expect(await edit({ App: reader, Child: Child.replace('«a → b»', 'a') })).toEqual(inPlace('a'))
    })

    test('or may have read its title', async () => {
      expect(await edit(VIEW.replace('{ data', "{ title: '«a → b»', data"))).toMatchObject(
        passedOn('<b>2</b>', '.title`'),
      )
    })

    test('or have stored the result of a helper', async () => {
      const Child = 'export const cell = () => { const n = «1 → 2»; return [n, () => <i />] }'
      const user = APP.replace('Child from', '{ cell } from')
        .replace('{ render', '{ data: () => ({ n: cell()[0] }), render')
        .replace('<Child />', '{this.n}')
      expect(await edit({ App: user, Child })).toMatchObject(passedOn('2', 'its export `cell`'))
      expect(
        await edit({ App: user.replace('{this.n}', '{cell()[0]}').replace('cell()[0] })', '0 })'), Child }),
      ).toEqual(inPlace('2'))
    })
  })

  describe('a side effect', () => {
    const withLine = (line) => `import { log } from 'fixtures'\nimport { box } from 'other'\n${line}\n${VIEW}`
    const modules = { other: { box: {} } }

    test.each([
      'log(1)',
      'const id = log(1)',
      'for (const one of [1]) log(one)',
      'function start() { log(1) }\nstart()',
      '« → log(1)»',
    ])('runs once: %s', async (line) => {
      expect(await edit(withLine(line), { modules })).toEqual(inPlace('<b>2</b>', { log: ['1'] }))
    })

    test.each([
      'log(«1 → 2»)',
      '«log(1) → »',
      'box.size = «1 → 2»',
      'Object.assign(box, { size: «1 → 2» })',
      'const start = () => log(«1 → 2»)\nstart()',
    ])('that has changed reloads the page: %s', async (line) => {
      expect(await edit(withLine(line), { modules })).toMatchObject({
        outcome: 'reloaded',
        said: [expect.stringContaining('has a side effect')],
      })
    })

    test('runs again after an edit to an import that it uses', async () => {
      const Child = withLine("import { n } from './n.js'\nlog(n)").replace('«1 → 2»', 'n')
      const result = await edit({ Child, 'n.js': 'export const n = «1 → 2»' }, { modules })
      expect(result).toEqual(inPlace('<b>2</b>', { log: ['1', '2'] }))
    })

    test.each([
      'console.assert(«1 → 2»)',
      'const own = {}\nown.size = «1 → 2»\nObject.freeze(own)',
      'const later = () => log(«1 → 2»)',
    ])('is not: %s', async (line) => {
      expect(await edit(withLine(line), { modules })).toEqual(inPlace('<b>2</b>'))
    })
  })

  test('a module that loses its JSX updates its importers', async () => {
    const source = "export default { «render() { return <b>1</b> } → template: '<b>2</b>'» }"
    expect(await edit(source)).toMatchObject({ outcome: 'passed on', html: '<p><button>0</button><b>2</b></p>' })
  })

  test('a component has its file and a name, which KeepAlive does not go by', async () => {
    const source = `${KeepAlive}
      import { Counter, log } from 'fixtures'
      const Page = { mounted() { log(/\\w+\\.tsx$/.test(this.$options.__file), (this.$ ? this.$.type : this.$options).__name) }, render() { return <i><Counter /></i> } }
      export default { data: () => ({ isOn: true }), render() {
        return <b><u onMouseover={() => (this.isOn = !this.isOn)} /><KeepAlive include="Page">{this.isOn ? <Page /> : null}</KeepAlive>«1 → 2»</b>
      } }`
    const toggle = ['mouse', 'u', 'mouseover']
    const log = ['true Page', 'true Page']
    expect(await edit(source, { after: [toggle, toggle] })).toEqual(
      inPlace('<b><u></u><i><button>0</button></i>2</b>', { log }),
    )
  })

  onVue3('a function keeps its name and its statics, and takes on a new length', async () => {
    const Child =
      "const Chip = («props → props, context») => <b>{props.a}« → {context.slots.default()}»</b>\nChip.props = «[] → ['a']»\nexport default Chip"
    const App = APP.replace('<Child />', '<Child a="1">2</Child>{Child.name}')
    expect(await edit({ App, Child })).toEqual(inPlace('<b>12</b>Chip'))
  })

  onVue3('a production build of Vue can replace nothing, so the page is reloaded', async () => {
    delete globalThis.__VUE_HMR_RUNTIME__
    expect((await edit(VIEW).finally(() => (globalThis.__VUE_HMR_RUNTIME__ = hmrRuntime))).outcome).toBe('reloaded')
  })
})
