// More places where JSX can be written, and more things that `h` can be.
const { program, all } = require('../support/define.cjs')

const shows = (name, source, html, rest) => program(name, source, { html, ...rest })
const inP = '<p><b></b></p>'

module.exports = [
  shows('a generator', 'function* rows() { yield <b /> }\nexport default { render() { return <p>{[...rows()]}</p> } }', inP),
  shows('a getter of a plain object', 'const o = { get part() { return <b /> } }\nexport default { render() { return <p>{o.part}</p> } }', inP),
  shows('a class field that is JSX', 'class V { part = <b /> }\nexport default { render() { return <p>{new V().part}</p> } }', inP),
  shows('an argument of super()', 'class A { constructor(x) { this.x = x } }\nclass B extends A { constructor() { super(<b />) } }\nexport default { render() { return <p>{new B().x}</p> } }', inP),
  shows('a private method', 'class V { #m() { return <b /> } m() { return this.#m() } }\nexport default { render() { return <p>{new V().m()}</p> } }', inP),
  shows('a default parameter of a helper', 'const wrap = (x = <b />) => <p>{x}</p>\nexport default { render: () => wrap() }', inP),
  shows('a default parameter in render', 'export default { render(h, extra = <b />) { return <p>{extra}</p> } }', inP),
  shows('a computed key of a method', 'export default { render() { const o = { [(<b />).tag]() {} }; return <p>{Object.keys(o)}</p> } }', '<p>b</p>'),
  shows('data as an arrow', 'export default { components: { local: Counter }, data: () => { const n = <local />; return { get: () => n } }, render() { return <p>{this.get()}</p> } }', '<p><button>0</button></p>'),
  shows('a computed arrow read by a child', 'const Kid = { render() { return <i>{this.$parent.c}</i> } }\nexport default { components: { local: Counter }, computed: { c: () => <local /> }, render() { return <p><Kid /></p> } }', '<p><i><button>0</button></i></p>'),
  shows('columns in data belong to their author', 'const Grid = { props: ["cols"], render() { return <p>{this.cols.map((c) => c.render(1))}</p> } }\nexport default { components: { local: Counter }, data() { return { cols: [{ render: () => <local /> }, { render(n) { return <local id={n} /> } }, { render: function () { return <local /> } }] } }, render() { return <Grid cols={this.cols} /> } }', '<p><button>0</button><button id="1">0</button><button>0</button></p>'),
  shows('a column whose render takes a callback', 'const column = { render(pick) { return <b onClick={pick} /> } }\nexport default { render() { return <p>{column.render(log)}</p> } }', inP, { steps: [['click', 'b']], log: ['click'] }),
  shows('a plain object with a data method', 'const source = { data() { return <b /> } }\nexport default { render() { return <p>{source.data()}</p> } }', inP),
  shows('a slot inside a helper belongs to its caller', 'const part = () => <Card scopedSlots={{ head: () => <local /> }} />\nexport default { components: { local: Counter }, render() { return part() } }', '<article><header><button>0</button></header></article>'),
  shows('a function made once serves whoever is rendering', 'let made\nconst get = () => (made ??= () => <local />)\nconst A = { components: { local: Counter }, render: () => get()() }, B = { components: { local: Probe }, render: () => get()() }\nexport default { render() { return <p><A /><B /></p> } }', '<p><button>0</button><section>{}</section></p>'),
  shows('a function that is put among the methods', 'function open() { this.note = <b />; this.n++ }\nexport default { data: () => ({ n: 0 }), methods: { open }, render() { return <p title={this.n} onClick={this.open}>{this.note}</p> } }', '<p title="1"><b></b></p>', { steps: [['click', 'p']] }),
  shows('h is a height parameter', 'const box = (w, h) => <b title={w * h} />\nconst bar = (h) => <i title={h} />\nexport default { render() { return <p>{box(2, 3)}{bar(4)}</p> } }', '<p><b title="6"></b><i title="4"></i></p>'),
  shows('h is a height in the module', 'const h = 7\nexport default { methods: { m() { return <b>{h}</b> } }, render() { return <p>{this.m()}{h}</p> } }', '<p><b>7</b>7</p>'),
  shows('h is declared after the JSX', 'export default { data: () => ({ y: 2 }), render() { const a = <b />; const h = this.y; return <p title={h}>{a}</p> } }', '<p title="2"><b></b></p>'),
  shows('h is being made from JSX', 'export default { render() { const h = [1].map(() => <b />); return <p>{h}</p> } }', inP),
  shows('h is one of several handlers', 'export default { render(h) { return <p>{[log].map((h) => <b onClick={h} />)}</p> } }', inP, { steps: [['click', 'b']], log: ['click'] }),
  shows('h is the variable of a loop', 'export default { render(h) { const out = []; for (const h of [log]) out.push(<b title={typeof h} />); return <p>{out}</p> } }', '<p><b title="function"></b></p>', { log: [] }),
  shows('h is a formatting function', 'const h = (text) => text.toUpperCase()\nconst part = () => <b>{h("a")}</b>\nexport default { render() { return <p>{part()}</p> } }', '<p><b>A</b></p>'),
  shows('h is a callback', 'export default { methods: { m(h) { return <b onClick={() => h("a")} /> } }, render() { return <p>{this.m(log)}</p> } }', inP, { steps: [['click', 'b']], log: ['a'] }),
  shows('h is some other function, given or imported', 'import { log as h } from "fixtures"\nconst shout = (h) => <b>{h("x")}</b>, round = (h, n) => <i>{h(n)}</i>, plain = () => <u />\nexport default { render() { return <p>{shout((s) => s + "!")}{round(Math.floor, 1.5)}{plain()}</p> } }', '<p><b>x!</b><i>1</i><u></u></p>', { log: [] }),
  shows('h is destructured in a functional component', 'const Box = ({ props: { h } }) => <b title={h} />\nexport default { render() { return <p><Box h={1} /></p> } }', '<p><b title="1"></b></p>'),
  shows('h is a caught error', 'export default { render() { try { throw log } catch (h) { return <p><b /></p> } } }', inP, { log: [] }),
  shows('names like the generated ones stay the user’s', 'const _h = 1, _value = 2, _event = 3, _args = 4, _mergeProps = 5, _make = 6\nconst part = (o) => <input {...{ class: "c" }} vModel={o[_value]} vOn:click_stop={() => log(_h, _event, _args, _mergeProps, _make, o)} />\nexport default { data: () => ({ o: {} }), render() { return part(this.o) } }', '<input class="c" .value="x"></input>', { steps: [['type', 'input', 'x'], ['click', 'input']], log: ['1 3 4 5 6 {"2":"x"}'] }),
  shows('a method calls h by name', 'const mixin = { methods: { m() { return <b>{h("i")}</b> } } }, plain = { m() { return <u>{h("s")}</u> } }\nexport default { mixins: [mixin], render() { return h("p", [this.m(), plain.m(), <a />]) } }', '<p><b><i></i></b><u><s></s></u><a></a></p>'),
  shows('a functional arrow calls h by name', 'const Tag = () => <b>{h("i")}</b>\nexport default { render() { return <p><Tag /></p> } }', '<p><b><i></i></b></p>'),
  shows('a capitalised arrow given to map', 'const Row = (n) => <b>{n}</b>\nexport default { render() { return <p>{[1].map(Row)}</p> } }', '<p><b>1</b></p>'),
  shows('a factory whose render is an arrow', 'export const Make = () => ({ render: () => <b /> })\nconst make = [Make][0], Made = make()\nexport default { render() { return <p><Made /></p> } }', inP),
  shows('a functional arrow behind a cast', 'const Tag = ((_: unknown) => <b />) as any\nexport default { render(this: any) { return <p><Tag /></p> } }', inP, { ts: true }),
  shows('a lower-case import survives TypeScript', 'import { Counter as counter } from "fixtures"\nimport { Probe as probeTag } from "fixtures"\nexport default { render() { return <p><probeTag /></p> } }', '<p><section>{}</section></p>', { ts: true, vue: 'any' }),
  shows('vModel in a loop, beside preset-env', 'export default { data: () => ({ l: ["a", "b"] }), render() { const out = []; for (let i = 0; i < 2; i++) out.push(<input id={"i" + i} vModel={this.l[i]} />); return <p title={this.l.join()}>{out}</p> } }', '<p title="z,b"><input id="i0" .value="z"></input><input id="i1" .value="b"></input></p>', { vue: 'any', before: ['@babel/preset-env'], steps: [['type', '#i0', 'z']] }),
  program('JSX with no component says what to do', 'let message\ntry { <b /> } catch (error) { message = error.message }\nexport default { render() { return <p>{/render.*no-component/.test(message) && "told"}</p> } }', { html: '<p>told</p>' }),
  ...all({ vue: 2.7 }, [
    shows('a composable’s handler after an await', 'import { shallowRef, h } from "vue"\nfunction useNote() { const note = shallowRef(); return { note, open: async () => { await null; note.value = <local /> } } }\nexport default { components: { local: Counter }, setup() { const { note, open } = useNote(); return () => <p onClick={open}>{note.value}{h("i")}</p> } }', '<p><button>0</button><i></i></p>', { steps: [['click', 'p'], ['fire', 'p', 'focus']] }),
    shows('with compositionAPI, any function may call h', 'const part = (): unknown => h("i")\nexport default { setup: () => () => <p {...{ class: "a" }}>{part()}</p> }', '<p class="a"><i></i></p>', { ts: true, options: { compositionAPI: true } }),
    shows('each instance of a setup keeps its own h', 'const Kid = { setup: () => () => <b ref="b" />, mounted() { log(this.$refs.b === this.$el) } }\nexport default { render() { return <p><Kid /><Kid /></p> } }', '<p><b></b><b></b></p>', { log: ['true', 'true'] }),
  ]),
]
