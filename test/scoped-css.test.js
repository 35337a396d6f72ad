// A file that imports a sheet with `?scoped` gives its elements the attributes that its `.vue` twin does.
const { transformSync } = require('esbuild')
const { HOSTS, bothHosts, textHost } = require('./support/hosts.cjs')
const { vuesToRun } = require('./support/quick.cjs')
const { createStage } = require('./support/stage.cjs')

const SHEET = "import './a.css?scoped'\n"
const IMPORTS = "import { Box, props, slot } from 'shared'\n"
const SHEETS = { './a.css?scoped=data-v-a': {}, './a.css?scoped=data-v-b': {} }

/**
 * `jsx` is a file with the scope `a`, and `twin` the template of its component. A parent with the scope `p` renders it
 * with slot content, and `Box` has the scope `c`. Between two frames, `on` changes.
 */
const CASES = [
  {
    name: 'elements, rows and branches',
    jsx: 'export default { props, render() { return <ul><li>a</li><li><b>{String(this.on)}</b></li>{[1, 2].map((n) => <li key={n}>{n}</li>)}{this.on ? <i /> : <u />}</ul> } }',
    twin: '<ul><li>a</li><li><b>{{ on }}</b></li><li v-for="n in 2" :key="n">{{ n }}</li><i v-if="on" /><u v-else /></ul>',
  },
  {
    name: "a child's root, and content for its slot",
    jsx: 'export default { props, render() { return <div><Box /><Box><b><i /></b></Box></div> } }',
    twin: '<div><Box /><Box><b><i /></b></Box></div>',
  },
  {
    name: 'a child as the root',
    jsx: 'export default { props, render() { return <Box>{this.on ? <b /> : <i />}</Box> } }',
    twin: '<Box><b v-if="on" /><i v-else /></Box>',
  },
  {
    name: "the parent's slot content",
    jsx: 'export default { props, render() { return <div><hr />{slot(this)}<p>{this.on && slot(this)}</p></div> } }',
    twin: '<div><hr /><slot /><p><slot v-if="on" /></p></div>',
  },
  {
    name: 'a slot that is passed on',
    jsx: 'export default { props, render() { return <div><Box>{slot(this)}</Box><Box><hr />{slot(this)}</Box></div> } }',
    twin: '<div><Box><slot /></Box><Box><hr /><slot /></Box></div>',
  },
  {
    name: 'a slot in a fragment',
    only: 3,
    jsx: 'export default { props, render() { return <div><>{slot(this)}</></div> } }',
    twin: '<div><slot /></div>',
  },
  {
    name: 'a slot that is spread',
    only: 3,
    jsx: 'export default { props, render() { return <div><hr />{...slot(this)}<b /><>{...slot(this)}</></div> } }',
    twin: '<div><hr /><slot /><b /><slot /></div>',
  },
  {
    name: 'a slot in each row',
    only: 3,
    jsx: 'export default { props, render() { return <div>{[1, 2].map((n) => (n > 1 ? <b /> : slot(this)))}</div> } }',
    twin: '<div><slot /><b /></div>',
  },
  ...[
    ['an arrow', 'const Row = () => <p>{h("b")}</p>', '<Row />'],
    ['a declaration', 'export function Row() { return h("p", h("b")) }', '<Row />'],
    ['a function that h is given', 'const row = () => h("p", h("b"))', '{h(row)}'],
    ['a function with props', 'const Row = Object.assign(() => h("p", h("b")), { props })', '<Row />'],
  ].map(([name, definition, use]) => ({
    name: `a call of h in ${name}`,
    only: 3,
    jsx: `import { h } from 'vue'\n${definition}\nexport default { props, render: () => <div>${use}</div> }`,
    twin: '<div><p><b /></p></div>',
  })),
  {
    name: 'a list that is no slot',
    jsx: 'export default { props, render() { const own = [<b />, <i />]; return <div>{own}</div> } }',
    twin: '<div><b /><i /></div>',
  },
  {
    name: 'JSX that is made in setup',
    only: 3,
    jsx: 'export default { props, setup() { const items = [<b />, <Box />]; return () => <div>{items}</div> } }',
    twin: '<div><b /><Box /></div>',
  },
  {
    name: 'a helper',
    jsx: 'const part = (h) => <p><Box /></p>\nexport default { props, render(h) { return <div>{part(h)}</div> } }',
    twin: '<div><p><Box /></p></div>',
  },
  {
    name: 'v-once and v-memo',
    jsx: 'export default { props, render() { return <div><p v-once><b /></p><Box><i v-memo={[this.on]} /></Box></div> } }',
    twin: '<div><p><b /></p><Box><i /></Box></div>',
  },
  {
    name: 'a call of h',
    only: 3,
    jsx: "import { defineComponent, h } from 'vue'\nexport default defineComponent({ props, setup: () => () => h('div', h('b')) })",
    twin: '<div><b /></div>',
  },
  {
    name: 'a call of h',
    only: 2,
    jsx: "import Vue from 'vue'\nexport default Vue.extend({ props, render: (h) => h('div', [h('b')]) })",
    twin: '<div><b /></div>',
  },
  {
    name: 'a second component of the file',
    jsx: 'const Row = { render() { return <p><b /></p> } }\nexport default { props, render() { return <div><Row /></div> } }',
    twin: '<div><p><b /></p></div>',
  },
  {
    name: 'a functional component',
    only: 3,
    jsx: 'export default Object.assign((_, { slots }) => <div><b /><Box />{slots.default()}</div>, { props })',
    twin: '<div><b /><Box /><slot /></div>',
  },
  {
    name: 'a functional component',
    only: 2,
    jsx: 'const Row = () => <p><b /><Box /></p>\nexport default { props, render() { return <div><Row /></div> } }',
    twin: '<div><p><b /><Box /></p></div>',
  },
]

