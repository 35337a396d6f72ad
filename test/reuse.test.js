// That `optimize` does reuse vnodes, and the places where it must take care. `optimize.test.js` has random programs.
const { transform } = require('@hewn/compiler')
const { casesFor, check, settingsOf } = require('./support/check.cjs')
const { bothHosts } = require('./support/hosts.cjs')
const { vuesToRun } = require('./support/quick.cjs')
const { createStage } = require('./support/stage.cjs')

const { compile } = bothHosts
const IMPORTS = "import { Card, Counter, Probe, Shell, log } from 'fixtures'\n"

function play(stage, source, steps, options) {
  const code = compile(IMPORTS + source, { options: { vue: stage.major, ...options } })
  return stage.play((fixtures) => stage.evaluate(code, { fixtures }).default, steps)
}

/** Every vnode of the page, through its components. */
function vnodesOf(vnode, all = []) {
  if (!vnode || typeof vnode !== 'object') return all
  all.push(vnode)
  if (Array.isArray(vnode.children)) for (const child of vnode.children) vnodesOf(child, all)
  return vnodesOf(vnode.componentInstance?._vnode ?? vnode.component?.subTree, all)
}

const ROW =
  '<li key={row.id} class={{ on: row.id === 2 }} onClick={() => log(row.id)}>{row.id > 1 ? <b /> : <i />}{row.text}</li>'
const SHAPES = {
  'a list': `return <ul>{this.rows.map((row) => ${ROW})}</ul>`,
  'a list further down': `return <div><p>{this.n}</p><ul>{this.rows.map((row) => ${ROW})}</ul></div>`,
  'a helper with locals': `function draw(one) { const row = { ...one }; return ${ROW} }\nreturn <ul>{this.rows.map(draw)}</ul>`,
  'a variable': `const all = this.rows.map((row) => ${ROW})\nreturn <ul>{all.length > 0 && all}</ul>`,
  'a loop': `const all = []\nfor (const row of this.rows) all.push(${ROW})\nreturn <ul>{all}</ul>`,
  'a slot': `return <Card><ul class="a">{this.rows.map((row) => ${ROW})}</ul></Card>`,
  'rows with a component': `return <ul>{this.rows.map((row) => <li key={row.id}><Shell onPick={() => log(row)}>{row.text}!</Shell></li>)}</ul>`,
}

