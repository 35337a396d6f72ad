// Small Vue 2 projects, with `App.jsx` as the root. `mend` follows the advice of each report, in the rewritten file.
// With `runsAgain`, the command runs once more after that, and must report nothing.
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
        '<Field vModel_trim={this.s} propsSize="big" onInput={log} />{this.s}',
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
    { mend: [['A = {', "A = { emits: ['click'],"]], runsAgain: true },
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
  one('h makes only the empty vnode', 'export default { render(h) { return <p>{this.$attrs.a ? <b /> : h()}</p> } }'),
  one(
    'members that are named like hooks',
    app(
      `const shared = { beforeDestroy: () => 'shared' }
      const A = {
        data: () => ({ bind: 1 }), computed: { destroyed: () => 'computed' }, methods: { ...shared, mounted() { this.$emit('click', 1) } },
        render() { return <p onClick={this.mounted}>{this.destroyed} {this.beforeDestroy()}</p> },
      }`,
      '<A onClick={log} />',
    ),
    click('p'),
  ),
  one(
    '$createElement tells a component from a vnode',
    app(
      `const kindOf = (one) => (one.$createElement ? 'component' : 'vnode')
      function draw(one) { const create = one.$createElement; return create ? create('b', { attrs: { id: 'a' } }) : 'none' }`,
      '{kindOf(this)} {kindOf(<b />)} {draw(this)} {draw(<b />)}',
    ),
  ),
  {
    name: 'wrappers assign mixins and props',
    files: {
      'App.jsx': app(
        `import { add, create, extend, withProps } from './wrappers'
        import E from './E'
        const [define] = create()
        const A = define({ render() { return <a onClick={this.tap}>{this.size}</a> } })
        const B = extend({ props: ['n'], render() { return <b>{this.size}</b> } })
        const C = { render() { return <i>{this.size}</i> } }
        C.props = ['size']
        const D = withProps({ props: { n: Number }, render() { return <u>{this.size}</u> } })
        add(E)`,
        `<A onClick={log} props={{ size: 1 }} /><B props={{ size: 2 }} /><C propsSize="3" /><D props={{ size: 4 }} /><E props={{ size: 5 }} />`,
      ),
      'E.jsx': 'export default { props: [], render() { return <s>{this.size}</s> } }',
      'wrappers.js': `const base = { props: ['size'], methods: { tap() { this.$emit('click', 1) } } }
        export function add(options) { options.mixins = options.mixins || []; options.mixins.push(base) }
        export const create = () => [(options) => { add(options); return options }]
        export function extend(options) { options = { ...options, mixins: (options.mixins || []).concat(base) }; return options }
        export function withProps(options) { options.props.size = Number; return options }`,
    },
    steps: click('a'),
  },
  one(
    'a wrapper copies props by their names, and passes a model on',
    app(
      `function connect(Inner) {
        const props = {}
        for (const name of [...Inner.props, 'value']) props[name] = null
        return { props, model: Inner.model, methods: {}, render() { return <p onClick={() => this.$emit(this.lit === undefined ? 'input' : 'flip', 'b')}>{this.lit}{this.value}{this.size}</p> } }
      }
      const A = connect({ props: ['lit', 'size'], model: { prop: 'lit', event: 'flip' } })
      const B = connect({ props: ['value', 'lit', 'size'] })`,
      '<A vModel={this.s} props={{ size: 1 }} /><B vModel={this.on} />',
    ),
    click('p', 'p + p'),
  ),
  one(
    'a wrapper takes a function or options',
    app(
      `const isFunction = (value) => typeof value === 'function'
      function create(sfc) { if (isFunction(sfc)) sfc = { extends: sfc() }; return sfc }
      const A = create({ props: ['value'], render() { return <i onClick={() => this.$emit('input', 'b')}>{this.value}</i> } })`,
      '<A vModel={this.s} />',
    ),
    click('i'),
  ),
  one(
    'a prop that nothing declares',
    app('const A = { props: [], render: () => <p /> }', '<A props={{ size: 1 }} />'),
    [],
    { mend: [[' size={1}', '']], runsAgain: true },
  ),
  one(
    '$delete at what is no index',
    app(
      '',
      "<b onClick={() => [-1, null, 0.5, '1'].forEach((at) => this.$delete(this.list, at))}>{this.list.join()}</b>",
    ),
    [['set', 'list', [1, 2, 3]], ...click('b')],
    { isWarnedOf: true },
  ),
  one(
    'a scoped slot is one of several functions',
    app(
      `const A = { props: ['format'], render() {
        const format = this.format || this.$scopedSlots.format || ((n) => n + '%')
        const text = format(5)
        return <p title={typeof text === 'string' ? text : text.length}>{text}</p>
      } }`,
      '<A /><A format={String} /><A scopedSlots={{ format: (n) => <b>{n}</b> }} />',
    ),
  ),
  ...Object.entries({
    reversed: 'this.$slots.default.reverse(); const shown = this.$slots.default',
    searched: 'const shown = this.$slots.default.indexOf(this.$slots.default[1])',
    compared: 'const shown = this.$slots.default.filter((one) => one !== this.$slots.default[0])',
  }).map(([how, code]) =>
    one(
      `a slot is read twice, and ${how}`,
      app(`const A = { props: [], render() { ${code}; return <p>{shown}</p> } }`, '<A><b /><i /></A>'),
      [],
      {
        isWarnedOf: true,
        runsAgain: true,
        mend: [
          [/slotNodes\(this.\$slots.default\?.\(\)\)|this.\$slots.default\?.\(\)/g, 'all'],
          ['props: [], render() {', 'props: [], render() { const all = slotNodes(this.$slots.default?.());'],
        ],
      },
    ),
  ),
  one(
    'arrays are watched by path, when computed, when assigned later and by $watch',
    app(
      `const rows = () => log('rows')
      const A = {
        data: () => ({ form: { tags: [] }, rows: null, items: [1], user: { name: 'a' } }),
        computed: { all() { return this.items } },
        watch: { 'form.tags'() { log('tags') }, rows, all: [() => log('all')], user: () => log('user') },
        created() { this.$watch('items', () => log('items')); this.$watch(() => this.form.tags, () => log('getter'), { immediate: true }) },
        render() {
          return <p>
            <a onClick={() => this.form.tags.push(1)} /><b onClick={() => (this.rows ? this.rows.push(1) : (this.rows = Array.of(1)))} />
            <i onClick={() => this.items.push(1)} /><u onClick={() => (this.user.name = 'b')} />
          </p>
        },
      }`,
      '<A />',
    ),
    click('a', 'b', 'b', 'i', 'u'),
    { isWarnedOf: true },
  ),
  one(
    'an object is watched, and gets a key',
    app(
      "const A = { data: () => ({ o: {} }), watch: { o: () => log('o') }, render() { return <p onClick={() => this.$set(this.o, 'k', 1)} /> } }",
      '<A />',
    ),
    click('p'),
    { isWarnedOf: true, runsAgain: true, mend: [["() => log('o')", "{ deep: 1, handler: () => log('o') }"]] },
  ),
  {
    name: 'a .vue file with no script emits',
    files: {
      'App.jsx': app("import A from './A.vue'", '<A onClick={log} nativeOnClick={log} />'),
      'A.vue': `<template><button @click="$emit('click', 1)" /></template>`,
    },
    steps: click('button'),
    isWarnedOf: true,
  },
  {
    name: 'a template calls $set',
    files: {
      'App.jsx': app("import A from './A.vue'", '<A />'),
      'A.vue': `<template><p @click="$set(o, 'k', 1)">{{ o.k }}</p></template>
        <script>export default { data: () => ({ o: {} }) }</script>`,
    },
    steps: click('p'),
    isWarnedOf: true,
    runsAgain: true,
    mendIn: 'A.vue',
    mend: [["$set(o, 'k', 1)", 'o.k = 1']],
  },
  {
    name: 'a template passes its attributes on',
    files: {
      'App.jsx': app("import A from './A.vue'", '<A class="a" id="b" />'),
      'A.vue': `<template><p><input v-bind="$attrs" /></p></template><script>export default { inheritAttrs: false }</script>`,
    },
    steps: [],
    isWarnedOf: true,
    runsAgain: true,
    mendIn: 'A.vue',
    mend: [['<p><input v-bind="$attrs"', '<p :class="$attrs.class"><input :id="$attrs.id"']],
  },
  one(
    'a mixin renders, and passes the listeners on',
    app(
      'const base = { render() { return <p><b on={this.$listeners} /></p> } }\nconst A = { mixins: [base] }',
      '<A onClick={log} />',
    ),
    click('b', 'p'),
  ),
  one(
    'listeners are taken by a dashed name',
    app(
      `const A = { render() {
        const { 'row-click': onRow, ...rest } = this.$listeners
        const name = 'row-click'
        return <p onClick={() => [onRow, this.$listeners[name]].map((one) => one(typeof rest.pick))} />
      } }`,
      "<A on={{ 'row-click': log, pick: log }} />",
    ),
    click('p'),
  ),
  one(
    '$attrs is taken from this',
    app(
      'const A = { inheritAttrs: false, render() { const { $attrs } = this; return <p><i attrs={$attrs} /></p> } }',
      '<A id="a" />',
    ),
    [],
    { isWarnedOf: true },
  ),
  one(
    'shorthand properties are rewritten and moved',
    app(
      `const A = { inheritAttrs: false, props: { title: Boolean }, render() {
        const { $attrs: attrs, title } = this
        const outer = { attrs }, inner = { attrs: { title } }
        return <p><i {...outer} /><b {...inner} /></p>
      } }`,
      '<A id="a" />',
    ),
    [],
    { isWarnedOf: true },
  ),
  {
    name: 'h is passed to parameters of other names',
    files: {
      'App.jsx': `import { columns } from './columns'
        export default { render(h) { return <p>{columns[0].cell(h)}{columns.slice(1).map((one) => one.cell(h))}</p> } }`,
      'columns.js': `const Inner = { props: ['n'], render(h) { return h('i', [this.n]) } }
        const inner = (make) => make(Inner, { props: { n: 1 } })
        export const columns = [{ cell: (c) => inner(c) }, { cell: (c) => c('b', { attrs: { title: 't' } }) }]`,
    },
    steps: [],
  },
  one(
    'data holds the name of a component',
    `const Local = { props: ['n'], render() { return <b>{this.n}</b> } }
    export default { components: { Local }, data: () => ({ tag: 'Local' }), render(h) { return h('p', [h(this.tag, { props: { n: 3 } })]) } }`,
  ),
  one(
    'value is given as an attribute',
    `import { log } from 'fixtures'
    export default {
      mounted() { log(this.$el.firstChild.value) },
      render: (h) => h('select', [h('option', { attrs: { value: 'v' } }, 'a')]),
    }`,
  ),
]