describe.each(vuesToRun('vue26', 'vue', 'vue3', 'vue36'))('on %s', (vue) => {
  const stage = createStage(vue)
  const { Vue, major } = stage
  const KEY = major === 2 ? '_scopeId' : '__scopeId'
  // Given a template, the server of Vue 3 would compile it with no scope.
  const template = (text) => (major === 2 ? { template: text } : { render: Vue.compile(text) })
  const Box = { [KEY]: 'data-v-c', ...template('<section><em /><slot /></section>') }
  const slot = (vm) => (major === 2 ? vm.$slots.default : vm.$slots.default())
  const shared = { Box, props: ['on'], slot }

  function load(source, options, modules) {
    const code = bothHosts.compile(IMPORTS + source, {
      options: { vue: major, scopeId: 'data-v-a', ...options },
    })
    return stage.evaluate(code, { ...SHEETS, shared, ...modules })
  }

  const twinOf = (text) => ({ [KEY]: 'data-v-a', components: { Box }, props: ['on'], ...template(text) })
  const pageOf = (Card) => ({
    [KEY]: 'data-v-p',
    components: { Card },
    data: () => ({ on: false }),
    ...template('<main><Card :on="on"><q><s /></q></Card></main>'),
  })
  const play = (Card) => stage.play(() => pageOf(Card), [['set', 'on', true]])
  const htmlOf = async (Card) => (await play(Card)).frames[0].html.replace(/=""|data-v-/g, '')

  /** Each element with its attributes, as a browser reads them. */
  async function serve(Card) {
    const root = stage.window.document.createElement('div')
    root.innerHTML = await (major === 2
      ? stage
          .load('vue-server-renderer')
          .createRenderer()
          .renderToString(new Vue(pageOf(Card)))
      : require(`${vue}/server-renderer`).renderToString(Vue.createSSRApp(pageOf(Card))))
    return [...root.querySelectorAll('*')].map((one) => [one.localName, ...one.getAttributeNames().sort()].join(' '))
  }

  describe.each(CASES.filter(({ only = major }) => only === major))('$name', ({ jsx, twin }) => {
    test.each([false, true])('with optimize: %s', async (optimize) => {
      const wanted = await play(twinOf(twin))
      expect(wanted.frames[0].html).toContain('data-v-a')
      expect(await play(load(SHEET + jsx, { optimize }).default)).toEqual(wanted)
    })

    test('on a server', async () => {
      expect(await serve(load(SHEET + jsx, { ssrModule: 'a' }).default)).toEqual(await serve(twinOf(twin)))
    })

    test('in the script of a .vue file', async () => {
      const Card = load(jsx, { scopeId: 'sfc' }).default
      // As the loaders of `.vue` files do.
      ;(Card.options ?? Card)[KEY] = 'data-v-a'
      expect(await play(Card)).toEqual(await play(twinOf(twin)))
    })
  })

  test.each([false, true])("another file's component renders a helper, with optimize: %s", async (optimize) => {
    const helpers = load(`${SHEET}export const part = (h) => <p><Box /></p>`, { optimize })
    const user = "import { part } from 'helpers'\nexport default { props, render(h) { return <div>{part(h)}</div> } }"
    const Card = load(user, { optimize }, { helpers }).default
    expect(await htmlOf(Card)).toBe('<main p><div p><p a><section a c><em c></em></section></p></div></main>')
    // Vue 2 takes any process that has a `window` for a browser.
    const beforeCreate = function () {
      if (major === 2) Object.defineProperty(this, '$isServer', { value: true })
    }
    expect(await serve({ extends: Card, beforeCreate })).toEqual(
      expect.arrayContaining(['p data-v-a', 'section data-v-a data-v-c']),
    )
    const Scoped = load(SHEET + user, { optimize, scopeId: 'data-v-b' }, { helpers }).default
    expect(await htmlOf(Scoped)).toContain('<div b p><p a b>')
  })

  if (major === 3)
    test('JSX in a constant has the scope, and is no slot content', async () => {
      const { default: Card } = load(
        `${SHEET}const items = [<b />]\nexport default { props, render: () => <p>{items}</p> }`,
      )
      expect(await htmlOf(Card)).toBe('<main p><p a p><b a></b></p></main>')
    })

  if (major === 3)
    test.each([
      ['export default () => h("p", h("b"))', {}],
      ['export default function () { return h("p", h("b")) }', {}],
      ['const Row = () => <p>{h("b")}</p>\nexport default Row', { vue2Syntax: true }],
    ])('%s scopes what h makes', async (source, options) => {
      const { default: Card } = load(`${SHEET}import { h } from 'vue'\n${source}`, options)
      expect(await htmlOf(Card)).toContain('<b a>')
    })

  if (major === 3)
    test('a functional component keeps its name', () => {
      expect(load(`${SHEET}export const Row = () => <p />`).Row.name).toBe('Row')
    })

  if (major === 3)
    test('slots that are passed on whole stay the same object', async () => {
      const { pass } = load(`${SHEET}export const pass = (slots) => <Box>{slots}</Box>`)
      let isSame
      await play({
        props: ['on'],
        setup:
          (_, { slots }) =>
          () =>
            void (isSame = pass(slots).children === slots),
      })
      expect(isSame).toBe(true)
    })

  if (major === 3)
    test('under vue2Syntax, a functional arrow and a slot have the scope', async () => {
      const source = `${SHEET}const Row = ({ children }) => <p>{children}</p>
        export default { props, render() { return <div><Row><b /></Row>{this.$slots.default}</div> } }`
      expect(await htmlOf(load(source, { vue2Syntax: true }).default)).toMatch(/<p a><b a.*<q a-s p>/)
    })

  if (major === 2)
    test('a class has the scope, and its base does not get it', async () => {
      const source = `${SHEET}import Vue from 'vue'
        import Component from 'vue-class-component'
        import { mixins } from 'library'
        export class Plain extends mixins() {}
        @Component({ props }) export default class Card extends Vue { render() { return <p>{slot(this)}</p> } }`
      const plugins = [['@babel/plugin-proposal-decorators', { legacy: true }]]
      const code = HOSTS[0].compile(IMPORTS + source, { options: { vue: 2, scopeId: 'data-v-a' }, plugins })
      const Base = Vue.extend({ render() {} })
      const { default: Card } = stage.evaluate(code, { ...SHEETS, shared, library: { mixins: () => Base } })
      expect(await play(Card)).toEqual(await play(twinOf('<p><slot /></p>')))
      expect(Base.options).not.toHaveProperty(KEY)
    })

  test('a second component of a .vue file has its scope, also for h', async () => {
    const h = major === 3 ? "import { h } from 'vue'" : ''
    const { default: Card } = load(
      `${h}\nconst Row = { render(${h ? '' : 'h'}) { return h('p', [h('b')]) } }
      export default { props, render() { return <div><Row /></div> } }`,
      { scopeId: 'sfc' },
    )
    expect(await htmlOf(Object.assign(Card, { [KEY]: 'data-v-a' }))).toBe(
      '<main p><div a p><p a><b a></b></p></div></main>',
    )
  })

  test('what is not a component of the file gets no scope', () => {
    const other = { render() {} }
    const { schema, Frozen, mixin } = load(
      `${SHEET}import { base, defineComponent, other, Vue } from 'library'
      export const schema = base.extend({ size: 1 })
      export const Frozen = defineComponent(Object.freeze({ render() {} }))
      export const Same = defineComponent(other)
      export const mixin = Vue.mixin({ setup() {} })`,
      {},
      { library: { base: { extend: Object }, defineComponent: Object, other, Vue: { mixin: Object } } },
    )
    expect([schema, Frozen, other, mixin].map(Object.keys)).toEqual([['size'], ['render'], ['render'], ['setup']])
  })
})

