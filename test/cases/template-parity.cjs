// What a template can say, JSX can say, on Vue 2 and on Vue 3.
const { twin, program, all } = require('../support/define.cjs')

const both = [
  twin('vModel radio', '<p><input id="a" type="radio" value="a" vModel={this.s} /><input id="b" type="radio" value="b" vModel={this.s} /></p>', '<p><input id="a" type="radio" value="a" v-model="s"><input id="b" type="radio" value="b" v-model="s"></p>', { s: 'a' }, ['check', '#b']),
  twin('vModel checkbox list', '<input type="checkbox" value="x" vModel={this.l} />', '<input type="checkbox" value="x" v-model="l">', { l: ['w'] }, ['check', 'input'], ['check', 'input', false]),
  twin('vModel true-value', '<input type="checkbox" true-value="y" false-value="n" vModel={this.s} />', '<input type="checkbox" true-value="y" false-value="n" v-model="s">', { s: 'n' }, ['check', 'input']),
  twin('vModel with a bound type', '<input type={this.t} vModel={this.v} />', '<input :type="t" v-model="v">', { t: 'checkbox', v: false }, ['check', 'input']),
  twin('vOn object', '<Probe vOn={{ a: log, b: log }} />', '<Probe v-on="{ a: log, b: log }" />', {}, ['emit', 'a', 1], ['emit', 'b', 2]),
  twin('vBind object', '<p vBind={this.o} />', '<p v-bind="o" />', { o: { id: 'a', class: 'c' } }, ['set', 'o', { title: 't' }]),
  twin('vOn once and capture', '<p vOn:click_capture={() => log("outer")}><a vOn:click_once={log} /></p>', `<p @click.capture="log('outer')"><a @click.once="log" /></p>`, {}, ['click', 'a'], ['click', 'a']),
  twin('vOn exact', '<a vOn:click_ctrl_exact={log} />', '<a @click.ctrl.exact="log" />', {}, ['click', 'a'], ['click', 'a', { ctrlKey: true }], ['click', 'a', { ctrlKey: true, shiftKey: true }]),
  twin('vOn named key', '<input vOn:keyup_page-down={log} />', '<input @keyup.page-down="log">', {}, ['key', 'input', 'a'], ['key', 'input', 'PageDown']),
  twin('vOn keeps every argument', '<Probe vOn:done_once={log} />', '<Probe @done.once="log" />', {}, ['emit', 'done', 1, 2], ['emit', 'done', 3]),
  twin('modifiers on a plain listener', '<p onClick={() => log("outer")}><a onClick_stop={log} /><b onClick:prevent={log} /><input onKeyup_enter={log} /></p>', `<p @click="log('outer')"><a @click.stop="log" /><b @click.prevent="log" /><input @keyup.enter="log"></p>`, {}, ['click', 'a'], ['click', 'b'], ['key', 'input', 'a'], ['key', 'input', 'Enter']),
  twin('v-html and v-text', '<div><p v-html={this.s} /><b vText={this.s} /></div>', '<div><p v-html="s" /><b v-text="s" /></div>', { s: '<i>x</i>' }, ['set', 's', null]),
  twin('v-if chain', '<p>\n<a v-if={this.n === 1} />\n<b v-else-if={this.n === 2} />\n{/* otherwise */}\n<i v-else /></p>', '<p><a v-if="n === 1" /><b v-else-if="n === 2" /><i v-else /></p>', { n: 1 }, ['set', 'n', 2], ['set', 'n', 3]),
  twin('v-if guards its own attributes', '<p><a v-if={this.o} id={this.o.id} /></p>', '<p><a v-if="o" :id="o.id" /></p>', { o: null }, ['set', 'o', { id: 'k' }]),
  twin('v-if keeps the state of its siblings', '<p><Counter id="a" v-if={this.on} /><Counter id="b" /></p>', '<p><Counter id="a" v-if="on" /><Counter id="b" /></p>', { on: true }, ['click', '#b'], ['set', 'on', false]),
  twin('template with v-if', '<p><template v-if={this.on}><a /><b /></template></p>', '<p><template v-if="on"><a /><b /></template></p>', { on: true }, ['set', 'on', false]),
  twin('fragments', '<p><><a />{this.on && <><b />x</>}</></p>', '<p><a /><template v-if="on"><b />x</template></p>', { on: true }, ['set', 'on', false]),
  twin('v-slots', '<Card v-slots={{ head: ({ n }) => <b>{n}</b> }}><i>{this.k}</i></Card>', '<Card><template #head="{ n }"><b>{{ n }}</b></template><i>{{ k }}</i></Card>', { k: 1 }, ['set', 'k', 2]),
  twin('object child as slots', '<Card>{{ head: () => <b />, default: ({ n }) => n }}</Card>', '<Card><template #head><b /></template><template #default="{ n }">{{ n }}</template></Card>'),
  twin('component is', '<p><component is={this.tag} id="k" /></p>', '<p><component :is="tag" id="k" /></p>', { tag: 'b' }, ['set', 'tag', 'Counter']),
  program('vModel through a TypeScript cast', 'export default { data: () => ({ s: "a" }), updated() { log(this.s) }, render(this: any) { return <input vModel={this.s! as string} /> } }', { ts: true, steps: [['type', 'input', 'b']], log: ['b'] }),
  program('vModel on a variable', 'let s = "a"\nexport default { render() { return <input vModel={s} onChange={() => log(s)} /> } }', { steps: [['type', 'input', 'b'], ['fire', 'input', 'change']], log: ['b'] }),
]

module.exports = [
  ...all({ vue: 'any' }, both),
  twin('directive argument and array value', '<p vMark:top={[1, 2]} />', '<p v-mark:top="[1, 2]" />'),
  twin('vModel with an argument is .sync', '<Probe vModel:open={this.on} />', '<Probe :open.sync="on" />', { on: false }, ['emit', 'update:open', true]),
  twin('native with once', '<Probe vOn:click_native_once={log} onKeyup:native={log} />', '<Probe @click.native.once="log" @keyup.native="log" />', {}, ['click', 'section'], ['click', 'section'], ['key', 'section', 'a']),
  program('a slot with no parameter also reaches $slots', 'const Old = { render() { return <p>{this.$slots.head}</p> } }\nexport default { render() { return <Old v-slots={{ head: () => <b /> }} /> } }', { html: '<p><b></b></p>' }),
  program('a fragment as the root of a functional component', 'const Pair = () => <><a /><b /></>\nexport default { render() { return <p><Pair /></p> } }', { html: '<p><a></a><b></b></p>' }),
]
