// The Vue 3 target: what works with @vue/babel-plugin-jsx, what does not, and Vue 2 spellings on Vue 3.
const { twin, program, all } = require('../support/define.cjs')

const dropIn = [
  twin('attributes, class and style', '<a id="x" class={["a", { b: this.on }]} style={{ top: this.y }} innerHTML={this.s} />', `<a id="x" :class="['a', { b: on }]" :style="{ top: y }" :innerHTML="s" />`, { on: false, y: '1px', s: '<b></b>' }, ['set', 'on', true], ['set', 'y', '2px']),
  twin('flat spread merges class and listeners', '<a class="a" onClick={() => log(1)} {...{ class: "b", id: "k", onClick: () => log(2) }} />', `<a class="a b" id="k" @click="log(1); log(2)" />`, {}, ['click', 'a']),
  twin('a prop named props or model', '<Probe props={this.o} model={this.o} />', '<Probe :props="o" :model="o" />', { o: { a: 1 } }),
  twin('several roots', '<><a />{this.n}<b /></>', '<a />{{ n }}<b />', { n: 1 }, ['set', 'n', 2]),
  twin('children are a lazy default slot', '<Card><i>{this.n}</i></Card>', '<Card><i>{{ n }}</i></Card>', { n: 1 }, ['set', 'n', 2]),
  twin('v-model and v-show', '<input v-model_trim={this.s} v-show={this.s !== "b"} />', `<input v-model.trim="s" v-show="s !== 'b'">`, { s: 'a' }, ['type', 'input', ' b ']),
  twin('v-model on a component', '<Probe v-model={this.s} v-model:open={this.on} />', '<Probe v-model="s" v-model:open="on" />', { s: 'a', on: false }, ['emit', 'update:modelValue', 'b'], ['emit', 'update:open', true]),
  twin('v-model array form', '<Probe v-model={[this.s, "label", ["trim"]]} />', '<Probe v-model:label.trim="s" />', { s: 'a' }, ['emit', 'update:label', ' b ']),
  twin('v-models', '<Probe v-models={[[this.s], [this.on, "open"]]} />', '<Probe v-model="s" v-model:open="on" />', { s: 'a', on: false }, ['emit', 'update:open', true]),
  twin('directive array form', '<p v-mark={[this.n, "top", ["a"]]} />', '<p v-mark:top.a="n" />', { n: 1 }, ['set', 'n', 2]),
  program('a variable holding slots, or a vnode', 'export default { render() { const slots = { default: () => <i /> }, node = <b />; return <p><Shell>{slots}</Shell><Shell>{node}</Shell></p> } }', { html: '<p><aside><i></i></aside><aside><b></b></aside></p>' }),
  program('a variable reassigned to wrap itself', 'export default { render() { let x = <b />; x = <Shell>{x}</Shell>; return x } }', { html: '<aside><b></b></aside>' }),
  program('a function is a component, with props first', 'const Tag = (props, { slots }) => <b>{props.text}{slots.default()}</b>\nexport default () => <p><Tag text="a">b</Tag></p>', { html: '<p><b>ab</b></p>' }),
  program('KeepAlive and Teleport', 'import { KeepAlive, Teleport } from "vue"\nexport default { data: () => ({ on: true }), render() { return <p><Teleport to="body" disabled><KeepAlive>{this.on ? <Counter /> : <Probe />}</KeepAlive></Teleport></p> } }', { steps: [['click', 'button'], ['set', 'on', false], ['set', 'on', true]], html: '<p><button>1</button></p>' }),
  program('option isCustomElement', 'export default { render() { return <x-tag a="1"><b /></x-tag> } }', { options: { isCustomElement: (tag) => tag.startsWith('x-') }, html: '<x-tag a="1"><b></b></x-tag>' }),
  program('option transformOn', 'export default { render() { return <a on={{ click: log }} /> } }', { options: { transformOn: true }, steps: [['click', 'a']], log: ['click'] }),
  program('option mergeProps: false', 'export default { render() { return <a class="a" {...{ class: "b" }} /> } }', { options: { mergeProps: false }, html: '<a class="b"></a>' }),
]

const mended = [
  twin('built-in components in lower case', '<p><keep-alive><Counter /></keep-alive><transition><b /></transition></p>', '<p><keep-alive><Counter /></keep-alive><transition><b /></transition></p>'),
  twin('MathML', '<math><mi>x</mi></math>', '<math><mi>x</mi></math>'),
  twin('directive argument by colon', '<p v-mark:top_a={this.n} />', '<p v-mark:top.a="n" />', { n: 1 }),
  twin('dashed modifiers', '<p onClick={() => log("outer")}><a v-on-click_stop={log} /></p>', `<p @click="log('outer')"><a @click.stop="log" /></p>`, {}, ['click', 'a']),
  program('Fragment under another name', 'import { Fragment as F } from "vue"\nexport default { render() { return <p><F key="k"><a /><b /></F></p> } }', { html: '<p><a></a><b></b></p>' }),
  program('a variable wrapped deeper than one level', 'export default { render() { let x = <b />, depth = 0; x = <Shell><i>{depth++ < 3 ? x : "loop"}</i></Shell>; return x } }', { html: '<aside><i><b></b></i></aside>' }),
  program('await among the children of a component', 'import { shallowRef } from "vue"\nexport default { setup() { const node = shallowRef(); (async () => { node.value = <Shell><b>{await "x"}</b></Shell> })(); return () => <p>{node.value}</p> } }', { steps: [['fire', 'p', 'focus']], html: '<p><aside><b>x</b></aside></p>' }),
]

const vue2Syntax = [
  twin('vue2Syntax: prefixes', '<div><p domPropsInnerHTML={this.s} on-click={log} /><Probe propsLabel="a" nativeOnClick={log} /></div>', '<div><p v-html="s" @click="log" /><Probe label="a" @click="log" /></div>', { s: '<b></b>' }, ['click', 'p']),
  twin('vue2Syntax: nested spread', '<Probe class="a" {...this.data} on={{ saved: log }} />', '<Probe class="a b" label="l" id="k" @saved="log" />', { data: { class: 'b', props: { label: 'l' }, attrs: { id: 'k' } } }, ['emit', 'saved', 1]),
  twin('vue2Syntax: slots', '<div><Card><b slot="head" /><i /></Card><Card scopedSlots={{ head: ({ n }) => n }} /></div>', '<div><Card><template #head><b /></template><i /></Card><Card><template #head="{ n }">{{ n }}</template></Card></div>'),
  program('vue2Syntax: render(h) and functional arrows', 'const Tag = ({ props, children }) => <b>{props.text}{children}</b>\nexport default { render(h) { return <p><Tag text="a">b</Tag></p> } }', { html: '<p><b>ab</b></p>' }),
]

module.exports = all({ vue: 3 }, [...dropIn, ...mended, ...all({ options: { vue2Syntax: true } }, vue2Syntax)])
