// Small Vue 2 projects, with `App.jsx` as the root. `mend` follows the advice of each report, in the rewritten file.
const app = (head, jsx, before = '') =>
  `import { log, Shell } from 'fixtures'\n${head}
export default { data: () => ({ s: 'a', on: false, list: [1] }), render() { ${before}\nreturn <main>${jsx}</main> } }`

const one = (name, source, steps = [], more = {}) => ({ name, files: { 'App.jsx': source }, steps, ...more })
const click = (...selectors) => selectors.map((selector) => ['click', selector])

module.exports = [
  {
    name: 'a model comes from a mixin, through a re-export, an alias and a wrapper',
    files: {
      'App.jsx': app(
        "import { Field } from './src'",
        '<Field vModel_trim={this.s} propsSize="big" props={{ other: 1 }} onInput={log} />{this.s}',
      ),
      'src/index.js': "export * from './all'",
      'src/all.js': "export { default as Field } from './Field'",
      'src/Field.jsx': `import { define } from '@/define'
        import { field } from './mixins'
        export default define({ mixins: [field], render() { return <input class={this.size} title={this.value} onInput={this.send} /> } })`,
      'src/define.js': "export const define = (options) => ({ extends: { props: ['size'] }, ...options })",
      'src/events.js': "export const EVENTS = Object.freeze({ INPUT: 'input' })",
      'src/mixins.js': `import { EVENTS } from './events'
        export const field = { props: ['value'], methods: { send(event) { this.$emit(EVENTS.INPUT, event.target.value) } } }`,
    },
    steps: [['type', 'input', ' b ']],
  },
  {
    name: 'a file with no JSX has h, slots, a functional component and the option model',
    files: {
      'App.jsx': app(
        "import { Box, Toggle } from './plain'",
        '<Box id="a" class="b">x</Box><Toggle vModel={this.on} />',
      ),
      'plain.js': `export const Toggle = {
          model: { prop: 'lit', event: 'flip' }, props: ['lit'],
          render(createElement) { return createElement('em', { on: { click: () => this.$emit('flip', !this.lit) } }, String(this.lit)) },
        }
        const Inner = { props: ['n'], render() { return this.$createElement('p', [this.$slots.default, this.$scopedSlots.row({ n: this.n })]) } }
        export const Box = {
          name: 'the-box', functional: true,
          render: (h, { data, children }) => h('div', data, [h(Inner, { props: { n: 1 }, scopedSlots: { row: ({ n }) => h('b', n + 1) } }, children)]),
        }`,
    },
    steps: click('em', 'em'),
  },
  {
    name: 'a data object is made in steps in another file, with a directive',
    files: {
      'App.jsx': app("import { dataFor } from './data'", '<a id="a" {...dataFor(this.s, log)} />'),
      'data.js': `export function dataFor(title, click) {
          const data = { attrs: { title }, staticClass: 'b', directives: [{ name: 'mark', value: title, arg: 'top' }] }
          data.on = { click }
          return data
        }`,
    },
    steps: [...click('a'), ['set', 's', 'b']],
  },
  one(
    'a click that the child never emits',
    app('const A = { render: () => <button /> }', '<A onClick={log} />'),
    click('button'),
  ),
  one('a native click', app('const A = { render: () => <button /> }', '<A nativeOnClick={log} />'), click('button')),
  one(
    'a native and an emitted click',
    app(
      "const A = { emits: ['change'], render() { return <i onClick={() => this.$emit('click', 2)} /> } }",
      '<A onClick={log} nativeOnClick={log} />',
    ),
    click('i'),
  ),
  one(
    'a child emits on its parent',
    app(
      "const B = { render() { return <input onInput={() => this.$parent.$emit('input', 'b')} /> } }\nconst A = { render: () => <p><B /></p> }",
      '<A onInput={log} />',
    ),
    [['fire', 'input', 'input']],
  ),
  one(
    'listeners are passed on, emitted too, and replaced',
    app(
      `const B = { render() { return <i onClick={() => this.$emit('input', 'typed')} /> } }
      const A = { render() { return <p class="a"><B on={this.$listeners} /><b onClick={() => this.$emit('input', this.$listeners.gone)} /></p> } }`,
      '<A id="a" class="b" onInput={(value) => log(s, value)} nativeOnClick={log} />',
      'const { s } = this',
    ),
    [...click('i', 'b'), ['set', 's', 'b'], ...click('i')],
  ),
  one(
    'a class stays on the root under inheritAttrs: false',
    app(
      'const A = { inheritAttrs: false, render() { return <p><input attrs={this.$attrs} /></p> } }',
      '<A id="a" class="b" nativeOnClick={log} />',
    ),
    click('p'),
    { isWarnedOf: true },
  ),
  one(
    'all props are passed on',
    app(
      "const B = { props: ['title'], render() { return <p>{this.title}</p> } }\nconst A = { props: ['title', 'name'], render() { return <B props={this.$props} /> } }",
      '<A title="t" name="n" />',
    ),
  ),
  one(
    'slots that show nothing',
    app(
      `const B = { render() { return <p>{this.$slots.default || 'none'}{this.$slots.extra ? 1 : 0}{this.$scopedSlots.row() || 'no row'}</p> } }
      const A = { props: ['open'], render() { return <B scopedSlots={{ row: () => undefined }}>{this.$slots.default}<template slot="extra">{this.open && <b />}</template></B> } }`,
      '<A open={this.on} />',
    ),
    [['set', 'on', true]],
  ),
  one(
    'a Boolean prop as an attribute',
    app(
      'const A = { props: { active: Boolean }, render() { return <p aria-selected={this.active} /> } }',
      '<A active={this.on} />',
    ),
    [['set', 'on', true]],
  ),
  one(
    'hooks, $set, $delete, a watched array and vnode fields',
    app(
      `const own = { inserted: (el, binding, vnode) => log(vnode.context.list, vnode.elm === el), unbind: () => log('unbind') }
      const A = {
        props: { list: Array }, directives: { own }, watch: { list() { log('changed') } }, destroyed: () => log('gone'),
        render() {
          const tags = this.$slots.default.filter((one) => one.tag).length
          return <p v-own onClick={() => this.$set(this.list, 1, 5)}><b onDblclick={() => this.$delete(this.list, 0)} />{this.list.join()} {tags}</p>
        },
      }`,
      '{!this.on && <A list={this.list}>text<i /></A>}',
    ),
    [...click('p'), ['mouse', 'b', 'dblclick'], ['set', 'on', true]],
    { isWarnedOf: true },
  ),
  one(
    '$parent through a transition',
    app(
      'const B = { render() { return <i>{this.$parent.size}</i> } }\nconst A = { data: () => ({ size: 3 }), render: () => <transition name="f"><p><B /></p></transition> }',
      '<A />',
    ),
    [],
    {
      mend: [
        ['B = {', "B = { inject: ['size'],"],
        ['$parent.', ''],
        ['A = {', 'A = { provide() { return { size: this.size } },'],
      ],
    },
  ),
  one(
    'the model directive',
    app(
      '',
      '<input {...data} />',
      "const data = { on: { compositionend: (e) => log(e.type) }, directives: [{ name: 'model', value: this.s }], domProps: { value: this.s } }",
    ),
    [
      ['fire', 'input', 'compositionstart'],
      ['fire', 'input', 'compositionend'],
    ],
    { mend: [['{...data}', 'vModel={this.s} onCompositionend={data.on.compositionend}']] },
  ),
  one(
    'a running total',
    app('', '{[1, 2].map((k) => { sum.n += k; return <Shell><b>{sum.n}</b></Shell> })}', 'const sum = { n: 0 }'),
    [],
    {
      mend: [['return <Shell><b>{sum.n}', 'const { n } = sum; return <Shell><b>{n}']],
    },
  ),
  one('a queue', app('', '<Shell><b>{queue.shift()}</b></Shell><i>{queue.shift()}</i>', 'const queue = [1, 2]'), [], {
    mend: [
      ['<b>{queue.shift()}', '<b>{first}'],
      ['[1, 2]', '[1, 2], first = queue.shift()'],
    ],
  }),
  one(
    'an event whose name is not stated',
    app(
      "const A = { props: ['name'], render() { return <i onClick={() => this.$emit(this.name, 1)} /> } }",
      '<A name="click" onClick={log} /><A name="pick" />',
    ),
    click('i', 'i + i'),
    { mend: [["emits: ['click']", "emits: ['click', 'pick']"]] },
  ),
  one(
    'a slot that is plain in one place and scoped in another',
    app(
      'const A = { render() { return <p>{this.$slots.row || this.$scopedSlots.row({ n: 1 })}</p> } }',
      '<A><b slot="row" /></A><A scopedSlots={{ row: ({ n }) => <i>{n}</i> }} />',
    ),
    [],
    { mend: [[/\{this.\$slots.row \|\|.*?\)\}/, '{this.$slots.row?.({ n: 1 })}']] },
  ),
  one(
    'slots that are taken apart',
    app(
      'const A = { render() { const { head } = this.$slots; return <p>{head || "none"}</p> } }',
      '<A><b slot="head" /></A><A />',
    ),
    [],
    {
      mend: [['const { head } = this.$slots', 'const head = this.$slots.head']],
      runsAgain: true,
    },
  ),
  one(
    'a component that is out of sight',
    app("import { Toggle } from 'fixtures'", '<Toggle vModel={this.on} />'),
    [['emit', 'flip', true]],
    {
      mend: [['vModel={this.on}', 'on={this.on} onFlip={(value) => (this.on = value)}']],
    },
  ),
  one(
    'listeners that a template passes on',
    app(
      `const A = { computed: { all() { return this.$listeners } }, template: '<p><b v-on="all" /></p>' }`,
      '<A onClick={log} />',
    ),
    click('b', 'p'),
    { mend: [['A = {', "A = { emits: ['click'],"]] },
  ),
  one(
    'a functional component that reads its parent',
    app('const A = ({ parent, props }) => <b>{parent.s}{props.n}</b>', '<A n={1} class="a" />'),
    [],
    {
      mend: [
        [
          '({ parent, props }) => <b>{parent.s}{props.n}</b>',
          '(props) => <b>{props.s}{props.n}</b>; A.inheritAttrs = false',
        ],
        ['<A n', '<A s={this.s} n'],
      ],
    },
  ),
]
