// `hewn check --to vue3`, and the same warnings from a build with `vue2Syntax`. In each source, `/*!*/` stands before the
// one place that is reported.
const { findingsOfEach } = require('./support/command.cjs')
const { transform } = require('./support/compile.cjs')

const MARK = '/*!*/'
const inRender = (code) => `export default { render() {\n${code}\nreturn <p /> } }`
const withOptions = (options) => `export default {\n${options},\nrender: () => <p /> }`
const functional = (code) => `export default { functional: true, render(h, context) {\n${code}\nreturn <p /> } }`
const inColumn = (jsx, options = '') =>
  `export default { ${options} data() { return { columns: [{ title: 'A', render: (row) =>\n${jsx} }] } },
    render() { return <Table columns={this.columns} /> } }`

const WITH_JSX = [
  // Vnodes.
  [inRender('this.$slots.default.filter((one) => /*!*/one.tag)'), /vnode's `tag`/],
  [inRender('const [first] = this.$slots.default || []; use(/*!*/first.data)'), /vnode's `data`/],
  [inRender('for (const { /*!*/text } of this.$scopedSlots.row()) use(text)'), /vnode's `text`/],
  [inRender('const node = <b />; /*!*/node.data = {}'), /vnode's `data`/],
  [inRender('const isText = (one) => !/*!*/one.tag; this.$slots.default.some(isText)'), /vnode's `tag`/],
  [inRender('const all = []; all.push(...this.$slots.head); use(/*!*/all[0].children[0].elm)'), /vnode's `elm`/],
  [inRender('const nameOf = (x) => /*!*/x.componentOptions.Ctor.options.name'), /`componentOptions`/],
  [inRender('const classOf = (x) => /*!*/x.data.staticClass'), /vnode's `data`/],
  [functional('context.children.map((one) => /*!*/one.tag)'), /vnode's `tag`/],
  [functional('use(/*!*/context.slots().head[0].isComment)'), /`isComment`/],
  ['const List = ({ children }) => <p>{children.filter((one) => /*!*/one.tag)}</p>', /vnode's `tag`/],
  [
    withOptions(
      'computed: { items() { return this.$slots.default } }, methods: { a() { this.b(this.items[0]) }, b: (x) => /*!*/x.tag }',
    ),
    /`tag`/,
  ],
  [withOptions('setup: (_, { slots }) => () => /*!*/slots.default()[0].tag'), /`tag`/],
  [inRender('const list = <ul />; /*!*/list.children.push(<li />)'), /vnode's `children`/],
  [withOptions('directives: { tip: (el, binding) => /*!*/binding.expression }'), /`expression`/],
  [inRender('const page = <router-view />; use(</*!*/keep-alive>{page}</keep-alive>)'), /`<router-view>` inside/],
  // Members of an instance.
  [inRender('const on = ({ /*!*/$listeners: all }) => all'), /`\$listeners`/],
  [inRender('const { /*!*/$scopedSlots } = this; $scopedSlots.row()'), /`\$scopedSlots`/],
  [inRender('/*!*/this.table.$scopedSlots.row()'), /`\$scopedSlots`/],
  [inRender('const { /*!*/$slots } = this; use($slots.head)'), /`\$slots`/],
  [inRender('const slots = /*!*/this.$slots; use(slots.head)'), /`\$slots`/],
  [inRender('const { head } = /*!*/this.$slots; use(head)'), /`\$slots`/],
  [inRender('use(/*!*/this.$slots)'), /`\$slots`/],
  [inRender('/*!*/this.$slots.default = []'), /`\$slots`/],
  [inRender('const { /*!*/$createElement: h } = this'), /`\$createElement`/],
  [inRender('/*!*/bus.$on("a", f)'), /`\$on`/],
  [inRender('use(/*!*/this._uid)'), /`_uid`/],
  [withOptions('setup(_, { /*!*/listeners }) {}'), /context of `setup`/],
  [inRender('use(/*!*/this.$options.propsData)'), /`propsData`/],
  [inRender('use(/*!*/this.$slots.default.flatMap((one) => one.children || one)[0].tag)'), /`tag`/],
  // Attributes.
  [withOptions('/*!*/inheritAttrs: false'), /`class`, `style`/],
  ['export default { /*!*/inheritAttrs: false, render() { return <p><input attrs={this.$attrs} /></p> } }', /`class`/],
  ['export default { render() { return <p><input {...{ attrs: { .../*!*/this.$attrs } }} /></p> } }', /`\$attrs`/],
  [inRender('use(<b /*!*/onColor="red" />)'), /named like a listener/],
  // Owners.
  [inColumn('<input /*!*/ref="cell" />'), /named ref in a function that another/],
  [inColumn('[1].map(() => <input /*!*/ref={`cell${row.id}`} />)'), /named ref/],
  [inColumn('<input /*!*/ref={row.name} />', 'mounted() { use(this.$refs) },'), /named ref/],
  [inColumn('</*!*/status-dot />', 'components: { StatusDot },'), /registered component/],
  [inColumn('<b /*!*/v-focus />', 'directives: { focus },'), /local directive/],
  [
    'export default { methods: { cell: () => <b /*!*/ref="a" /> }, render() { return <Table cell={this.cell} /> } }',
    /ref/,
  ],
  ['export default { render() { return <Table cell={() => <b /*!*/ref="a" />} /> } }', /ref/],
  ['const Field = () => <input /*!*/ref="a" />', /functional component/],
  [withOptions('created() { this.note = <b /*!*/ref="a" /> }'), /before the render/],
  [
    'export default { render: () => <a onClick={() => open(<input /*!*/vModel={a.b} />)} /> }',
    /directive in JSX that a listener/,
  ],
  [inColumn('[<b />, this.$createElement("input", { /*!*/ref: "cell" })]'), /named ref/],
  [inColumn('[<b />, this.$createElement(/*!*/"status-dot")]', 'components: { StatusDot },'), /local component/],
  // Async components.
  [`const lazy = (name) => /*!*/() => import(name)\n${withOptions('components: { Page: lazy("a") }')}`, /async/],
  [`const all = { Page: /*!*/() => import("./a") }\n${withOptions('components: all')}`, /async/],
  [withOptions('computed: { page() { return /*!*/() => import(`./${this.name}.vue`) } }'), /async/],
  [`const pages = { home: /*!*/() => import("./Home") }\n${inRender('use(<pages.home />)')}`, /async/],
  [withOptions('components: { Page: /*!*/() => import("./Page") }'), /defineAsyncComponent/],
  [withOptions('components: { /*!*/Page(resolve) { require(["./Page"], resolve) } }'), /defineAsyncComponent/],
  ['const Page = /*!*/() => ({ component: import("./Page") }); export default { render: () => <Page /> }', /async/],
  // Events.
  [inRender('this.$emit(/*!*/name)'), /`emits`/],
  ['class A extends Vue { a() { this.$emit(/*!*/"click") } render() { return <p /> } }', /emits: \['click'\]/],
  [inRender('use(<A /*!*/on-hook:mounted={f} />)'), /hook:mounted/],
  [inRender('use(<b {...{ /*!*/hook: { insert } }} />)'), /onVnodeMounted/],
  [inRender('use(<b /*!*/vOn:keyup_enter_once={f} />)'), /`once`/],
  // Options, and Vue itself.
  [withOptions('/*!*/beforeDestroy() {}'), /beforeUnmount/],
  ['class A extends Vue { /*!*/destroyed() {} render() { return <p /> } }', /`unmounted`/],
  [withOptions('/*!*/filters: {}'), /`filters`/],
  [withOptions('props: { a: { /*!*/default() { return this.b } } }'), /default\(props\)/],
  [withOptions('directives: { focus: { /*!*/inserted() {} } }'), /`mounted`/],
  [`import Vue from 'vue'\n${inRender('/*!*/Vue.set(a, "b", 1)')}`, /`Vue.set`/],
  [`import V from 'vue'\n${inRender('new /*!*/V()')}`, /createApp/],
  [`import { /*!*/del } from 'vue'\n${inRender('')}`, /`del`/],
  [`import { h } from 'vue'\n${inRender('use(/*!*/h("b", { attrs: {} }))')}`, /data object/],
]

const WITHOUT_JSX = [
  ['export const base = { /*!*/functional: true }', /apart from its `render`/],
  [
    'export default { data: () => ({ columns: [{ render: (h, row) => h("input", { /*!*/ref: "a", id }) }] }), computed: {} }',
    /named ref/,
  ],
  [
    'import { Emit } from "vue-property-decorator"; class A extends Vue { @/*!*/Emit() click() {} @Emit() pick() {} }',
    /'click'/,
  ],
  ['import { Model } from "vue-property-decorator"; class A extends Vue { @/*!*/Model("flip") on }', /modelValue/],
  ['export const isTab = (node) => /*!*/node.componentOptions?.tag === "tab"', /`componentOptions`/],
  ['export default { name: "A", /*!*/inheritAttrs: false }', /`class`/],
  ['app.component("page", /*!*/() => import("./Page"))', /defineAsyncComponent/],
  ['app.directive("own", (el, binding, node) => /*!*/node.context)', /binding.instance/],
  ['import { ref } from /*!*/"@vue/composition-api"', /'vue'/],
]

const HARMLESS = [
  'export default { render(h) { return h("p") } }',
  'export default { functional: true, render: (h) => h("p") }',
  'export default { computed: { count() { return this.$slots.default.length } } }',
  'export default { methods: { a() { return this.$createElement("b") } } }',
  'export default { methods: { a() { this.$emit("input", 1) } } }',
  'export default { props: ["on"], model: { prop: "on" } }',
  inRender('const { $listeners } = this; use($listeners, this.$parent.size)'),
  `import { EVENTS } from './events'\n${inRender('this.$emit(EVENTS.PICK)')}`,
  'const lazy = (name) => () => import(`./${name}.vue`); export default [{ path: "/", component: lazy("a") }]',
  'export const loaders = { chart: () => import("chart.js") }; const load = () => import("./A.vue"); load()',
  'export const store = { bind(handler) {}, update() {} }',
  inRender('use(this.$slots.head, this.$scopedSlots.row(), this.$createElement("b"), <A nativeOnClick={f} />)'),
  inRender('const { $slots } = this; use($slots.head?.(), Object.keys(this.$slots), <A v-slots={this.$slots} />)'),
  inRender('this.posts.map((post) => [post.tag, post.data.id, post.text, this.tag]); use(response.data, update.$set)'),
  inRender('this.$emit("click"); this.$emit(`update:${name}`); use(<b ref="own" />, [1].map(() => <i ref="row" />))'),
  inRender('use(<A scopedSlots={{ row() { return <b ref="a" /> } }}>{() => <i ref="b" />}</A>)'),
  functional('use(context.data.attrs, context.props.tag, context.children)'),
  withOptions('emits: ["a"], methods: { a(name) { this.$emit(name) } }'),
  withOptions('beforeDestroy() {}, beforeUnmount() {}'),
  withOptions('props: { a: { type: Function, default() { return this.b } } }'),
  withOptions('components: { A: defineAsyncComponent(() => import("./A")), B: () => <b /> }'),
  inColumn('<input ref={(el) => (this.cell = el)} />'),
  inColumn('<global-dot v-global />'),
  'export default { methods: { row: () => <b ref="a" /> }, render() { return <p>{this.row()}</p> } }',
  'export default { inheritAttrs: false, render() { return <input attrs={this.$attrs} /> } }',
  'export default { inheritAttrs: false, render() { return <p class={this.$attrs.class} /> } }',
  'export default { computed: { hasHead() { return !!this.$slots.head } } }',
  'export const routes = [{ path: "/", component: () => import("./Page") }]',
  'export const query = { filters: {}, destroyed: true, model: { prop: 1 } }',
  'export const emitter = { bind() {}, unbind() {}, trigger() {} }',
  'class Store { constructor() { this._uid = 1 } }',
  'import * as Vue from "vue"; Vue.nextTick(); Vue.h("b", { id: 1 })',
]

function placeOfMark(source) {
  const lines = source.slice(0, source.indexOf(MARK)).split('\n')
  return { line: lines.length, column: lines.at(-1).length + 1 }
}

const unmarked = (source) => source.replace(MARK, '')
const REPORTED = [...WITH_JSX, ...WITHOUT_JSX]
const sources = [...REPORTED.map(([source]) => unmarked(source)), ...HARMLESS]
const findings = findingsOfEach(sources, ['check', '--to', 'vue3'])
const findingsOf = (source) => findings[sources.indexOf(unmarked(source))]

test.each(REPORTED)('%s', (source, message) => {
  expect(findingsOf(source)).toMatchObject([
    { code: 'vue2-only', severity: 'warning', message: expect.stringMatching(message), ...placeOfMark(source) },
  ])
})

test.each(HARMLESS)('nothing for %s', (source) => expect(findingsOf(source)).toEqual([]))

test.each(WITH_JSX)('a build warns of the same in %s', (source) => {
  const { warnings } = transform(unmarked(source), { options: { vue: 3, vue2Syntax: true } }).metadata.hewn
  expect(warnings.map(({ message }) => message)).toEqual(findingsOf(source).map(({ message }) => message))
})

test('a value is known as a vnode by its type', () => {
  const reads = [
    '(all: readonly VNode[]) => all[0].tag',
    '(all?: Array<VNode> | null) => all[0].tag',
    '(one) => (one as VNode).tag',
  ]
  const found = findingsOfEach(
    reads.map((read) => `export default ${read}`),
    ['check', '--to', 'vue3'],
    'ts',
  )
  expect(found.map(({ length }) => length)).toEqual([1, 1, 1])
})

test('without --to, Vue 2 source gets none of them, and with it, a mistake is reported once', () => {
  const source = inRender('use(this.$children, <b id="a" id="b" />)')
  const codesOf = (...args) => findingsOfEach([source], ['check', ...args])[0].map(({ code }) => code)
  expect(codesOf()).toEqual(['duplicate-attribute'])
  expect(codesOf('--to', 'vue3')).toEqual(['vue2-only', 'duplicate-attribute'])
})
