// More of the Vue 3 target, and of Vue 2 source on it.
const { twin, program, all } = require('../support/define.cjs')

const shows = (name, source, html, rest) => program(name, source, { html, ...rest })

const vue3 = [
  twin('a dynamic v-model argument keeps its modifiers', '<Probe v-model={[this.s, this.k, ["trim"]]} />', '<Probe v-model:[k].trim="s" />', { s: 'a', k: 'label' }, ['emit', 'update:label', ' b ']),
  twin('a dashed v-model argument', '<Probe v-model-label_trim={this.s} />', '<Probe v-model:label.trim="s" />', { s: 'a' }, ['emit', 'update:label', ' b ']),
  twin('v-model on a select, in array form', '<select v-model={[this.n, ["number"]]}><option>1</option><option>2</option></select>', '<select v-model.number="n"><option>1</option><option>2</option></select>', { n: 1 }, ['select', 'select', 1]),
  twin('a directive with modifiers and no value', '<p v-mark_a />', '<p v-mark.a />'),
  twin('a dashed component event', '<Probe vOn:row-click={log} />', '<Probe @row-click="log" />', {}, ['emit', 'row-click', 1]),
  shows('a directive that is a variable', 'const vOnOutside = { mounted: (el, { value }) => log(value) }\nexport default { render() { return <p v-on-outside={1} /> } }', '<p></p>', { log: ['1'] }),
  shows('Suspense with a fallback', 'import { Suspense } from "vue"\nconst Slow = { setup: () => new Promise(() => {}) }\nconsole.info = () => {}\nexport default { render() { return <p><Suspense v-slots={{ fallback: () => <i /> }}><Slow /></Suspense></p> } }', '<p><i></i></p>'),
  shows('the @jsx pragma', '/** @jsx make.node */\nimport { h } from "vue"\nconst make = { node: (tag, props, children) => h(tag, { ...props, id: "k" }, children) }\nexport default { render() { return <p><b /></p> } }', '<p id="k"><b id="k"></b></p>'),
  shows('option pragma, with TypeScript', 'import { h as make } from "vue"\nexport default { render() { return <p /> } }', '<p></p>', { ts: true, options: { pragma: 'make' } }),
  shows('option enableObjectSlots: false', 'export default { render() { const text = "a"; return <Shell>{text}</Shell> } }', '<aside>a</aside>', { options: { enableObjectSlots: false } }),
  shows('a spread object is left as it was', 'const shared = Object.freeze({ class: ["a"], style: [{ top: 0 }] })\nexport default { render() { return <p {...shared} /> } }', '<p class="a" style="top: 0px;"></p>'),
  shows('yield among the children of a component', 'function* make() { return <Shell><b>{yield}</b></Shell> }\nexport default { render() { const run = make(); run.next(); return run.next("x").value } }', '<aside><b>x</b></aside>'),
  shows('a variable wrapped in a loop', 'export default { render() { let x = <b />; for (const n of [1, 2]) x = n && <Shell>{n}{x}</Shell>; return x } }', '<aside>2<aside>1<b></b></aside></aside>'),
  shows('a fragment at the root has stable slots', 'export default { data: () => ({ n: 1 }), render() { return <><i>x</i>{this.n}<Shell><b /></Shell></> } }', '<i>x</i>2<aside><b></b></aside>', { options: { optimize: true }, steps: [['set', 'n', 2]], log: [] }),
  shows('vue2Syntax: a __proto__ key sets no prototype', 'const bad = JSON.parse(\'{"attrs":{"__proto__":{"title":"x"}}}\')\nexport default { render() { return <p {...bad} /> } }', '<p></p>', { options: { vue2Syntax: true } }),
  shows('v-slots with a name', 'export default { render() { return <p><Card v-slots:head={() => <b />} /><Shell v-slots:default={undefined} /></p> } }', '<p><article><header><b></b></header></article><aside></aside></p>'),
  shows('attributes fall through to an optimised root', 'const Kid = { render() { return <p class="a"><b>x</b></p> } }\nexport default { data: () => ({ o: { id: "a" } }), render() { return <Kid {...this.o} /> } }', '<p class="a" title="t"><b>x</b></p>', { steps: [['set', 'o', { title: 't' }]] }),
]

const vue2Source = [
  shows('h by name', 'export default { methods: { m() { return <b>{h("i", { attrs: { id: "k" } }, "x")}</b> } }, render(h) { return <p>{h(Card, [h("u", { slot: "head" }), this.m()])}</p> } }', '<p><article><header><u></u></header><b><i id="k">x</i></b></article></p>'),
  shows('$slots and $scopedSlots', 'const Kid = { render() { return <p>{this.$slots.default}{this.$slots.none || "-"}{this.$scopedSlots.row({ n: 1 })}</p> } }\nexport default { render() { return <Kid scopedSlots={{ row: ({ n }) => n }}><b /></Kid> } }', '<p><b></b>-1</p>'),
  shows('slots from variables and conditions', 'export default { data: () => ({ on: true }), render() { const head = <b slot="head" />; return <Card>{head}{this.on && <i slot="head" />}x</Card> } }', '<article><header><b></b></header>x</article>', { steps: [['set', 'on', false]] }),
  shows('functional options', 'const Tag = { functional: true, props: ["text"], render(h, { props, slots, data, listeners }) { return <b {...data}>{props.text}{slots().head}{typeof listeners.click}</b> } }\nexport default { render() { return <Tag text="a" id="k" class="c" onClick={log}><i slot="head" /></Tag> } }', '<b class="c" id="k">a<i></i>function</b>', { steps: [['click', 'b']], log: ['click'] }),
  shows('a Vue 3 functional component is left alone', 'const Tag = (props) => <b>{props.text}</b>, Two = ({ text }) => <i>{text}</i>\nexport default { render() { return <p><Tag text="a" /><Two text="b" /></p> } }', '<p><b>a</b><i>b</i></p>'),
  shows('vModel reaches value and input', 'const Old = { props: ["value"], emits: ["input"], render() { return <b onClick={() => this.$emit("input", "z")}>{this.value}</b> } }\nexport default { data: () => ({ s: "a" }), render() { return <Old vModel={this.s} /> } }', '<b>z</b>', { steps: [['click', 'b']] }),
]

module.exports = [
  ...all({ vue: 3 }, vue3),
  ...all({ vue: 3, options: { vue2Syntax: true } }, vue2Source),
  // The same source, on the Vue that it was written for.
  ...vue2Source.filter(({ name }) => !name.includes('Vue 3')),
]