describe.each(vuesToRun('vue', 'vue26', 'vue3', 'vue32', 'vue34', 'vue36'))('on %s', (vue) => {
  const stage = createStage(vue)

  /** The keys of the rows whose vnodes outlive a change to the second row, and then a new order. */
  async function keptRows(body, options) {
    const source = `export default { data: () => ({ n: 1, rows: [1, 2, 3].map((id) => ({ id, text: 'a' })) }), render() { ${body} } }`
    const code = compile(IMPORTS + source, { options: { vue: stage.major, optimize: true, ...options } })
    const seen = []
    const methods = {
      note() {
        seen.push(vnodesOf(this._vnode ?? this.$.subTree).filter((one) => (one.tag ?? one.type) === 'li'))
      },
      change() {
        this.n++
        this.rows = this.rows.map((row) => (row.id === 2 ? { id: 2, text: 'b' } : row))
      },
      turn() {
        this.rows.reverse()
      },
    }
    const steps = ['note', 'change', 'note', 'turn', 'note'].map((method) => ['call', method])
    await stage.play((fixtures) => ({ ...stage.evaluate(code, { fixtures }).default, methods }), steps)
    return [1, 2].map((step) => seen[step].filter((one) => seen[step - 1].includes(one)).map(({ key }) => key))
  }

  const shapes = {
    ...SHAPES,
    ...(stage.major === 3 && { 'a fragment at the root': `return <>{this.rows.map((row) => ${ROW})}</>` }),
  }

  test.each(Object.entries(shapes))('unchanged rows are reused in %s', async (_, body) => {
    expect(await keptRows(body)).toEqual([
      [1, 3],
      [3, 2, 1],
    ])
  })

  test.each([{ ssrModule: 'a' }, { optimize: false }])('nothing is with %j', async (options) => {
    expect(await keptRows(SHAPES['a list'], options)).toEqual([[], []])
  })

  test('the unchanged cells of a row that has changed are reused', async () => {
    const row = '<tr key={row.id}><td>{row.text}</td><td><li>{row.id}</li></td></tr>'
    expect((await keptRows(`return <table>{this.rows.map((row) => ${row})}</table>`))[0]).toHaveLength(3)
  })

  test.each(['vModel={this.fixed}', 'value={this.fixed}'])(
    'a field with %s is set again after typing',
    async (model) => {
      const source = `export default { data: () => ({ n: 1 }), computed: { fixed: { get: () => 'a', set() {} } },
      methods: { read() { log(this.$el.querySelector('input').value) } }, render() { return <p>{this.n}<input ${model} /></p> } }`
      const steps = [
        ['type', 'input', 'b'],
        ['set', 'n', 2],
        ['call', 'read'],
      ]
      expect((await play(stage, source, steps, { optimize: true })).frames.at(-1).log).toEqual(['a'])
    },
  )

  const view = '(name) => <p class="a"><b onClick={() => log(name)} /><i /></p>'
  const next = [
    ['click', 'b'],
    ['set', 'n', 2],
    ['click', 'b'],
    ['set', 'n', 3],
    ['clickAll'],
    ['set', 'n', 4],
    ['clickAll'],
  ]
  const withState = (body, more = '') => `export default { data: () => ({ n: 1 }), ${more} render() { ${body} } }`

  test('a vnode that is kept has its own listeners when it comes back', async () => {
    const source = `const view = ${view}
      ${withState('return <div>{this.n === 4 ? [this.a, this.b] : this.n % 2 ? this.a : this.b}</div>', 'computed: { a: () => view("a"), b: () => view("b") },')}`
    const { frames } = await play(stage, source, next, { optimize: true })
    // Vue 2 itself mixes up the listeners of a vnode that it has patched into another and then mounts again.
    if (stage.major === 2) expect(frames[5].log).toEqual(['a', 'b', 'a'])
    else expect(frames.at(-1).log).toEqual(['a', 'b', 'a', 'a', 'b'])
  })

  test.each([
    [
      'a component picks one of its children in turn',
      `const Pick = { props: ['at'], render() { const all = this.$scopedSlots ? this.$slots.default : this.$slots.default()[0].children; return <div>{all[this.at]}</div> } }
      ${withState(`return <Pick at={this.n % 2}>{["a", "b"].map(${view})}{null}</Pick>`)}`,
    ],
    [
      'a listener sees the newest local',
      withState('const { n } = this; return <p><b onClick={() => log(n)} /><i /></p>'),
    ],
    [
      'two rows have one key',
      withState(
        'return <p><b />{(this.n % 2 ? [0, 0, 1] : [1, 1]).map((id, at) => <i key={id} onClick={() => log(at)}>{id}</i>)}</p>',
      ),
    ],
    [
      'a list is used again for the next row',
      withState(
        'const cells = []; return <p><b />{[1, 2].map((id) => { cells.splice(0, 1, id + this.n); return <i key={id}>{this.$scopedSlots ? cells : [...cells]}</i> })}</p>',
      ),
    ],
    [
      'a slot reads a plain object that is changed in place',
      `const box = { n: 0 }\n${withState('box.n = this.n; return <p><b /><Card v-slots={{ default: () => <i>{box.n}</i> }} /></p>')}`,
    ],
    [
      'a slot reads a getter',
      `let n\nconst box = { get n() { log('read'); return n } }\n${withState('n = this.n; return <p><b /><Card v-slots={{ default: () => <i>{box.n}</i> }} /></p>')}`,
    ],
    [
      'a class object in a slot is changed in place',
      `export default { data: () => ({ n: 1, look: { on: false } }), watch: { n() { this.look.on = !this.look.on } },
        render() { return <Card><p><b class={this.look} /><i /></p></Card> } }`,
    ],
    ...['map', 'flatMap', 'from'].map((method) => [
      `a method named ${method} is no array's`,
      `const grid = { ${method}(...args) { return <li>{args.pop().call(this, this.k)}</li> }, k: 7 }
      ${withState(`return <ul>{grid.${method}(${method === 'from' ? '0, ' : ''}(k) => <b>{k}<i>{this.n}</i></b>)}</ul>`)}`,
    ]),
    [
      'a subclass of Array has its own map',
      `class Rows extends Array { map(draw) { return <li>{draw(1)}</li> } }
      ${withState('return <ul>{new Rows()?.map((k) => <b>{k}<i>{this.n}</i></b>)}{this.$attrs.none?.map(() => <b><i /></b>)}</ul>')}`,
    ],
    [
      'a class and a style are completed after the JSX',
      withState(
        'const c = ["a"], s = {}; const row = <li class={c} style={s}><b /></li>; c.push("b" + this.n); s.top = this.n + "px"; return <ul>{row}</ul>',
      ),
    ],
    ...['$parent', '$parent.$parent'].map((path) => [
      `a child shows the slots of ${path}`,
      `const Body = { render() { const vm = this.${path}; return <i>{(vm.$scopedSlots ?? vm.$slots).cell()}</i> } }
      const Near = { props: ['n'], render() { return <div title={this.n}><p><Body>x</Body></p></div> } }
      const Far = { props: ['n'], render() { return <Near n={this.n} /> } }
      ${withState(`const { n } = this; return <${path === '$parent' ? 'Near' : 'Far n={n}'} v-slots={{ cell: () => <b>{n}</b> }} />`)}`,
    ]),
    [
      'a child shows another slot of the component that it is given to',
      `const slotsOf = (vm) => vm.$scopedSlots ?? vm.$slots
      const Body = { render() { return <i>{slotsOf(this.$parent).cell()}</i> } }
      const Host = { render() { return <div>{slotsOf(this).default()}</div> } }
      ${withState('const { n } = this; return <Host v-slots={{ cell: () => <b>{n}</b> }}><p class="a"><Body>x</Body></p></Host>')}`,
    ],
    [
      'a list is emptied where Vue 2 cannot see it',
      `export default { data: () => ({ n: 1, list: [1] }), watch: { n() { this.list.length = 0 } },
        render() { return <p><b>{this.n}</b><Card v-slots={{ default: () => <i>{this.list.length}</i> }} /></p> } }`,
    ],
    [
      'one cell of a row changes, beside a listener and a branch',
      withState(
        'const { n } = this; return <div><p><i>{n}</i><u><b onClick={() => log(n)} /></u><s>{n > 2 ? <q onClick={() => log(-n)} /> : <a />}</s></p></div>',
      ),
    ],
    [
      'a component does not show the field that it is given',
      `const Hides = { render() { return <i /> } }
      ${withState('return <p><b>{this.n}</b><Hides><input value="a" /></Hides></p>')}`,
    ],
    [
      'a variable names an element',
      withState('const Tag = "u"; const { n } = this; return <p><b /><Tag>{n}!</Tag></p>'),
    ],
    [
      'a transition waits for a hook that takes `done`',
      `const Fade = { inheritAttrs: false, props: ['n'], render() { return <transition css={false} onLeave={${stage.major === 2 ? 'this.$listeners.leave' : 'this.$attrs.onLeave'}}><p key={this.n}>{this.n}</p></transition> } }
      ${withState('return <div><b /><Fade n={this.n} onLeave={(element, done) => log(typeof done)} /></div>')}`,
    ],
    [
      'a slot reads the length of a list',
      `export default { data: () => ({ n: 1, list: [] }), watch: { n() { this.list.push(1) } },
        render() { const { list } = this; return <p><b /><Card v-slots={{ default: () => <i>{list.length}</i> }} /></p> } }`,
    ],
    [
      'a slot guards a getter of a reactive object',
      `class Cart { items = []; get top() { return this.items[0].name } }
      export default { data: () => ({ n: 1, cart: new Cart() }),
        render() { const { cart } = this; return <p><b>{this.n}</b><Card v-slots={{ default: () => <i>{cart.items.length > 0 && cart.top}</i> }} /></p> } }`,
    ],
    [
      'a slot reads what the rest of the render changes',
      withState(
        'const box = { sum: 0 }; return <p><b /><Card v-slots={{ default: () => <i>{box.sum}</i> }} />{(box.sum += this.n)}</p>',
      ),
    ],
    [
      'a style in a list is changed in place',
      `const look = { top: '0px' }\n${withState('look.top = this.n + "px"; return <p><b /><Counter style={[look, { left: 0 }]} /></p>')}`,
    ],
    [
      'a component calls a listener as it renders',
      `const Shows = { inheritAttrs: false, render() { return <i>{${stage.major === 2 ? 'this.$listeners.text' : 'this.$attrs.onText'}()}</i> } }
      ${withState('const { n } = this; return <p><b /><Shows onText={() => n} /></p>')}`,
    ],
    [
      'a list is filled after it is shown',
      `let made
      ${stage.major === 3 ? 'const all = []; made = <p>{all}</p>; all.push(<i />)' : ''}
      ${withState('return <div><b>{this.n}</b>{made}</div>')}`,
    ],
    [
      'a component changes what is in its child, but only once',
      `const Marks = { props: ['n'], render() {
        const [one] = ${stage.major === 2 ? 'this.$slots.default' : 'this.$slots.default()'}
        if (this.n === 1) ${stage.major === 2 ? 'one.children[0].data.attrs' : 'one.children[0].props'}.id = 'marked'
        return <div>{one}</div> } }
      ${withState('return <Marks n={this.n}><p><b id="plain" /><i /></p></Marks>')}`,
    ],
    [
      'a component gives its child a directive that reads the old vnode',
      `import * as Vue from 'vue'
      const peek = { beforeUpdate: (_, __, ___, old) => log(old.children.length) }
      const Peeks = { render() { return <div>{${stage.major === 3 ? 'Vue.withDirectives(this.$slots.default()[0], [[peek]])' : 'this.$slots.default'}}</div> } }
      ${withState('return <Peeks><p><b /><i>{this.n}</i></p></Peeks>')}`,
    ],
    stage.major === 2
      ? [
          'a functional component reads its class',
          `const Marks = { functional: true, render: (h, { data }) => h('i', { class: { ...data.class, z: true } }) }
          ${withState('const look = { a: this.n > 2 }; return <p><b /><Marks class={look} /></p>')}`,
        ]
      : [
          'a component shows its child and a clone of it',
          `import { cloneVNode } from 'vue'
          const Twice = { props: ['n'], render() { const [one] = this.$slots.default(); return <div>{one}{this.n > 1 && cloneVNode(one)}</div> } }
          ${withState('return <Twice n={this.n}><p><b /><i /></p></Twice>')}`,
        ],
  ])('%s', async (_, source) => {
    const [plain, optimized] = [await play(stage, source, next), await play(stage, source, next, { optimize: true })]
    expect(optimized).toEqual(plain)
    expect(new Set(plain.frames.map(({ html, log }) => html + log)).size).toBeGreaterThan(1)
  })
})

