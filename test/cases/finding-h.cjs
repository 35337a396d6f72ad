// JSX works wherever it is written, with no option set, and the vnode belongs to the right component.
const { program, all } = require('../support/define.cjs')

const inP = { html: '<p><b></b></p>' }

module.exports = [
  program('render as an arrow with no parameter', 'export default { render: () => <p><b /></p> }', inP),
  program('render as a function property', 'export default { render: function () { return <p><b /></p> } }', inP),
  program('method as a function property', 'export default { methods: { m: function () { return <b /> } }, render() { return <p>{this.m()}</p> } }', inP),
  program('module-level helper', 'function part() { return <b /> }\nconst other = () => <i />\nexport default { render() { return <p>{part()}{other()}</p> } }', { html: '<p><b></b><i></i></p>' }),
  program('method of a plain object', 'const columns = { name() { return <b /> } }\nexport default { render() { return <p>{columns.name()}</p> } }', inP),
  program('method of a plain class', 'class Cell { draw() { return <b /> } static empty() { return <i /> } }\nexport default { render() { return <p>{new Cell().draw()}{Cell.empty()}</p> } }', { html: '<p><b></b><i></i></p>' }),
  program('a render method whose first argument is data', 'const column = { render(text) { return <b>{text}</b> } }\nexport default { render() { return <p>{column.render("a")}</p> } }', { html: '<p><b>a</b></p>' }),
  program('a variable named h that is not a function', 'export default { render() { const h = 9; return <p>{[h, 10].map((h) => <b>{h}</b>)}</p> } }', { html: '<p><b>9</b><b>10</b></p>' }),
  program('h declared by the user in the method', 'export default { methods: { m() { const h = this.$createElement; return <b>{h("i")}</b> } }, render() { return <p>{this.m()}</p> } }', { html: '<p><b><i></i></b></p>' }),
  program('class field and constructor', 'class Base {}\nclass View extends Base { tail = () => <i />; constructor() { super(); this.head = () => <b /> } }\nexport default { render() { const view = new View(); return <p>{view.head()}{view.tail()}</p> } }', { html: '<p><b></b><i></i></p>' }),
  program('default parameter value', 'export default { methods: { m(part = <b />) { return part } }, render() { return <p>{this.m()}</p> } }', inP),
  program('the preset listed twice', 'export default { methods: { m() { return <b /> } }, render() { return <p>{this.m()}</p> } }', { twice: true, ...inP }),
  program('preset-env running first', 'const Tag = () => <i />\nexport default { methods: { m() { return <b /> } }, render() { return <p>{[1].map(() => this.m())}<Tag /></p> } }', { after: ['@babel/preset-env'], html: '<p><b></b><i></i></p>' }),
  program('a method called from an event, outside any render', 'export default { data: () => ({ n: 0 }), methods: { open() { this.note = <b ref="note" />; this.n++ } }, render() { return <p title={this.n} onClick={this.open}>{this.note}</p> } }', { options: { compositionAPI: true }, vue: 2.7, steps: [['click', 'p'], ['refs']], html: '<p title="1"><b></b></p>', log: ['["note:b"]'] }),
  program('a helper sees the local components and refs of its caller', 'const part = () => <local ref="mine" />\nexport default { components: { local: Counter }, render() { return <p>{part()}</p> } }', { steps: [['refs']], html: '<p><button>0</button></p>', log: ['["mine:component"]'] }),
  program('a capitalised factory is not made a component', 'const Make = (text) => ({ render() { return <b>{text}</b> } })\nconst Made = Make("a")\nexport default { render() { return <p><Made /></p> } }', { html: '<p><b>a</b></p>' }),
  program('a capitalised arrow that takes h', 'const Cell = (h, text) => <b>{text}</b>\nexport default { render(h) { return <p>{Cell(h, "a")}</p> } }', { html: '<p><b>a</b></p>' }),
  program('a capitalised arrow that is called', 'export default { render() { const Label = () => <b />; return <p>{Label()}</p> } }', inP),
  program('destructuring an arrow', 'const { length } = (a) => a\nexport default { render() { return <p>{length}</p> } }', { html: '<p>1</p>' }),
  ...all({ vue: 2.7 }, [
    program('setup with no option', 'import { ref } from "vue"\nexport default { setup() { const n = ref(0); return () => <a onClick={() => n.value++}>{n.value}</a> } }', { steps: [['click', 'a']], html: '<a>1</a>' }),
    program('setup as an arrow, Vue imported as a namespace', 'import * as V from "vue"\nexport default V.defineComponent({ setup: () => { const n = V.ref(1); return () => <a>{n.value}</a> } })', { html: '<a>1</a>' }),
    program('JSX made by a handler in setup, after an await', 'import { shallowRef } from "vue"\nexport default { components: { local: Counter }, setup() { const note = shallowRef(); const open = async () => { await null; note.value = <local /> }; return () => <p onClick={open}>{note.value}</p> } }', { steps: [['click', 'p'], ['fire', 'p', 'focus']], html: '<p><button>0</button></p>' }),
    program('a scoped slot written in setup belongs to its author', 'export default { components: { local: Counter }, setup() { return () => <Shell><Card scopedSlots={{ head: () => <local /> }} /></Shell> } }', { html: '<aside><article><header><button>0</button></header></article></aside>' }),
    program('vModel in setup', 'import { ref, reactive } from "vue"\nexport default { setup() { const s = ref("a"), form = reactive({ l: [] }); return () => <p><input id="s" vModel_trim={s.value} /><input id="l" type="checkbox" value="x" vModel={form.l} /><b>{s.value}{form.l.join()}</b></p> }, updated() { log(this.$el.textContent) } }', { steps: [['type', '#s', ' b '], ['check', '#l']], log: ['b', 'bx'] }),
    program('key modifier in setup', 'export default { setup: () => () => <input vOn:keyup_enter={log} /> }', { steps: [['key', 'input', 'a'], ['key', 'input', 'Enter']], log: ['keyup'] }),
  ]),
  program('vModel and vOn in a functional component', 'const Field = ({ props }) => <input vModel_number={props.form.n} vOn:keyup_esc={log} />\nexport default { data: () => ({ form: { n: 0 } }), render() { return <p><Field form={this.form} />{typeof this.form.n}{this.form.n}</p> } }', { steps: [['type', 'input', '4'], ['key', 'input', 'Escape']], html: '<p><input .value="4"></input>number4</p>', log: ['keyup'] }),
]
