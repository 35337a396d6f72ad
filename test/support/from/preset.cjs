// Source that `@vue/babel-preset-jsx` compiles differently, and near misses.
const { view, whole } = require('./sample.cjs')

/** For a difference that is in the vnode's data, and not on the page. */
const dataOf = (jsx, rest) => view(`{log((${jsx}).data)}`, rest)

const emitting = (jsx, ...event) => view(jsx, { steps: [['emit', ...event]] })
const firing = (jsx, event, rest) => view(jsx, { steps: [['fire', 'input', event]], ...rest })

/** `Inner` is given a click listener, and renders again when its button is clicked. */
const wrapping = (jsx, rest) =>
  view('<Inner onClick={this.f} />', {
    top: `const Inner = { data: () => ({ n: 0 }), render() { return <p>{this.n}${jsx}</p> } }`,
    ...rest,
  })

const FIELD = "const store = { name: 'a' }"
const TOP_CLICK = "const shared = { on: { click: () => log('shared') } }"

module.exports = {
  'prefix-name': [
    '<Probe »online={true} />',
    '<Probe »online={this.on} />',
    '<p »once="x" />',
    '<p »onColor="red" />',
    '<Probe »hooks={this.list} />',
    '<p »propsy />',
    '<p »on="left" />',
    '<p »on_click={this.f} />',
    '<p onclick={this.f} on-click={this.g} hookinsert={this.f} />',
    emitting('<Probe onsave={this.f} />', 'save'),
    view('<Probe onsave={save} />', { body: "const save = () => log('saved')", steps: [['emit', 'save']] }),
    '<Probe propsLabel="a" attrsId="b" domPropsTitle="c" nativeOnClick={this.f} />',
  ],
  'model-attribute': [
    '<Probe »model={this.form} />',
    '<Probe »model="a" />',
    '<Probe »model={{ name: 1, callback: this.f }} />',
    '<Probe model={{ value: 1, callback: this.f }} />',
    view('<Probe model={bound} />', { body: 'const bound = { value: 1, callback() {} }' }),
    view('<Pass vModel={this.text} />', { top: 'const Pass = ({ data }) => <Probe model={data.model} />' }),
  ],
  'root-key': [
    emitting('<Probe »onKey={this.f} />', 'key'),
    emitting('<Probe »vOn:slot={this.f} />', 'slot'),
    '<Probe »propsClass="a" />',
    dataOf('<p »attrsStyle="color: red" />'),
    '<p »Key="a" />',
    '<p key="a" class="b" onKeyup={this.f} />',
  ],
  'name-suffix': [
    emitting('<Probe »onUpdate:open={this.f} />', 'update:open'),
    '<svg><use »xlink:href="#a" /></svg>',
    '<p »class_x="a" />',
    '<svg data-a_b="c"><use xlinkHref="#a" /></svg>',
    emitting('<Probe on-video_stop={this.f} />', 'video_stop'),
  ],
  'listener-modifiers': [
    '<p »onClick_stop={this.f} />',
    '<p »onClick:prevent={this.f} />',
    '<p vOn:click_stop={this.f} />',
  ],
  'directives-attribute': ["<p »directives={[{ name: 'mark', value: 1 }]} />", '<Probe directives={[1]} />'],
  'leading-capitals': [dataOf('<Probe »URL="x" />'), '<Probe Label="x" />'],
  'dom-property': [
    '<input »attrsValue={this.text} />',
    dataOf('<progress »value={this.n} />'),
    '<video »muted />',
    '<input attrsValue="a" />',
    '<input value={this.text} propsChecked={this.on} />',
    '<progress value="1" />',
  ],
  'attribute-place': [
    emitting('<Probe »onVChange={this.f} />', 'vChange'),
    '<p »attrsXlinkHref="#a" />',
    '<p »staticStyle={{ top: 0 }} />',
    '<p onChange={this.f} />',
  ],
  'attribute-string': [
    '<input »pattern="\\d+" />',
    '<p »title="a &amp; b" />',
    '<p »title="a\n b" />',
    `<p title="a & b" lang={'\\n&amp;'}>&amp; \\d</p>`,
  ],
  'built-in-directive': [
    '<p »v-if={false} /><b »v-else />',
    '<p »vHtml={this.text} />',
    '<p »v-text={this.text} />',
    '<p »v-once>{this.n}</p>',
    '<p »v-memo={[]}>{this.n}</p>',
    "<Card »v-slots={{ head: () => 'a' }} />",
    '<p »vBind={this.form} »v-bind:title={this.text} />',
    '<p »vOn={{ click: this.f }} />',
    '<template »v-if={this.on}>a</template>',
    '<p v-show={false} vMark:top_a={1} />',
    view('<p vOn:click={this.f} />', { options: { vOn: false } }),
  ],
  'model-prefix': [
    '<input »v-model-foo={this.text} />',
    '<input »vModelFoo={this.text} />',
    '<input v-model={this.text} />',
    view('<input vModelFoo={this.text} />', { options: { vModel: false } }),
  ],
  'model-sync': ['<Probe »vModel:open={this.on} />', '<Probe vModel={this.text} />'],
  'directive-name': [
    view('<p »v-i18n />', { members: "directives: { i18n: () => log('i18n') }," }),
    view('<p vMyTip v-my-tip_2 />', { members: "directives: { myTip: () => log('tip') }," }),
  ],
  'argument-after-modifier': ['<p »v-mark_a:top={1} />', '<p v-mark:top_a={1} />'],
  'dynamic-component': ['»<component is="b" />', view('<component is="b" />', { body: "const component = 'i'" })],
  'element-is': [
    '»<p is="Probe" />',
    view('»<p is={this.kind} />', { members: 'components: { checkbox: Probe },' }),
    '<Probe is="b" />',
  ],
  'new-element': [
    view('»<search>{search.name}</search>', { top: 'const search = Card' }),
    view('<search />', { top: 'const search = Card' }),
  ],
  'global-tag': [
    view('»<Map />', { members: 'components: { Map: Probe },' }),
    view('<Map />', { top: 'const Map = Probe' }),
    view('<Image />', { members: 'components: { Image: Probe },' }),
  ],
  'namespaced-tag': ['»<a:b />', '<p />'],
  'new-syntax': [
    '»<>a</>',
    '<Probe »label=<b /> />',
    '<p »vOn:click_prevent />',
    '<input type="range" »vModel={this.n} />',
    '<input type="range" vModel_lazy={this.n} />',
    '{[<b />, <i />]}',
  ],
  'object-slots': [
    "<Card>»{{ head: () => 'a' }}</Card>",
    '<Card>{{ a: 1 }}</Card>',
    view('<Card>{slots}</Card>', { body: 'const slots = {}' }),
  ],
  'function-child': [
    "<Card scopedSlots={{ head: () => 'a' }}>»{() => 'b'}</Card>",
    "<Card {...{ scopedSlots: { head: () => 'a' } }}>»{() => 'b'}</Card>",
    "<Card> »{() => 'b'} </Card>",
    '<Card>{({ n }) => n}</Card>',
    "<Card scopedSlots={{ default: () => 'a' }}>{() => 'b'}</Card>",
  ],
  'stays-function': [
    view('{Row()}', { body: 'const »Row = () => <b />' }),
    view('{this.list.map(Row)}', { body: 'const »Row = (row) => <b>{row}</b>' }),
    view('{Row(this.$createElement)}', { top: 'const »Row = (h) => <b />' }),
    view('{log(typeof Make)}', { top: 'const »Make = () => ({ render: (h) => <b /> })' }),
    view('<Row />', { top: 'const Row = () => <b />' }),
    view('{log(typeof Make)}', { top: 'const Make = () => ({ render() { return <b /> } })' }),
    view('{Row()}', { body: 'const Row = () => <b />', options: { functional: false } }),
  ],
  'becomes-component': [
    view('<Row />', { top: 'const a = 1, »Row = () => <b />' }),
    view('<Row />', { top: 'const »Row = (() => <b />) as any', ts: true }),
    view('{row()}', { body: 'const a = 1, row = () => <b />' }),
  ],
  'own-h': [
    view('<Inner />', { body: 'const Inner = { render: »() => <b ref="inner" /> }' }),
    view('<Inner />', { body: 'const Inner = { render: »function () { return <b ref="inner" /> } }' }),
    view('<Inner />', { body: 'const Inner = { render: (h) => <b ref="inner" /> }' }),
    view('<Inner />', { body: 'const Inner = { render() { return <b ref="inner" /> } }' }),
    view('{column.render()}', { body: 'const column = { data() {}, render: () => <b ref="cell" /> }' }),
    view('{column.render(1)}', { body: 'const column = { render: (row) => <b ref="cell">{row}</b> }' }),
  ],
  'outer-h': [
    view('{typeof »h}', { top: 'const h = 5' }),
    view('<b />', { top: 'const h = 5' }),
    view("{h('b')}", { top: "import { h } from 'vue'" }),
    "{h('b')}",
  ],
  'other-h': [
    view('{bar(2, 3)}', { top: 'const bar = (w, h) => »<hr width={w * h} />' }),
    '{[1].map((h) => »<b>{h}</b>)}',
    view('{bar(this.$createElement)}', { top: 'const bar = (h) => <hr />' }),
  ],
  'global-h': [
    view('{row()}', { top: 'const row = () => »<b>{[1].map((n) => <i />)}</b>' }),
    view('{this.cell()}', { members: 'mixins: [{ methods: { cell(part = »<b />) { return part } } }],' }),
    whole('export default { render: function () { return »<b /> } }'),
    view('{row()}', { top: "import { h } from 'vue'\nconst row = () => <b />" }),
    view('{row()}', { top: 'const row = () => <b />', options: { compositionAPI: 'native' } }),
    whole('export default { render: (h) => <b /> }', { options: { injectH: false } }),
  ],
  'injected-h': [
    whole('export default { »setup() { return () => <b /> } }'),
    view('<b />', { body: 'const »h = this.$createElement' }),
    view('{cells.name()}', { top: 'const cells = { »name() { return <b /> } }' }),
    view('{new Cell().draw()}', { top: 'class Cell { »draw() { return <b /> } }' }),
    view('{column.render(1)}', { top: 'const column = { »render(text) { return <b>{text}</b> } }' }),
    view('<Box h={1} />', { top: 'const Box = ({ props: { »h } }) => <b title={h} />' }),
    view('{Cell.prototype.draw.call(this)}', { top: 'class Cell { draw() { return <b /> } }' }),
    view('{cells.name.call(this)}', { top: 'const cells = { name() { return <b /> } }' }),
    whole('export default { setup() { return () => <b /> } }', { options: { compositionAPI: 'native' } }),
    whole("import { h } from 'vue'\nexport default { setup: () => () => <b /> }"),
  ],
  'spread-changed': [
    view('<p key={this.n} »{...shared} onClick={this.f} />', { top: TOP_CLICK }),
    view('<p key={this.n} »on={shared.on} vOn:click={this.f} />', { top: TOP_CLICK }),
    view('<p »{...shared} onClick={this.f} /><b {...shared} />', { body: TOP_CLICK }),
    view('<p key={this.n} »on={this.own} onClick={this.f} />', {
      members: 'computed: { own() { return { click: this.g } } },',
    }),
    view('<Probe »{...shared} />', { top: "const shared = { attrs: { label: 'a' } }" }),
    view('<p »on={frozen} />', { top: 'const frozen = Object.freeze({ click: log })' }),
    view('<Probe {...shared} id="a" /><p {...shared} />', { top: "const shared = { attrs: { label: 'a' } }" }),
    view('<Own {...shared} />', {
      top: "const shared = { attrs: { id: 'a' } }, Own = { props: ['b'], render: (h) => <b /> }",
    }),
    view('<p {...shared} onClick={this.f} />', { body: TOP_CLICK }),
    view('<p onClick={this.f} {...shared} />', { top: TOP_CLICK }),
    view('<p {...shared} title="a" />', { top: TOP_CLICK }),
    view('<p {...make()} onClick={this.f} />', { top: "const make = () => ({ on: { click: () => log('made') } })" }),
  ],
  'spread-merged': [
    "<Card scopedSlots={{ head: () => 'a' }} »scopedSlots={{ default: () => 'b' }} />",
    "<Card {...{ scopedSlots: { head: () => 'a' } }} »scopedSlots={{ default: () => 'b' }} />",
    view('<p {...red} »{...{ staticStyle: { top: 0 } }} />', { top: "const red = { staticStyle: { color: 'red' } }" }),
    "<Card {...{ scopedSlots: { head: () => 'a' } }} scopedSlots={{ head: () => 'b' }} />",
    "<Card {...{ class: 'a' }} scopedSlots={{ head: () => 'b' }} />",
  ],
  'style-string': [
    view('<p »style="color: red" {...data} />', { body: "const data = { style: { top: '1px' } }" }),
    '<p style={{ top: 0 }} »{...{ style: `left: ${this.n}px` }} />',
    '<p style="color: red" {...{ class: "a" }} />',
    "<p style={{ color: 'red' }} {...{ style: { top: 0 } }} />",
  ],
  'missing-listener': [
    '<p onClick={this.f} »on={{ click: undefined }} />',
    '<p on={{ click: this.f }} »onClick={this.on ? undefined : this.g} />',
    '<input vModel={this.text} »onInput={this.on ? undefined : this.g} />',
    '<p onClick={undefined} on={{ click: this.f }} />',
    '<p class="a" {...{ class: undefined }} />',
  ],
  'listener-wrapped': [
    wrapping('{log((<b »on={this.$listeners} />).data.on.click === this.$listeners.click)}'),
    wrapping('{log((<b »{...{ class: "a", on: { ...this.$listeners } }} />).data.on.click === this.$listeners.click)}'),
    wrapping('{log((<b {...{ on: this.$listeners }} />).data.on.click === this.$listeners.click)}'),
  ],
  'listeners-merged': [
    view('<p onClick={this.f} »{...{ on: { click: this.g } }} />', { options: { mergeListeners: true } }),
    view('<p onKeyup={this.f} {...{ on: { click: this.g } }} />', { options: { mergeListeners: true } }),
    '<p onClick={this.f} {...{ on: { click: this.g } }} />',
  ],
  'flat-spread': [
    view('<p »{...this.form} />', { options: { flatSpread: true } }),
    view("<p {...{ class: 'a', attrs: { id: 'b' } }} />", { options: { flatSpread: true } }),
    '<p {...this.form} />',
  ],
  'needs-this': [
    view('<Field />', { top: `${FIELD}\nconst Field = () => <input »vModel={store.name} />` }),
    view('{field(h)}', { top: `${FIELD}\nfunction field(h) { return <input »vModel={store.name} /> }` }),
    view('<Field />', {
      top: 'const Field = { functional: true, render(h) { return <input »vOn:keyup_enter={log} /> } }',
      steps: [['key', 'input', 'Enter']],
    }),
    view('<Field />', { top: "let name = 'a'\nconst Field = () => <input vModel={name} vOn:click_stop={log} />" }),
    view('{field.call(this, h)}', { top: `${FIELD}\nfunction field(h) { return <input vModel={store.name} /> }` }),
    '<input vModel={this.form.name} />',
  ],
  'model-value-kept': [
    '<input type="checkbox" »value="a" vModel={this.list} />',
    '<input type="checkbox" »true-value="a" vModel={this.text} />',
    '<input type="radio" »value={this.n} vModel={this.text} />',
    '<input type="checkbox" vModel={this.on} />',
  ],
  'model-value-read': [
    '<input type="checkbox" »domPropsValue="b" vModel={this.list} />',
    `<input type="radio" »{...{ attrs: { value: 'b' } }} vModel={this.text} />`,
    `<input type="radio" {...{ attrs: { name: 'b' } }} vModel={this.text} />`,
  ],
  'model-bound-type': [
    '<input »type={this.kind} vModel={this.on} />',
    "<input »{...{ attrs: { type: 'checkbox' } }} vModel={this.on} />",
    "<input type={this.on ? 'text' : 'password'} vModel={this.text} />",
    "<input {...{ attrs: { id: 'a' } }} vModel={this.text} />",
  ],
  'model-blur': [
    firing('<input »vModel_trim={this.text} />', 'blur', { body: "log('render')" }),
    firing('<input »vModel_number={this.text} />', 'blur', { body: "log('render')" }),
    firing('<input vModel_lazy={this.text} />', 'blur', { body: "log('render')" }),
    emitting('<Probe vModel_trim={this.text} />', 'input', ' b '),
  ],
  'model-listener': [
    '<input vModel={this.text} »{...{ on: { input: this.f } }} />',
    '<input vModel={this.text} on={{ input: this.f }} />',
  ],
  'model-direct': [
    view('<input »vModel_direct={this.text} />', {
      steps: [
        ['fire', 'input', 'compositionstart'],
        ['type', 'input', 'z'],
      ],
    }),
    '<textarea vModel={this.text} />',
  ],
  'handler-arguments': [
    emitting('<Probe »vOn:save_exact={this.both} />', 'save', 1, 2),
    emitting('<Probe »vOn:save_exact={(...all) => log(all)} />', 'save', 1, 2),
    emitting('<Probe vOn:save_exact={(one) => log(one)} />', 'save', 1, 2),
    emitting('<Probe vOn:save_once={this.both} />', 'save', 1, 2),
    '<p vOn:click_stop={this.both} />',
  ],
  'handler-missing': [
    '<p »vOn:click_stop={this.on ? undefined : this.f} />',
    '<p »vOn:click_stop={[this.f, this.g]} />',
    '<p vOn:click_stop={this.on ? this.g : this.f} />',
  ],
  'listener-repeated': [
    '<p vOn:click_once={this.f} »vOn:click_once={this.g} />',
    '<p vOn:click={this.f} vOn:click_stop={this.g} />',
  ],
  'native-kept': [
    '<Probe »vOn:click_native_once={this.f} />',
    '<Probe vOn:click_native_stop={this.f} />',
    '<p vOn:click_once={this.f} />',
  ],
  'key-ignored': [
    '<input »vOn:change_enter={this.f} />',
    emitting('<Probe »vOn:save_enter={this.f} />', 'save', {}),
    view('<p vOn:mousedown_enter={this.f} vOn:mousedown_left={this.g} />', { steps: [['mouse', 'p', 'mousedown']] }),
    view('<input vOn:keyup_enter={this.f} />', {
      steps: [
        ['key', 'input', 'a'],
        ['key', 'input', 'Enter'],
      ],
    }),
  ],
}
