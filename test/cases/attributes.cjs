// An attribute reaches the place that its author meant, and merging loses nothing and changes no input.
const { twin, program, all } = require('../support/define.cjs')

module.exports = [
  twin('a prop that starts with on', '<Probe online={this.up} once="yes" />', '<Probe :online="up" once="yes" />', { up: true }, ['set', 'up', false]),
  twin('a prop that starts with hook', '<Probe hooks={this.l} />', '<Probe :hooks="l" />', { l: ['a'] }),
  twin('a prop named model', '<Probe model={this.form} />', '<Probe :model="form" />', { form: { value: 1 } }),
  twin('props-model', '<Probe props-model={this.form} />', '<Probe :model="form" />', { form: { a: 1 } }),
  twin('underscores in names', '<Probe _id="1" row_key="k" on-row_saved={log} />', '<Probe _id="1" row_key="k" @row_saved="log" />', {}, ['emit', 'row_saved', 1]),
  twin('on as a string attribute', '<p on="left" />', '<p on="left" />'),
  twin('events named like vnode data', '<Probe onKey={log} onSlot={log} onClass={log} />', '<Probe @key="log" @slot="log" @class="log" />', {}, ['emit', 'key', 1], ['emit', 'slot', 2], ['emit', 'class', 3]),
  twin('event with a colon', '<Probe onUpdate:open={log} on-update:label={log} />', '<Probe @update:open="log" @update:label="log" />', {}, ['emit', 'update:open', 1], ['emit', 'update:label', 2], ['emit', 'update', 3]),
  twin('namespaced attribute', '<svg><use xlink:href={this.to} /></svg>', '<svg><use :xlink:href="to" /></svg>', { to: '#a' }),
  twin('attrs prefix forces an attribute', '<input attrsValue={this.s} />', '<input value="a">', { s: 'a' }),
  twin('backslash and entity in a string', '<input pattern="\\d+" title="a &amp; &quot;b&quot;" />', '<input pattern="\\d+" title="a &amp; &quot;b&quot;">'),
  program('a string over two lines', 'export default { render() { return <p title="a\n      b" /> } }', { html: '<p title="a b"></p>' }),
  program('an element as an attribute value', 'const Icon = { props: ["icon"], render() { return this.icon } }\nexport default { render() { return <p><Icon icon=<u /> /></p> } }', { html: '<p><u></u></p>' }),
  twin('vModel beside a spread of listeners', '<input vModel={this.s} {...{ on: { input: () => log(this.s) } }} />', '<input v-model="s" @input="log(s)">', { s: 'a' }, ['type', 'input', 'b']),
  program('scoped slots merge by name', 'export default { render() { const more = { scopedSlots: { default: () => <i /> } }; return <Card scopedSlots={{ head: () => <b /> }} {...more} /> } }', { html: '<article><header><b></b></header><i></i></article>' }),
  program('one spread object on two components', 'const shared = { attrs: { label: "a" } }\nexport default { render() { return <p><Probe {...shared} /><Probe {...shared} /></p> } }', { html: '<p><section>{"label":"a"}</section><section>{"label":"a"}</section></p>' }),
  program('a spread object is left as it was', 'const shared = { class: ["a"], on: { click: [log] } }\nexport default { mounted() { log(shared) }, render() { return <p {...shared} class="b" onClick={log} /> } }', { log: ['{"class":["a"],"on":{"click":["fn"]}}'] }),
  program('a __proto__ key stays data', 'const bad = JSON.parse(\'{"attrs":{"__proto__":{"title":"x"}},"__proto__":{"class":"y"}}\')\nexport default { mounted() { log(this.$el.title + this.$el.className, ({}).title ?? "clean") }, render() { return <p id="a" {...bad} /> } }', { log: [' clean'] }),
  ...all({ options: { mergeListeners: true } }, [
    program('mergeListeners: a listener before a literal spread', 'export default { render() { return <a onClick={() => log(1)} {...{ on: { click: () => log(2) } }} /> } }', { steps: [['click', 'a']], log: ['1', '2'] }),
    program('mergeListeners: a hook before a literal spread', 'export default { render() { return <p><a hookInsert={() => log(1)} {...{ hook: { insert: () => log(2) } }} /></p> } }', { log: ['1', '2'] }),
  ]),
  ...all({ options: { flatSpread: true } }, [
    twin('flatSpread: plain keys', '<input {...this.field} {...{ onInput: log, class: "b" }} class="a" />', '<input v-bind="field" class="b a" @input="log">', { field: { id: 'k', value: 'v' } }, ['type', 'input', 'z']),
    twin('flatSpread: vnode data still merges', '<Probe {...{ label: "a", props: { value: 1 }, on: { done: log } }} />', '<Probe label="a" :value="1" @done="log" />', {}, ['emit', 'done', 1]),
  ]),
]