for (const vue of vuesToRun('vue32', 'vue34', 'vue36'))
  describe(`the cases on ${vue}`, () => {
    const stage = createStage(vue)
    const cases = casesFor(stage).filter(({ group }) => group === 'optimize')
    // Vue 3.2 has no `toRef` of a getter.
    test.each(cases.filter(({ source }) => vue !== 'vue32' || !source?.includes('toRef')))('$name', (one) =>
      check(stage, one, (source) => compile(source, settingsOf(one, stage, { optimize: true }))),
    )
  })

test('on Vue 3.1 it says once that it does nothing, and the page is right', async () => {
  const source = 'export default { data: () => ({ n: 1 }), render() { return <p><b>{this.n}</b><i /></p> } }'
  const { frames, warnings } = await play(createStage('vue31'), source, [['set', 'n', 2]], { optimize: true })
  expect(frames.at(-1).html).toBe('<p><b>2</b><i></i></p>')
  expect(warnings).toEqual([expect.stringMatching(/`optimize` needs Vue 3\.2/)])
})

describe.each([2, 3])('for Vue %i, tools are told why an element is not reused', (vue) => {
  test.each([
    ['<b>{a}</b>', undefined],
    ['<A a={b} onC={() => d}>e</A>', undefined],
    ['<b ref="a" />', 'ref'],
    ['<b v-a />', 'directive'],
    ['<input value={a} />', undefined],
    ['<input vModel={a.b} />', undefined],
    ['<progress value={a} />', 'value'],
    ['<input type="checkbox" vModel={a.b} />', 'model'],
    ['<A a={{ b }} />', 'prop'],
    ['<b {...a} />', 'spread'],
    ['<A v-slots={{ a: () => b() }} />', 'slot'],
    ['<b>{a.map((c) => <i />)}</b>', 'list'],
    ['<b>{this.$slots.default}</b>', 'slot-content'],
    ['<b><i ref="a" /></b>', 'child'],
  ])('%s', (jsx, reason) => {
    const source = `function f(a, b, d) { return <p class="a">\n${jsx}\n<i /><i /></p> }`
    for (const babelPlugins of [[], [() => ({})]]) {
      const { reuse } = transform(source, { vue, optimize: true, babelPlugins })
      expect(reuse[0]).toMatchObject({ reason: 'root', message: expect.stringContaining('root') })
      expect(reuse.find(({ loc }) => loc.start.line === 2 && loc.start.column === 0).reason).toBe(reason)
    }
  })
})

test('a chain of 2,000 helpers compiles', () => {
  const helpers = Array.from({ length: 2000 }, (_, index) => `const f${index + 1} = () => f${index}()`).join('\n')
  const { code, diagnostics } = transform(`const f0 = () => <b />\n${helpers}\n;<p>{f2000()}</p>`, {
    vue: 3,
    optimize: true,
  })
  expect(diagnostics).toEqual([])
  expect(code).toContain('f0 = () => _createVNode("b")')
})
