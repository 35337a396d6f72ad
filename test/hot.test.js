// What a module does when it runs again. The end-to-end tests cover the bundlers that make it do so.
const { compile, transform } = require('./support/compile.cjs')
const { vuesToRun } = require('./support/quick.cjs')
const { createStage } = require('./support/stage.cjs')

/** `«a → b»` is `a` in the first version and `b` in the second. */
function versionsOf(source) {
  const choices = /«([^»]*)»/g
  const count = Math.max(2, ...(source.match(choices) ?? []).map((all) => all.split(' → ').length))
  return Array.from({ length: count }, (_, index) => source.replace(choices, (_, all) => all.split(' → ')[index]))
}

const VIEW = 'export default { render() { return <b>«1 → 2»</b> } }'
const nextTask = () => new Promise((resolve) => setTimeout(resolve, 5))

let files = 0
beforeEach(() => (globalThis.location = { reload: jest.fn() }))
afterEach(() => delete globalThis.location)

describe.each(vuesToRun('vue', 'vue26', 'vue3'))('on %s', (vue) => {
  const stage = createStage(vue)
  const { Vue, major } = stage
  const onVue2 = major === 2 ? test : () => {}
  const onVue3 = major === 3 ? test : () => {}

  function run(source, { filename, options, modules, hot, id = '' }) {
    const code = compile(source, { filename, ts: true, options: { vue: major, hmr: 'webpack', ...options } })
    return stage.evaluate(`module.hot = require('hot');module.id = '${id}';${code}`, { ...modules, hot })
  }

  /**
   * Mounts the first version's default export as `Child`, and runs the other versions. `use` stands for an importer,
   * and may give options for the parent. Gives the last page, and what became of the updates.
   */
  async function edit(source, { use, steps = [], after = [], modules = () => ({}), options } = {}) {
    const filename = `/app/${files++}.tsx`
    let isPassedOn = false
    const runVersion = (index) =>
      run(versionsOf(source)[index], {
        filename,
        options,
        modules: modules(index),
        hot: { accept() {}, invalidate: () => (isPassedOn = true) },
      })
    const exports = runVersion(0)
    const given = use?.(exports)
    await nextTask()
    const root = {
      data: () => ({ isOn: true }),
      methods: { runVersion, nextTask },
      template: '<p><Counter /><Child v-if="isOn" /></p>',
      ...given,
      components: { Child: exports.default, ...given?.components },
    }
    const edits = versionsOf(source).flatMap((_, index) =>
      index
        ? [
            ['call', 'runVersion', index],
            ['call', 'nextTask'],
          ]
        : [],
    )
    const { frames, warnings } = await stage.play(() => root, [['click', 'button'], ...steps, ...edits, ...after])
    expect(warnings).toEqual([])
    const outcome = location.reload.mock.calls.length > 0 ? 'reloaded' : isPassedOn ? 'passed on' : 'replaced'
    return { outcome, html: frames.at(-1).html }
  }

  const outcomeOf = async (...args) => (await edit(...args)).outcome
  const replaced = (html) => ({ outcome: 'replaced', html: `<p><button>1</button>${html}</p>` })

  test.each([
    ['options', 'export default { render() { return <b>«1 → 2 → 3»</b> } }'],
    ['an arrow', 'export default () => <b>«1 → 2 → 3»</b>'],
    ['an alias', 'const A = { render() { return <b>«1 → 2 → 3»</b> } }\nexport const B = A\nexport default A'],
    ['a spread', 'const base = { render() { return <b>«1 → 2 → 3»</b> } }\nexport default { ...base }'],
    ['a mixin', 'const base = { render() { return <b>«1 → 2 → 3»</b> } }\nexport default { mixins: [base] }'],
    [
      'options that come and go',
      'export default { «data: () => ({ n: 1 }), →  → computed: { n: () => 3 },» render() { return <b>{this.$data.n || 3}</b> } }',
    ],
  ])('%s: it is replaced, and its sibling keeps its state', async (_, source) => {
    expect(await edit(source)).toEqual(replaced('<b>3</b>'))
  })

  test("a definer of the user's counts only if it is named", async () => {
    const source = 'const makeView = (x) => x\nexport default makeView({ render() { return <b>«1 → 2»</b> } })'
    expect(await edit(source, { options: { defineComponentName: ['makeView'] } })).toEqual(replaced('<b>2</b>'))
    expect(transform(source, { options: { vue: major, hmr: 'vite' } }).code).not.toContain('hot')
    const curried = source.replace('(x) =>', '() => (x) =>').replace('makeView(', 'makeView()(')
    expect(await edit(curried, { options: { defineComponentName: ['makeView'] } })).toEqual(replaced('<b>2</b>'))
  })

  test('new props reach a component that was not mounted at the time', async () => {
    const source = "export default { props: «['a'] → ['b']», render() { return <b>{this.$props.b}</b> } }"
    const use = () => ({ template: '<p><Counter /><Child v-if="isOn" b="B" /></p>' })
    const result = await edit(source, { use, steps: [['set', 'isOn', false]], after: [['set', 'isOn', true]] })
    expect(result).toEqual(replaced('<b>B</b>'))
  })

  onVue2('a vnode that is never patched reloads the page', async () => {
    const use = () => ({ template: '<p><Counter /><i v-once><Child /></i></p>' })
    expect(await outcomeOf(VIEW, { use })).toBe('reloaded')
    location.reload.mockClear()
    expect(await outcomeOf('export default () => <b>«1 → 2»</b>', { use })).toBe('reloaded')
  })

  describe('beside another export', () => {
    test.each([
      'export const size = 1',
      'export type A = «1 → 2»\ninterface B {}\nexport { B }',
      'export enum Tone { Low }',
      'const step = 2\nconst add = (n) => n + step\nexport function next(n) { return n ? next(n - 1) : add(n) }',
      'export const make = () => ({ extends: Other })\nexport const Other = { render() { return <i /> } }',
      "export { same } from 'other'",
    ])('it is replaced: %s', async (line) => {
      const same = {}
      expect(await edit(`${line}\n${VIEW}`, { modules: () => ({ other: { same } }) })).toEqual(replaced('<b>2</b>'))
    })

    test.each([
      'export const size = «1 → 2»',
      'export const state = {}',
      'export const key = Symbol()',
      'export class Store {}',
      'export enum Tone { «Low → High» }',
      'export namespace Box { export const list = [] }',
      'export let count = 0\nconst raise = () => count++',
      "export const label = () => '«a b → a  b»'",
      'const step = «1 → 2»\nexport const next = (n) => n + step',
      'const add = () => «1 → 2»\nexport const next = () => add()',
      'let count = 0\nexport const reset = () => { count = 1 }',
      'const list = []\nexport const size = () => list.length',
      'export const key = () => {}\nconst provided = [key]',
      "import { word } from 'other'\nexport const loud = () => word",
      "export { word } from 'other'",
      "export * from 'other'",
      '« → export const more = 1»',
      '«export const less = 1 → »',
      'export const Other = «{ render() { return <i /> } } → 1»',
      'export const A = { render() { return <i /> } }\nexport const B = «A → { render() { return <i /> } }»',
      'export const A = { render() { return <i /> } }\nexport const B = «{ render() { return <i /> } } → A»',
      'export const Frozen = defineComponent({ render() { return <i /> } })\nObject.freeze(Frozen)',
      'const base = { extend: (fields) => ({ fields }) }\nexport const schema = base.extend({})',
    ])('the update is passed on: %s', async (line) => {
      const modules = (index) => ({ other: { word: index, defineComponent: (options) => options } })
      const source = `import { defineComponent } from 'other'\n${line}\n${VIEW}`
      expect(await outcomeOf(source, { modules })).toBe('passed on')
    })

    onVue3('a directive that a helper uses is one of its captures', async () => {
      const source = `const vMark = { «mounted → created»() {} }\nexport const row = () => <i v-mark />\n${VIEW}`
      const use = ({ row }) => ({ components: { Row: { render: () => row() } }, template: '<p><Counter /><Row /></p>' })
      expect(await outcomeOf(source, { use })).toBe('passed on')
    })
  })

  describe('with an importer', () => {
    const PAGE = "export default { title: 'a', props: ['a'], render() { return <b>«1 → 2»</b> } }"
    const mounts = (Derived) => ({ components: { Derived }, template: '<p><Counter /><Child /><Derived /></p>' })

    test.each([
      ['copies it', (Child) => void { ...Child }],
      ['adds to its props', (Child) => void Child.props.push('b')],
      ['extends it', (Child) => mounts({ extends: Child })],
      ['mixes it in', (Child) => mounts({ mixins: [Child] })],
      ['changes an option', (Child) => void (Child.title = 'b')],
      ['freezes it', (Child) => void Object.freeze(Child)],
      ['is a .vue file', (Child) => void (Child.__file = 'View.vue')],
    ])('that %s, the update is passed on', async (_, use) => {
      expect(await outcomeOf(PAGE, { use: (exports) => use(exports.default) })).toBe('passed on')
    })

    describe.each([
      ['as it loads', (exports) => void exports.default.props],
      ['in a render', (exports) => mounts({ render: () => void exports.default.props })],
    ])('that reads its props %s', (_, use) => {
      test.each([
        ["['a']", 'replaced'],
        ['{ a: String, b: { type: [String, Number], default: 1 } }', 'replaced'],
        ["['«a → b»']", 'passed on'],
        ['{ a: { default: «1 → 2» } }', 'passed on'],
        ['{ a: { default: () => 1 } }', 'passed on'],
      ])('%s: %s', async (props, outcome) => {
        expect(await outcomeOf(PAGE.replace("['a']", props), { use })).toBe(outcome)
      })
    })

    onVue2('that changes the props that Vue has normalized, the update is passed on', async () => {
      function use({ default: Child }) {
        Vue.extend(Child)
        Child.props.a = { default: 1 }
      }
      expect(await outcomeOf(PAGE, { use })).toBe('passed on')
    })

    test('that extends only its props, the update is passed on', async () => {
      const source = "export default { props: ['«a → b»'], setup: () => () => <b /> }"
      const use = (exports) => mounts({ extends: exports.default, setup: () => ({}), mixins: [{ template: '<i />' }] })
      if (vue !== 'vue26') expect(await outcomeOf(source, { use })).toBe('passed on')
    })

    test('a static that it has read must stay the same', async () => {
      const use = (exports) => void exports.default.title
      expect(await edit(PAGE, { use })).toEqual(replaced('<b>2</b>'))
      expect(await outcomeOf(PAGE.replace("'a'", "'«a → b»'"), { use })).toBe('passed on')
    })

    test('a key that it may have missed must not come', async () => {
      const gains = (option) => VIEW.replace('{ render', `{ « → ${option},» render`)
      expect(await outcomeOf(gains("title: 'a'"))).toBe('passed on')
      expect(await outcomeOf(gains("props: ['a']"))).toBe('replaced')
      expect(await outcomeOf(gains("props: ['a']"), { use: (all) => void all.default.props })).toBe('passed on')
    })

    test("a key that is not Vue's must not go", async () => {
      expect(await outcomeOf(VIEW.replace('{ render', "{ «title: 'a', → » render"))).toBe('passed on')
    })

    onVue3('that adds a `setup`, the update is passed on', async () => {
      expect(await outcomeOf(VIEW, { use: (exports) => void (exports.default.setup = () => {}) })).toBe('passed on')
    })

    test('what it has attached stays, unless the module now has that key', async () => {
      let Child
      const use = (exports) => void Object.assign((Child = exports.default), { Group: 'group', inheritAttrs: false })
      expect(await edit(VIEW, { use })).toEqual(replaced('<b>2</b>'))
      expect(Child.Group).toBe('group')
      expect(await outcomeOf(VIEW.replace('{ render', '{ « → inheritAttrs: true,» render'), { use })).toBe('passed on')
    })

    test('it sees the keys that the module wrote, and their lengths', async () => {
      let Child
      const source = 'export default { setup: (props, context) => ({}), render() { return <b /> } }'
      await edit(source, { use: (exports) => void (Child = exports.default) })
      expect([Object.keys(Child), Child.setup.length]).toEqual([['setup', 'render'], 2])
    })
  })

  describe('a side effect', () => {
    const modules = () => ({ other: { registry: [], register() {}, box: {}, app: { mount() {} } } })
    const withLine = (line) => `import { registry, register, box, app } from 'other'\n${line}\n${VIEW}`

    test.each([
      'registry.push(1)',
      'const size = registry.push(1)',
      'box && void register()',
      'box.size = 1',
      'const alias = box\nalias.size++',
      'delete box.size',
      'Object.assign(box, {})',
      'const root = app.mount()',
      'const timer = setTimeout(() => {})',
      'const all = [1]\nall.forEach((one) => register(one))',
      'const all = [1]\nall.forEach(register)',
      'function make() { register(); return 1 }\nconst made = make()',
      'const fill = (target) => { target.size = 1 }\nfill(box)',
      'class A { static size = registry.push(1) }',
      '«register() → »',
      '« → register()»',
    ])('reloads the page: %s', async (line) => {
      const source = withLine(line)
      expect(await outcomeOf(source, { modules })).toBe('reloaded')
    })

    test.each([
      'console.assert(true)',
      'let size\nsize = 1',
      'const own = {}\nown.size = 1\nObject.assign(own, box)\nObject.freeze(own)',
      'const all = new Map()\nall.set(1, 2)\nall.forEach((one) => console.assert(one))',
      'const made = register()',
      'function later() { register() }\nclass A { size = registry.push(1) }',
      'if (module.hot) register()',
      'module.hot?.accept()',
    ])('is not: %s', async (line) => {
      expect(await edit(withLine(line), { modules })).toEqual(replaced('<b>2</b>'))
    })
  })

  test('a getter stays live', async () => {
    const source = 'export const dialog = { n: 1, get double() { return this.n * 2 }, render() { return <i /> } }'
    let dialog
    await edit(`${source}\n${VIEW}`, { use: (exports) => void ({ dialog } = exports) })
    dialog.n = 5
    expect(dialog.double).toBe(10)
  })

  onVue3('a wrapper finds no `setup` where there is none', async () => {
    function use({ default: Child }) {
      const Wrapper = { setup: (props, context) => (Child.setup ? Child.setup(props, context) : () => Vue.h(Child)) }
      return { components: { Wrapper }, template: '<p><Counter /><Wrapper /><Wrapper /></p>' }
    }
    expect(await edit(VIEW, { use })).toEqual(replaced('<b>2</b><b>2</b>'))
    expect(await outcomeOf(VIEW.replace('{ render', '{ « → setup() { return () => <b /> },» render'), { use })).toBe(
      'passed on',
    )
  })

  onVue3("an app's root that has only `render` reloads the page", async () => {
    const use = (exports) => void Vue.createApp(exports.default).mount(document.createElement('div'))
    expect(await outcomeOf(VIEW, { use })).toBe('reloaded')
  })

  onVue2('a lazy component with props is replaced', async () => {
    const use = (exports) => ({
      components: { Lazy: () => Promise.resolve(exports.default) },
      template: '<p><Counter /><Lazy /></p>',
    })
    const source = VIEW.replace('{ render', "{ props: ['a'], render")
    expect(await edit(source, { use, steps: [['call', 'nextTask']] })).toEqual(replaced('<b>2</b>'))
  })

  onVue3('a function keeps its name and its identity as a type, and takes on a new length', async () => {
    let Chip
    const source =
      'export const Chip = («props → props, context») => <b>«1 → {context.slots.default()}»</b>\nexport default Chip'
    const use = (exports) => ((Chip = exports.Chip), { template: '<p><Counter /><Child>2</Child></p>' })
    expect(await edit(source, { use })).toEqual(replaced('<b>2</b>'))
    expect([Chip.name, Chip.length, Vue.h(Chip).type]).toEqual(['Chip', 2, Chip])
  })

  onVue3('a declared function is replaced, though it is exported before its declaration', async () => {
    expect(await edit('export default Chip\nfunction Chip() { return <b>«1 → 2»</b> }')).toEqual(replaced('<b>2</b>'))
    expect(await edit('export default function () { return <b>«1 → 2»</b> }')).toEqual(replaced('<b>2</b>'))
  })

  onVue3('a function that has been called by hand must stay the same', async () => {
    const use = ({ cell }) => void cell()
    expect(await outcomeOf(`export const cell = () => <i />\n${VIEW}`, { use })).toBe('replaced')
    expect(await outcomeOf(`export const cell = () => <i>«1 → 2»</i>\n${VIEW}`, { use })).toBe('passed on')
    expect(await outcomeOf(`export const cell = () => <i>«1 → 2»</i>\ncell.a = 1\n${VIEW}`, { use })).toBe('passed on')
  })

  onVue3('a template that Vue has compiled is not kept', async () => {
    const source = "export default { template: '<b>«1 → 2»</b>', setup: () => ({ icon: <i /> }) }"
    expect(await outcomeOf(source)).toBe('passed on')
  })

  onVue3('a constructor function gets no shell', () => {
    const source = `export function Row() { this.view = <i /> }\n${versionsOf(VIEW)[0]}`
    expect(transform(source, { options: { vue: 3, hmr: 'vite' } }).code).not.toContain('hotFunction')
  })

  test('an instance that was mounted by hand reloads the page', async () => {
    function use({ default: Child }) {
      if (major === 2) new (Vue.extend(Child))().$mount()
      else Vue.render(Vue.h(Child), document.createElement('div'))
    }
    expect(await outcomeOf(VIEW, { use })).toBe('reloaded')
  })

  test('an instance that is kept alive does not come back', async () => {
    const use = () => ({ template: '<p><Counter /><keep-alive><Child v-if="isOn" key="a" /></keep-alive></p>' })
    expect(await edit(VIEW, { use })).toEqual(replaced('<b>2</b>'))
    const hidden = await edit(VIEW, { use, steps: [['set', 'isOn', false]], after: [['set', 'isOn', true]] })
    expect(hidden).toMatchObject(major === 2 ? replaced('<b>2</b>') : { outcome: 'passed on' })
  })

  const EXTENDED =
    "import Vue from 'vue'\nexport default Vue.extend({ props: ['a'], render() { return <b>«1 → 2 → 3»</b> } })"

  onVue2("a route's component is replaced", async () => {
    const Router = stage.load('vue-router')
    Vue.use(Router)
    function use({ default: component }) {
      const router = new Router({ mode: 'abstract', routes: [{ path: '/', component, props: { a: 1 } }] })
      router.push('/')
      return { router, template: '<p><Counter /><router-view /></p>' }
    }
    const source = "export default { props: ['a'], render() { return <b>«1 → 2 → 3»</b> } }"
    expect(await edit(source, { use })).toEqual(replaced('<b>3</b>'))
  })

  onVue2('options that the module has given to a subclass of Vue pass the update on', async () => {
    const source = `import Vue from 'vue'\n${VIEW.replace('export default', 'const A =')}\nconst B = Vue.extend({}).extend(A)\nexport default A`
    expect(await outcomeOf(source)).toBe('passed on')
  })

  onVue3('with a production build of Vue, the update is passed on', async () => {
    const runtime = globalThis.__VUE_HMR_RUNTIME__
    delete globalThis.__VUE_HMR_RUNTIME__
    expect(await outcomeOf(VIEW).finally(() => (globalThis.__VUE_HMR_RUNTIME__ = runtime))).toBe('passed on')
  })

  onVue2('a constructor is replaced, also after a global mixin', async () => {
    expect(await edit(EXTENDED)).toEqual(replaced('<b>3</b>'))
    expect(await edit(EXTENDED, { use: () => void Vue.mixin({}) })).toEqual(replaced('<b>3</b>'))
  })

  onVue2('a constructor that is built on, or that becomes options, passes the update on', async () => {
    for (const use of [(Base) => Base.extend({}), (Base) => Base.options.props, (Base) => Base.extendOptions])
      expect(await outcomeOf(EXTENDED, { use: (exports) => void use(exports.default) })).toBe('passed on')
    expect(await outcomeOf(EXTENDED.replace('Vue.extend', '«Vue.extend →  → »'))).toBe('passed on')
  })

  test('with no document, the update is passed on', () => {
    const hot = { accept() {}, invalidate: jest.fn() }
    const { document } = globalThis
    delete globalThis.document
    try {
      for (const source of versionsOf(VIEW)) run(source, { filename: `/${vue}/server.tsx`, hot })
    } finally {
      globalThis.document = document
    }
    expect(hot.invalidate).toHaveBeenCalledTimes(1)
  })

  test("another module's component is left to that module", async () => {
    const hot = { accept() {}, invalidate() {} }
    const other = run(versionsOf(VIEW)[0], { filename: `/${vue}/owner.tsx`, hot })
    const source = `import Other from 'other'\nconst same = (x) => x\nexport const Again = same(Other)\n${VIEW}`
    const options = { defineComponentName: ['same'] }
    expect(await edit(source, { options, modules: () => ({ other }) })).toEqual(replaced('<b>2</b>'))
    const modules = (index) => ({ other: run(versionsOf(VIEW)[0], { filename: `/${vue}/owner${index}.tsx`, hot }) })
    expect(await outcomeOf(source, { options, modules })).toBe('passed on')
  })

  test('two modules are never taken for each other', () => {
    const hot = { accept() {}, invalidate: jest.fn() }
    const source = `export const state = {}\n${versionsOf(VIEW)[0]}`
    for (const name of ['a b', 'ab', 'aB', 'bc', 'cB']) run(source, { filename: `/${vue}/${name}.tsx`, hot })
    run(source, { filename: `/${vue}/ab.tsx`, id: 'ab.tsx?query', hot })
    expect(hot.invalidate).not.toHaveBeenCalled()
  })

  test('modules that pass an update round in a circle end in a reload', () => {
    const hot = { accept() {}, invalidate: jest.fn() }
    const source = `export const state = {}\n${versionsOf(VIEW)[0]}`
    for (let count = 0; count < 23; count++) run(source, { filename: `/${vue}/circle.tsx`, hot })
    expect([hot.invalidate.mock.calls.length, location.reload.mock.calls.length]).toEqual([20, 2])
  })
})

