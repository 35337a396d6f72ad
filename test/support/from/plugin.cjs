// Source that `@vue/babel-plugin-jsx` compiles differently, and near misses.
const { view, whole } = require('./sample.cjs')

const fromVue = (names, jsx, rest) => view(jsx, { top: `import { ${names} } from 'vue'`, ...rest })
const withOptions = (options, jsx, rest) => view(jsx, { options, ...rest })
const optimized = (jsx, rest) => withOptions({ optimize: true }, jsx, { steps: [['set', 'on', false]], ...rest })

/** `Inner` is given a default slot. */
const wrapping = (jsx) =>
  view('<Inner>a</Inner>', { top: `const Inner = { setup: (props, { slots }) => () => ${jsx} }` })

const NAME = "import { ref } from 'vue'; const name = ref('a')"
const TIP = "const vTip = () => log('variable')"
const PAGER = `const Pager = { props: ['pageSize', 'onUpdate:pageSize'], render() {
  return <a onClick={() => [this['onUpdate:pageSize']].flat().forEach((listener) => listener(7))}>{this.pageSize}</a>
} }`
const OWN = '{ render() { return <q>{this.$slots.default?.()}</q> } }'

module.exports = {
  'child-assigned-later': [
    view('{card}', { body: 'let x = 1, card; if (this.on) { card = <Card>{»x}</Card>; x = 2 } else x = 3' }),
    view('{card}', { body: 'let x = 1, card; if (this.on) card = <Card>{x}</Card>; else x = 3' }),
    view('{card}', {
      body: 'let x = 1, card; switch (this.n) { case 1: card = <Card>{x}</Card>; break; default: x = 3 }',
    }),
    view('{x}', { body: 'let x = 1; if (this.on) return <Card>{x}</Card>; x = 2' }),
    view('{card}', { body: 'let x = 1; const card = <Card>{»x}</Card>; x = 2' }),
    view('{cards}', { body: 'const cards = []; let i; for (i = 0; i < 2; i++) cards.push(<Card>{»i}</Card>)' }),
    view('{cards}', { body: 'const cards = []; for (var n of [1, 2]) cards.push(<Card>{»n}</Card>)' }),
    view('{cards}', { body: 'let x = 0; const cards = [1, 2].map((n) => { x += n; return <Card>{»x}</Card> })' }),
    view('{cards}', { body: 'const cards = []; for (let i = 0; i < 2; i++) cards.push(<Card>{i}</Card>)' }),
    view('{card}', { body: 'let x = 1; x = 2; const card = <Card>{x}</Card>' }),
    view('{card}', { body: 'let x = 1; const card = <Card>a{x}</Card>; x = 2' }),
    view('{card}', { body: 'let x = 1; const card = <p>{x}</p>; x = 2' }),
    view('{x}', { body: "let x = 'a'; x = <Card>{x}</Card>; x = <Card>{x}</Card>" }),
    withOptions({ enableObjectSlots: false }, '{card}', { body: 'let x = 1; const card = <Card>{x}</Card>; x = 2' }),
  ],
  'wraps-itself': [
    view('{x}', { body: "let depth = 0, x = 'a'; »x = <Card><b>{depth++ < 3 && x}</b></Card>" }),
    view('{x}', { body: "let x = 'a'; x = <Card>b{x}</Card>" }),
    view('{x}', { body: "let x = 'a'; x = <Card>{String(x)}</Card>" }),
    view('{x}', { body: "let x = 'a'; x = <p><b>{x}</b></p>" }),
  ],
  'suspended-child': [
    view('{rows().next().value}', { top: 'function* rows() { return <Card>a{»yield 1}</Card> }' }),
    view('', { top: 'async function load() { return <Card><b>{»await 1}</b></Card> }' }),
    view('', { top: 'async function load() { return <Card title={await 1}>{String(await 1)}</Card> }' }),
    view('', { top: 'async function load() { return <p>{await 1}</p> }' }),
  ],
  'child-beside-slots': [
    "<Card v-slots={{ head: () => 'a' }}>»{() => 'b'}</Card>",
    "<Card v-slots={{ head: () => 'a' }}>»{{ default: () => 'b' }}</Card>",
    "<Card v-slots={{ head: () => 'a' }}>b</Card>",
  ],
  'slots-unpacked': [
    fromVue('Teleport', '<Teleport to="body" disabled>»{this.$slots}</Teleport>'),
    fromVue('Fragment', "<Fragment »v-slots={{ default: () => 'b' }}>a</Fragment>"),
    "<>»{() => 'a'}</>",
    wrapping('<>»{slots}</>'),
    wrapping('<>»{slots.default}</>'),
    fromVue('KeepAlive', '<KeepAlive »v-slots={{ default: () => <Card /> }} />'),
    fromVue('KeepAlive', '<KeepAlive>»{slots}</KeepAlive>', { body: 'const slots = { default: () => <Card /> }' }),
    fromVue('Teleport', '<Teleport to="body" disabled>»{() => <b />}</Teleport>'),
    '<p>»{() => <b />}</p>',
    wrapping('<>{slots.default()}</>'),
    '<p>{() => [<b />]}</p>',
    '<>{this.text}</>',
    fromVue('KeepAlive', '<KeepAlive>{() => <Card />}</KeepAlive>'),
    fromVue('Teleport', '<Teleport to="body" disabled><b /></Teleport>'),
  ],
  'slots-on-element': ["<p »v-slots={{ default: () => 'a' }} />", "<p v-slots={{ default: () => 'a' }}>b</p>"],
  'named-slot': ["<Card »v-slots:head={() => 'a'} />", "<Card v-slots:default={() => 'a'} />"],
  'slots-twice': [
    "<Card v-slots={{ head: () => 'a' }} »v-slots={{ default: () => 'b' }} />",
    '<Card v-slots={this.$slots} />',
  ],
  'empty-fragment': [
    '{log((»<></>).children)}',
    fromVue('Fragment', '{log((»<Fragment key="a" />).children)}'),
    '<>{null}</>',
  ],
  'renamed-built-in': [
    fromVue('Fragment as Group', '»<Group><b /></Group>'),
    fromVue('KeepAlive as Keep', "»<Keep><Card title={log('child')} /></Keep>{log('after')}"),
    fromVue('Fragment as _Fragment', '<_Fragment><b /></_Fragment>'),
    view('<Vue.Fragment><b /></Vue.Fragment>', { top: "import * as Vue from 'vue'" }),
  ],
  'own-built-in-name': [
    view('»<Fragment>a</Fragment>', { top: `const Fragment = ${OWN}` }),
    view('»<KeepAlive>a</KeepAlive>', { top: "import { Card as KeepAlive } from 'fixtures'" }),
    view('<Teleport>a</Teleport>', { top: `const Teleport = ${OWN}` }),
    '<Fragment>a</Fragment>',
  ],
  'unimported-built-in': [
    '»<keep-alive><Card /></keep-alive>',
    '»<Transition><b /></Transition>',
    fromVue('Transition', '<Transition><b /></Transition>'),
    view('<transition><b /></transition>', { members: 'components: { Transition: Card },' }),
  ],
  'mathml-tag': ['»<math>»<mi>x</mi></math>', '<svg><circle /></svg>'],
  'svg-variable': [view('»<mesh />', { top: 'const mesh = Card' }), view('<path />', { top: 'const path = Card' })],
  'namespaced-tag': ['»<a:b />', '<p xml:lang="en" />'],
  'new-syntax': ['<p »title=<b /> />', '<p »v-mark_a-b={1} />', '<p v-mark_a={1} />'],
  'dynamic-component': ['»<component is="b" />', view('<component />', { body: 'const component = Card' })],
  'element-is': ['»<p is="vue:Probe" />', '<p is="fancy-text" />'],
  'new-element': [
    view('»<search>{search.name}</search>', { top: 'const search = Card' }),
    view('<search />', { top: 'const search = Card' }),
  ],
  'global-tag': [
    view('»<Map />', { members: 'components: { Map: Card },' }),
    view('<Map />', { top: 'const Map = Card' }),
  ],
  'lone-spread': [
    view('<p »{...shared} />{log(shared)}', { top: "const shared = { class: ['a'] }" }),
    view('<p »{...shared} />', { top: 'const shared = { id: 0 }', body: 'shared.id = this.n' }),
    view('<p {...shared} id="a" />{log(shared)}', { top: "const shared = { class: ['a'] }" }),
    view('<p {...shared} />{log(shared)}', { top: "const shared = { class: 'a' }" }),
    view('<p {...own} />', { body: "const own = { class: ['a'] }" }),
    '<p {...this.form} />',
  ],
  'repeated-attribute': [
    '<Probe online={1} »online={2} />',
    '<Probe label="a" label="b" onClick={this.f} onClick={this.g} />',
    withOptions({ mergeProps: false }, '<Probe online={1} online={2} />'),
  ],
  'attribute-space': ['<p »title="a&#10;b" />', '<p »title="a\tb" />', '<p title="a\n  b &amp; \\d" />'],
  'listeners-order': [
    withOptions({ transformOn: true }, '<p onClick={this.f} »on={{ click: this.g }} />'),
    withOptions({ transformOn: true }, '<p on={{ click: this.g }} onClick={this.f} />'),
    withOptions({ transformOn: true }, '<p id="a" onKeyup={this.f} on={{ click: this.g }} />'),
    '<Probe onClick={this.f} on={{ click: this.g }} />',
  ],
  'listeners-replaced': [
    withOptions({ transformOn: true, mergeProps: false }, '<p »on={{ click: this.g }} onClick={this.f} />'),
    withOptions({ transformOn: true, mergeProps: false }, '<p on={{ click: this.g }} onKeyup={this.f} />'),
  ],
  'listener-modifiers': [
    '<p »onClick_stop={this.f} />',
    '<p »onClick:prevent={this.f} />',
    '<Probe onUpdate:open={this.f} />',
  ],
  'model-event': [
    view('<Probe v-model:page-size={this.n} »onUpdate:pageSize={this.f} />', {
      steps: [['emit', 'update:pageSize', 7]],
    }),
    view("<Probe v-models={[[this.n, 'page-size']]} »{...{ 'onUpdate:pageSize': this.f }} />", {
      steps: [['emit', 'update:pageSize', 7]],
    }),
    view('<Pager v-model:page-size={this.n} »on-update:page-size={this.f} />', { top: PAGER }),
    view('<Pager v-model:page-size={this.n} />', { top: PAGER }),
    view('<Pager v-model:page-size={this.n} onUpdate:page-size={this.f} />', { top: PAGER }),
    view('<Probe v-model:pageSize={this.n} »onUpdate:page-size={this.f} />', {
      steps: [['emit', 'update:pageSize', 7]],
    }),
    view('<Probe v-model:pageSize={this.n} onUpdate:pageSize={this.f} />', { steps: [['emit', 'update:pageSize', 7]] }),
  ],
  'model-modifiers-prop': [
    '<Probe »v-model:modelValue_trim={this.text} />',
    `<Probe »v-model={[this.text, 'modelValue', ['trim']]} />`,
    '<Probe v-model_trim={this.text} v-model:label_trim={this.kind} />',
    '<Probe v-model:modelValue={this.text} />',
  ],
  'model-bound-type': [
    `<input type="text" »{...{ type: 'checkbox' }} v-model={this.on} />`,
    "<input »{...{ type: 'checkbox' }} v-model={this.on} />",
    '<input type={this.kind} v-model={this.on} />',
    '<input {...this.form} v-model={this.text} />',
  ],
  'model-direct': [
    view('<input »v-model_direct={this.text} />', {
      steps: [
        ['fire', 'input', 'compositionstart'],
        ['type', 'input', 'z'],
      ],
    }),
    '<input v-model_trim={this.text} />',
  ],
  'model-argument-ignored': ['<input »v-model:a={this.text} />', '<input v-model:modelValue={this.text} />'],
  'model-off': [withOptions({ vModel: false }, '<input »v-model={this.text} />'), '<textarea v-model={this.text} />'],
  'modifiers-value': [
    '<input »v-model={[this.text, { trim: true }]} />',
    view('<Probe »v-model={[this.text, flags]} />', { body: 'const flags = { trim: true }' }),
    "<p »v-mark={[1, 'top', this.list]} />",
    '<p »v-mark={[1, [this.text]]} />',
    "<Probe »v-models={[[this.text, 'label', { trim: true }]]} />",
    view('<Probe v-model={[this.text, name]} />', { body: "const name = 'label'" }),
    "<p v-mark={[1, 'top', ['a']]} />",
    '<p v-mark={[1, { a: true }]} />',
  ],
  'modifiers-joined': [
    "<p »v-mark_a={[1, ['b']]} />",
    "<p »v-mark_a={[1, 'top']} />",
    '<p v-mark_a={[1]} />',
    "<p v-mark_a={[1, ['a']]} />",
  ],
  'array-value': [
    '<p »v-mark={[1, ...this.list]} />',
    view("<p »v-mark={[1, 'top'] as any} />", { ts: true }),
    '<p v-mark={[[1, ...this.list]]} />',
    '<p v-mark={this.list} />',
  ],
  'directive-no-value': ['<p »v-mark:top />', '<p »v-mark_a />', '<p v-mark />', '<p v-mark:top={1} />'],
  'directive-variable': [
    view('<p »v-mark />', { top: "const vMark = () => log('variable')" }),
    view('<p v-tip />', { top: TIP, members: 'directives: { tip: vTip },' }),
    whole(`${TIP}\nconst tip = <p v-tip />\nexport default { render: () => tip }`),
  ],
  'directive-name': [
    view('<p »vHTMLText />', { members: "directives: { htmlText: () => log('found') }," }),
    view('<p vMyTip v-i18n />', { members: "directives: { myTip: () => log('tip'), i18n: () => log('i18n') }," }),
  ],
  'argument-after-modifier': ['<p »v-mark_a:top={1} />', '<p v-mark:top_a={1} />'],
  'dashed-argument': [
    '<p »v-on-click={this.f} />',
    '<Probe »v-model-label={this.text} />',
    view('<p v-on-click={1} />', {
      top: "const vOnClick = () => log('own')",
      members: 'directives: { onClick: vOnClick },',
    }),
  ],
  'built-in-directive': [
    '<p »v-if={false} /><b »v-else />',
    '<p »v-once>{this.n}</p>',
    '<p »v-memo={[]}>{this.n}</p>',
    '<p »v-bind={this.form} />',
    '<p »vOn:click={this.f} />',
    '<p v-show={false} v-html={this.text} />',
  ],
  'text-object': [
    '<p »v-text={this.form} />',
    '<p »v-text={{ a: 1 }} />',
    view('<p »v-text={name} />', { top: NAME }),
    view('<p v-text={name.value} />', { top: NAME }),
    '<p v-text={this.form.name} />',
  ],
  'vue2-spelling': [
    withOptions({ vue2Syntax: true }, '<p »domPropsInnerHTML="a" />'),
    withOptions({ vue2Syntax: true }, '<p class="a" onClick={this.f} />'),
  ],
  'optimize-stale': [
    optimized('{this.on ? <p class="a" id={this.n} /> : »<p class="b" id={this.n} />}'),
    optimized('{pick()}', {
      body: 'const pick = () => { if (this.on) return <p><b title="a" /></p>; return <p>»<b id={this.n} /></p> }',
    }),
    optimized('{this.on ? <p class="a" /> : <p class="b" />}'),
    optimized('{this.on ? <p class="a" id={this.n} /> : <p class="a" id={this.text} />}'),
    optimized('{this.on ? <p key="a" class="a" id={this.n} /> : <p key="b" class="b" id={this.n} />}'),
    view('{this.on ? <p class="a" id={this.n} /> : <p class="b" id={this.n} />}', { steps: [['set', 'on', false]] }),
  ],
  'optimize-slot': [
    optimized('<Card>{»{ head: () => <b /> }}</Card>'),
    optimized('<Card v-slots={»{ head: () => <b /> }}>a</Card>'),
    optimized('<Card>{{ head: () => [<b />] }}</Card>'),
    optimized('<Card v-slots={{ head: () => <b /> }} />'),
  ],
}
