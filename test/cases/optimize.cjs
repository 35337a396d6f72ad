// Ways in which caching goes wrong. Every other group must also pass with { optimize: true }.
const { twin, program, all } = require('../support/define.cjs')

const fixed = '<ul class="x"><li>a</li><li>b</li></ul>'

module.exports = all({ vue: 'any', options: { optimize: true } }, [
  twin('a static tree in a list', `<div>{this.l.map((n) => <nav key={n}>${fixed}{n}</nav>)}</div>`, `<div><nav v-for="n in l" :key="n">${fixed}{{ n }}</nav></div>`, { l: [1, 2, 3] }, ['set', 'l', [3, 1]], ['set', 'l', [4, 3, 2, 1]]),
  twin('two static trees swap places', '<div>{this.on ? <p><b>1</b></p> : <p><b>2</b></p>}</div>', '<div><p v-if="on"><b>1</b></p><p v-else><b>2</b></p></div>', { on: true }, ['set', 'on', false], ['set', 'on', true]),
  twin('two branches with different dynamic attributes', '<div>{this.on ? <p id={this.s} class="a">{this.s}</p> : <p title={this.s} class="b">x</p>}</div>', '<div><p v-if="on" :id="s" class="a">{{ s }}</p><p v-else :title="s" class="b">x</p></div>', { on: true, s: 's' }, ['set', 'on', false], ['set', 'on', true]),
  twin('a static tree leaves and comes back', `<div>{this.on && ${fixed}}<b>{this.n}</b></div>`, `<div><template v-if="on">${fixed}</template><b>{{ n }}</b></div>`, { on: true, n: 1 }, ['set', 'on', false], ['set', 'n', 2], ['set', 'on', true]),
  twin('constant props on repeated components', '<div>{this.l.map((n) => <Probe key={n} label="a" id="k" />)}</div>', '<div><Probe v-for="n in l" :key="n" label="a" id="k" /></div>', { l: [1, 2] }, ['set', 'l', [1, 2, 3]]),
  twin('a ref and a directive inside a static tree', '<div>{this.n}<p><b ref="r" /><i v-mark={1} /></p></div>', '<div>{{ n }}<p><b ref="r" /><i v-mark="1" /></p></div>', { n: 1 }, ['set', 'n', 2], ['refs']),
  twin('v-once', '<p><b v-once>{this.n}</b>{this.n}</p>', '<p><b v-once>{{ n }}</b>{{ n }}</p>', { n: 1 }, ['set', 'n', 2]),
  program('a child changes kind', 'const kinds = () => ["x", <b />, [<i />, "y"], null, 0]\nexport default { data: () => ({ n: 0 }), updated() { log(this.$el.innerHTML.replace(/<!--.*?-->/g, "")) }, render() { return <p>{kinds()[this.n]}</p> } }', { steps: [1, 2, 3, 4].map((n) => ['set', 'n', n]), log: ['<b></b>', '<i></i>y', '', '0'] }),
  program('a slot sees the newest local', 'export default { data: () => ({ n: 1 }), render() { const twice = this.n * 2; return <Card v-slots={{ head: () => <b>{twice}</b> }} /> } }', { steps: [['set', 'n', 2]], html: '<article><header><b>4</b></header></article>' }),
  program('a handler sees the newest local', 'export default { data: () => ({ n: 1 }), render() { const n = this.n; return <a onClick={() => log(n)} /> } }', { steps: [['set', 'n', 2], ['click', 'a']], log: ['2'] }),
  program('a module variable is not a constant', 'let calls = 0\nexport default { data: () => ({ n: 1 }), render() { calls++; return <p id={this.n}><b><i>{calls}</i></b></p> } }', { steps: [['set', 'n', 2]], html: '<p id="2"><b><i>2</i></b></p>' }),
  program('one helper, several calls and instances', `const part = () => <nav>${fixed}</nav>\nconst Two = { props: ["n"], render() { return <div>{this.n > 1 && part()}{part()}</div> } }\nexport default { data: () => ({ n: 2 }), updated() { log(this.$el.querySelectorAll("li").length) }, render() { return <main><Two n={this.n} /><Two n={3 - this.n} /></main> } }`, { steps: [['set', 'n', 1], ['set', 'n', 2]], log: ['6', '6'] }),
  program('a static slot does not re-render the child', 'export default { data: () => ({ n: 1 }), render() { return <p>{this.n}<Shell v-slots={{ default: () => <b>x</b> }} /></p> } }', { steps: [['set', 'n', 2]], html: '<p>2<aside><b>x</b></aside></p>', log: [] }),
  program('two branches give one component different slots', 'export default { data: () => ({ on: true }), render() { return <p>{this.on ? <Shell v-slots={{ default: () => [<a />] }} /> : <Shell v-slots={{ default: () => [<b />] }} />}</p> } }', { steps: [['set', 'on', false]], html: '<p><aside><b></b></aside></p>' }),
  program('v-memo', 'export default { data: () => ({ a: 1, b: 1 }), updated() { log(this.$el.textContent) }, render() { return <p title={this.b}><b v-memo={[this.a]}>{this.a}{this.b}</b></p> } }', { steps: [['set', 'b', 2], ['set', 'a', 2]], log: ['11', '22'] }),
])