describe.each(HOSTS.map((host, index) => [['Babel', 'the text'][index], host]))('in %s', (_, { transform }) => {
  const compile = (source, options, more) => transform(source, { options: { vue: 3, ...options }, ...more }).code

  test('each way of importing asks for the scope of the file, even with no JSX', () => {
    const source = `${SHEET}import b from "./b.module.scss?x&scoped&y"\nimport('./c.less?scoped')\nimport './d.js?scoped'`
    expect(compile(source, { scopeId: 'data-v-a' }).match(/\.\/[^'"]+/g)).toEqual([
      './a.css?scoped=data-v-a',
      './b.module.scss?x&scoped=data-v-a&y',
      './c.less?scoped=data-v-a',
      './d.js?scoped',
    ])
  })

  test.each([SHEET, "require('./a.css?scoped')", `\uFEFF\t${SHEET.replace('\n', '\r\n')}export default () => <b />`])(
    '%j is refused where nothing scopes it',
    (source) => expect(() => compile(source)).toThrow(expect.objectContaining({ code: 'unscoped-sheet' })),
  )

  test('a .vue file is told to use its own block', () => {
    expect(() => compile(SHEET, {}, { filename: 'A.vue' })).toThrow(/<style scoped src/)
  })

  test('a file with no scoped sheet gets no helper', () => {
    expect(compile("import './a.css'\nexport default () => <b />", { scopeId: 'data-v-a' })).not.toMatch(/scope/i)
  })
})

test('a bundler drops a component that nothing uses, and the helpers with it', () => {
  const source = `${SHEET}import { defineComponent } from 'vue'\nconst A = defineComponent({ render: () => <b /> })`
  const { code } = textHost.transform(source, { options: { vue: 3, scopeId: 'data-v-a' } })
  expect(transformSync(code, { format: 'esm', treeShaking: true }).code).not.toMatch(/scopeComponent\(|render/)
})