describe('under Vite', () => {
  const { viteUpdate, onVue2 } = createStage('vue').load('@hewn/babel-preset-jsx/runtime/hot')
  const createHot = () => ({ accept: jest.fn(), invalidate: jest.fn(), on: jest.fn() })

  test('a run that is offered again is not taken for a version with no components', () => {
    const components = { default: { render() {} } }
    const onUpdate = viteUpdate(createHot(), { id: 'offered again', vue: onVue2(), components })
    onUpdate(components)
    expect(location.reload).not.toHaveBeenCalled()
    onUpdate({ default: 1 })
    expect(location.reload).toHaveBeenCalled()
  })

  test('a file with side effects that is loaded twice reloads the page only after an update', () => {
    const hot = createHot()
    for (let count = 0; count < 2; count++) viteUpdate(hot, { id: 'two URLs', hasSideEffects: true })
    expect(location.reload).not.toHaveBeenCalled()
    expect(hot.on).toHaveBeenCalledWith('vite:afterUpdate', expect.any(Function))
  })

  test('a variable that has no value yet counts as changed', () => {
    const hot = createHot()
    const fingerprints = { early: () => [undefined.value] }
    for (let count = 0; count < 2; count++) viteUpdate(hot, { id: 'cycle', vue: onVue2(), fingerprints })
    expect(hot.invalidate).toHaveBeenCalledTimes(1)
  })

  test('the output has no path', () => {
    const { code } = transform(versionsOf(VIEW)[0], { filename: '/home/ann/View.jsx', options: { hmr: 'vite' } })
    expect(code).toContain('import.meta.hot.accept(')
    expect(code).not.toMatch(/ann|View/)
  })
})
