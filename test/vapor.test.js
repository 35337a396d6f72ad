// What is particular to Vapor. Most tests compare a component with its twin on vnodes.
const { compile } = require('./support/hosts.cjs').bothHosts
const { serialize } = require('./support/page.cjs')
const { createStage } = require('./support/stage.cjs')
const { transformText } = require('./support/text-host.cjs')
const { bundleApp } = require('./support/vapor/bundle.cjs')
const { definedWith } = require('./support/vapor/twins.cjs')

const { Vue, evaluate, window } = createStage('vapor')

const IMPORTS = `import { computed, defineComponent, KeepAlive, onBeforeUnmount, onUnmounted, ref, shallowRef, Suspense } from 'vue'
import { Teleport, Transition, TransitionGroup, triggerRef, useSlots, useTemplateRef, watch } from 'vue'
import { log, state } from 'test'`

const START = {
  on: true,
  text: 'a',
  picked: 1,
  user: { name: 'Ada' },
  rows: [1, 2, 3].map((id) => ({ id, label: `r${id}` })),
}

const type = (selector, text) => (_, host) => {
  const control = host.querySelector(selector)
  control.value = text
  control.dispatchEvent(new window.Event('input'))
}
const click = (selector) => (_, host) => host.querySelector(selector).click()
const set = (values) => (state) => Object.assign(state, values)
const toggle = (state) => (state.on = !state.on)

/** Gives the page and the log after the mount, each step, and the unmount. */
async function play(definer, source, steps = [], { interop = false, options } = {}) {
  const [entries, frames] = [[], []]
  const state = Vue.reactive(JSON.parse(JSON.stringify(START)))
  const log = (...args) => void entries.push(args.join(' '))
  const code = compile(definedWith(definer, `${IMPORTS}\n${source}`), { options: { vue: 3, ...options } })
  const module = evaluate(code, { test: { log, state }, './a.css?scoped=data-v-1': {} })
  const host = document.body.appendChild(document.createElement('div'))
  const app = (definer === 'defineComponent' ? Vue.createApp : Vue.createVaporApp)(module.default)
  if (interop) app.use(Vue.vaporInteropPlugin)
  app.config.warnHandler = (message) => log('warning:', message)
  app.config.errorHandler = ({ message }) => log('error:', message)
  for (const step of [() => app.mount(host), ...steps, () => app.unmount()]) {
    step(state, host, module)
    await new Promise((resolve) => setTimeout(resolve, 2))
    frames.push([[...host.childNodes].map(serialize).join(''), ...entries.splice(0)])
  }
  host.remove()
  return frames
}

async function expectTwins(source, steps, settings) {
  const wanted = await play('defineComponent', source, steps, settings)
  expect(wanted.flat().filter((line) => /^(warning|error):/.test(line))).toEqual([])
  expect(await play('defineVaporComponent', source, steps, settings)).toEqual(wanted)
}

const rendering = (body, setup = '') => `export default DEFINE(() => { ${setup}; return () => ${body} })`

const REORDER = [
  type('input', 'typed'),
  (state) => state.rows.reverse(),
  set({ text: 'b' }),
  (state) => state.rows.pop(),
]

describe('the same page as on vnodes, with no interop plugin', () => {
  test.each(
    Object.entries({
      "a prop's getter does not outlive its guard": [
        `const Card = DEFINE((props) => {
          watch(() => props.name, log, { flush: 'sync' })
          onBeforeUnmount(() => log('last', props.name))
          return () => <b>{props.name}</b>
        }, { props: ['name'] })
        ${rendering('<p>{state.user && <Card name={state.user.name} />}{state.user && <i>{state.user.name}</i>}</p>')}`,
        [set({ user: null }), set({ user: { name: 'Lin' } })],
      ],
      'a hole takes any value': [
        rendering('<p>{state.text}|{state.text && <b />}</p>'),
        [0, '', null, true, NaN, ['x', ['y', 1]], 'z'].map((text) => set({ text })),
      ],
      'a text becomes JSX, and a text again': [
        `const either = () => state.on ? state.text : <b>{state.text}</b>\n${rendering('<p>[{draw()}]</p>', 'const draw = computed(() => either).value')}`,
        [toggle, set({ text: 'b' }), toggle],
      ],
      'a handler may be another function on each run': [
        rendering('<a onClick={state.on ? () => log(1) : state.text ? [() => log(2), () => log(3)] : undefined} />'),
        [click('a'), toggle, click('a'), set({ text: '' }), click('a')],
      ],
      'markup that the HTML parser would rearrange': [
        rendering(
          '<div><table><tr><td>{state.text}</td></tr>x</table><p><div><a><a>{state.text}</a></a></div></p><pre>{"\\n"}a</pre></div>',
        ),
        [set({ text: 'b' })],
      ],
      'text stays text': [
        rendering('<p title="&quot;><b>">{"<i>&amp;"}&lt;u&gt;{state.text}</p>'),
        [set({ text: '<s>' })],
      ],
      'a helper and a component take the namespace of their place': [
        `const link = () => <a ref={(node) => node && !node.seen && log((node.seen = node.namespaceURI))} />
        const Link = DEFINE(() => link)
        ${rendering('<p>{link()}<svg>{link()}<Link />{state.on || <Link />}<foreignObject>{link()}</foreignObject></svg></p>')}`,
        [toggle],
      ],
      'an early return, and the variables after it': [
        rendering(
          '{ if (!state.user) return <i>nobody</i>; const { name } = state.user; return <p><input />{name}</p> }',
        ),
        [type('input', 'x'), set({ user: { name: 'Lin' } }), set({ user: null }), set({ user: { name: 'Ada' } })],
      ],
      'a loop, a counter and a set': [
        rendering(`{
          const [out, seen] = [[], new Set()]
          let count = 0
          if (state.on) out.push(<h1 />)
          for (const row of state.rows) out.push(<li key={row.id}>{++count}{seen.add(row.id).size}<input /></li>)
          return <ul>{out}{count}</ul>
        }`),
        [...REORDER, toggle],
      ],
      'rows from a helper keep what was typed': [
        `const row = ({ id, label }) => <li key={id}>{label}{state.text}<input /></li>\n${rendering('<ul>{state.rows.map(row)}</ul>')}`,
        REORDER,
      ],
      'rows read their index, their pattern and the variables around them': [
        rendering(
          '{ const upper = state.text.toUpperCase(); return <ul>{state.rows.map(({ id, label }, index) => <li key={id} onClick={() => log(index, label, upper)}>{index}{label}{upper}<input /></li>)}</ul> }',
        ),
        [...REORDER, click('li')],
      ],
      'a handler of a row sees its latest item': [
        rendering(
          '<ul>{state.rows.map((row) => <li key={row.id} onClick_stop={() => log(row.label)}>{row.id}</li>)}</ul>',
        ),
        [click('li'), set({ rows: [{ id: 1, label: 'new' }] }), click('li'), set({ rows: [] })],
      ],
      'a row is picked': [
        rendering(
          '{ const next = state.picked + 1; return <ul>{state.rows.map((row) => <li key={row.id} class={{ on: row.id === state.picked }} data-next={next !== row.id}>{row.id === state.picked && row.label}</li>)}</ul> }',
        ),
        [set({ picked: 2 }), set({ picked: 9 }), (state) => state.rows.push({ id: 9, label: 'x' }), set({ picked: 1 })],
      ],
      'what rows are compared with may be missing while there are none': [
        rendering(
          '<ul>{state.rows.map((row) => <li key={row.id} class={row.id === state.user.id ? "on" : ""} />)}</ul>',
        ),
        [set({ rows: [], user: null }), set({ rows: [{ id: 1 }], user: { id: 1 } })],
      ],
      'plain rows are changed in place': [
        `export const rows = shallowRef([{ id: 1, label: 'a', more: { n: 1 } }])
        export const poke = (change) => (change(rows.value[0]), triggerRef(rows))
        ${rendering('<p>{rows.value.map((row) => <b key={row.id}>{row.label}</b>)}{rows.value.map((row) => <i>{row.more.n}</i>)}</p>')}`,
        [(row) => (row.label = 'b'), (row) => row.more.n++].map(
          (change) =>
            (_, __, { poke }) =>
              poke(change),
        ),
      ],
      'a variable that Vue does not track is read on each render': [
        rendering(
          '<a onClick={() => { clicks++; state.text += "!" }}><b>{state.text}</b>{state.on && <i>{clicks}</i>}</a>',
          'let clicks = 0',
        ),
        [click('a'), click('a')],
      ],
      'slots: scoped, dynamic, with any arguments, passed on and missing': [
        `const Inner = DEFINE((props) => { const slots = useSlots(); return () => <div>{props.head}{slots.item?.(state.text, 2) ?? 'none'}{slots.default?.({ n: state.text })}</div> }, { props: ['head'] })
        const Outer = DEFINE((_, { slots }) => () => <Inner head={slots.head()} v-slots={slots} />)
        ${rendering('<Outer v-slots={{ head: () => <h1>{state.text}</h1>, default: ({ n }) => <p>{n}<input /></p>, ...(state.on && { item: (text, n) => text.repeat(n) }) }} />')}`,
        [type('input', 'x'), set({ text: 'b' }), toggle, toggle],
      ],
      'attributes fall through, events come back, and a model binds': [
        `const Field = DEFINE((props, { emit }) => () => <input class="own" value={props.modelValue} onInput={(event) => emit('update:modelValue', event.target.value)} />, { props: ['modelValue'], emits: ['update:modelValue'] })
        const Wrap = () => <Field v-model={state.text} />
        ${rendering('<p><Wrap class={{ on: state.on }} onClick={() => log("click")} />{state.text}</p>')}`,
        [type('input', 'b'), toggle, click('input')],
      ],
      'a select follows options that come later': [
        rendering(
          '<p><select v-model={state.picked}>{state.rows.map(({ id }) => <option value={id} />)}</select><select value={state.picked}>{state.rows.map(({ id }) => <option value={id} />)}</select></p>',
        ),
        [set({ picked: 5 }), (state) => state.rows.push({ id: 5 }), (state) => state.rows.reverse()],
      ],
      'refs, by object and by name': [
        `const Child = DEFINE((_, { expose }) => (expose({ name: 'child' }), () => <b />))
        ${rendering('<p onClick={() => log(a.value?.localName, b.value?.name)}>{state.on && <i ref={a} />}{state.on && <Child ref="b" />}</p>', 'const a = ref(), b = useTemplateRef("b")')}`,
        [click('p'), toggle, click('p'), toggle, click('p')],
      ],
      'a function directive runs on mount and on change': [
        rendering(
          '<input v-note:top_bold={state.text} />',
          'const vNote = (el, { value, oldValue, arg, modifiers }) => log(el.isConnected, value, oldValue, arg, modifiers.bold)',
        ),
        [set({ text: 'b' })],
      ],
      'a router shell keeps each page': [
        `const page = (name) => DEFINE(() => (onUnmounted(() => log('gone', name)), () => <p>{name}<input /></p>), { name })
        const [A, B] = [page('A'), page('B')]
        ${rendering('{ const Page = state.on ? A : B; return <div><Transition mode="out-in" css={false} onEnter={(el, done) => (log(el.textContent), done())} onLeave={(_, done) => Promise.resolve().then(done)}><KeepAlive include="A"><Page title={state.text} /></KeepAlive></Transition></div> }')}`,
        [type('input', 'x'), toggle, set({ text: 'b' }), toggle, set({ text: 'c' })],
      ],
      'a group sees rows enter and leave': [
        rendering(
          '<TransitionGroup tag="ul" css={false} onEnter={(el) => log("enter", el.id)} onLeave={(el, done) => (log("leave", el.id), done())}>{state.rows.map((row) => <li key={row.id} id={row.id} />)}</TransitionGroup>',
        ),
        [(state) => state.rows.push({ id: 4 }), (state) => state.rows.shift()],
      ],
      'a transition follows v-show': [
        rendering(
          '<Transition css={false} onEnter={() => log("enter")} onLeave={(_, done) => (log("leave"), done())}><p v-show={state.on} /></Transition>',
        ),
        [toggle, toggle],
      ],
      'a teleport moves and goes': [
        rendering(
          '<div><nav id="there" />{state.user && <Teleport to="#there" defer disabled={!state.on}><b>{state.text}</b></Teleport>}</div>',
        ),
        [set({ text: 'b' }), toggle, toggle, set({ user: null })],
      ],
      'a listener that is forwarded, and also falls through, is called once': [
        `const A = (props) => <a onClick={props.onClick} />
        const B = DEFINE((_, { attrs }) => () => <b {...attrs}><i onClick={attrs.onClick} /></b>)
        ${rendering('<p><A onClick={() => log("a")} /><B onClick={() => log("b")} /></p>')}`,
        [click('a'), click('b'), click('i')],
      ],
      'JSX that a handler makes keeps the values of that moment': [
        rendering(
          '<a onClick={() => { state.picked++; made.value = [...made.value, <b>{state.picked}</b>] }}>{made.value}</a>',
          'const made = shallowRef([])',
        ),
        [click('a'), click('a')],
      ],
      ...Object.fromEntries(
        [
          'const ids = state.rows.map(({ id }) => -id); return <p>{ids.sort((a, b) => a - b).map((id) => <b>{id}</b>)}{ids[0]}{state.text}</p>',
          'const parts = "a/b/c".split("/"); return <p>{parts.pop()}{state.text}</p>',
          'const all = state.rows.values(); return <p>{Array.from(all, ({ id }) => <b>{id}{state.text}</b>).concat(state.text)}</p>',
          'const next = counter(); return <p>{next()}{state.text}</p>',
          'function draw() { return <u>{arguments[0] === "b" && <b />}</u> }; return <p>{draw(state.text)}</p>',
          'return <p>{safely(() => <b>{state.text === "a" ? 1 : JSON.parse("?")}</b>)}</p>',
        ].map((body) => [
          body,
          [
            `const counter = (n = 0) => () => ++n
            function safely(draw) { try { return draw() } catch { return 'failed' } }
            ${rendering(`{ ${body} }`)}`,
            [set({ text: 'b' })],
          ],
        ]),
      ),
      'a function ref can give the focus': [
        rendering(
          '<p>{state.on || <input ref={(node) => (node?.focus(), log(!!node && node === document.activeElement))} />}</p>',
        ),
        [toggle, toggle],
      ],
      'rows with no key stay in their places when one becomes another kind': [
        rendering(
          '<ul>{state.rows.map((row) => (row.id === state.picked ? <b /> : <li><input id={`r${row.id}`} /></li>))}</ul>',
        ),
        [type('#r3', 'x'), set({ picked: 0 }), set({ picked: 2 })],
      ],
      'a render option': [
        'export default DEFINE({ setup: () => ({ mark: "!" }), render: (own) => <b>{state.text}{own.mark}</b> })',
        [set({ text: 'b' })],
      ],
      'a file with no JSX': ['export default DEFINE(() => () => state.text)', [set({ text: 'b' })]],
    }),
  )('%s', (_, [source, steps]) => expectTwins(source, steps))
})

describe('beside components with vnodes', () => {
  test.each(
    Object.entries({
      'a parent reads the components among its children': [
        `const Column = defineComponent({ props: ['field'], render: () => null })
        const Table = defineComponent((_, { slots }) => () => <div>{slots.default().map(({ props, children }) => <p title={props.field}>{children?.default(state.text)}</p>)}</div>)
        ${rendering('<Table><Column field="a" /><Column field={state.text}>{(text) => <b>{text.toUpperCase()}<input /></b>}</Column></Table>')}`,
        [type('input', 'x'), set({ text: 'b' })],
      ],
      'a parent sees a fragment only where one is written': [
        `const Count = defineComponent((_, { slots }) => () => <p title={slots.default().length}>{slots.default()}</p>)
        ${rendering('<div><Count><b /><i /></Count><Count><><b />{state.on && <i />}</></Count></div>')}`,
        [toggle],
      ],
      'JSX is handed over as a prop, and vnodes come back': [
        `export const shared = () => <i>{state.text}<input /></i>
        const Cell = defineComponent((props) => () => <td>{props.draw()}{shared()}</td>, { props: ['draw'] })
        ${rendering('<tr><Cell draw={() => <b>{state.text}</b>} />{shared()}</tr>')}`,
        [type('tr > i input', 'x'), set({ text: 'b' })],
      ],
      'a listener that changes is heard': [
        `const Button = defineComponent((_, { emit }) => () => <a onClick={() => emit('go')} />, { emits: ['go'] })
        ${rendering('{ const text = state.text; return <p><Button onGo={state.on ? undefined : () => log(text)} /></p> }')}`,
        [click('a'), toggle, set({ text: 'b' }), click('a')],
      ],
      'a Vapor child takes slots from vnodes': [
        `const List = DEFINE((_, { slots }) => () => <ul>{slots.default?.({ n: 1 })}{state.rows.map((row) => <li key={row.id}>{slots.item(row.label)}</li>)}</ul>)
        const Page = defineComponent(() => () => <List v-slots={{ item: (label) => <b>{label.toUpperCase()}<input /></b>, default: ({ n }) => state.text + n }} />)
        ${rendering('<Page />')}`,
        REORDER,
      ],
      'KeepAlive knows a vnode by its component, as from a router': [
        `const First = DEFINE(() => () => <input />, { name: 'First' })
        const Second = defineComponent(() => () => <textarea />, { name: 'Second' })
        const View = defineComponent((_, { slots }) => () => slots.default(state.on ? <First /> : <Second />))
        ${rendering('<View>{(page) => <KeepAlive include="First">{page}</KeepAlive>}</View>')}`,
        [type('input', 'kept'), toggle, type('textarea', 'lost'), toggle, toggle],
      ],
      'KeepAlive knows a component that is given children': [
        `const Box = defineComponent((_, { slots }) => () => <p><input />{slots.default()}</p>, { name: 'Box' })
        ${rendering('<KeepAlive include="Box">{state.on ? <Box>{state.text}</Box> : <b />}</KeepAlive>')}`,
        [type('input', 'kept'), toggle, set({ text: 'b' }), toggle],
      ],
      'the root of a Vapor component is unmounted with an element of vnodes around it': [
        `const Dialog = defineComponent((props) => (onUnmounted(() => log(props.id)), () => <dialog />), { props: ['id'] })
        const Panel = defineComponent((_, { slots }) => () => <section>{slots.default()}</section>)
        const Bare = DEFINE(() => () => <Dialog id="bare" />)
        const Filled = DEFINE(() => () => <><Dialog id="filled">{state.text}</Dialog><hr /></>)
        ${rendering('state.on && <Panel><Bare /><Filled /></Panel>')}`,
        [toggle, toggle],
      ],
      'an async setup waits in Suspense': [
        `const Late = DEFINE(async () => { await null; return () => <b>{state.text}</b> })
        const Page = defineComponent(() => () => <Suspense><Late /></Suspense>)
        ${rendering('<Page />')}`,
        [set({ text: 'b' })],
      ],
    }),
  )('%s', (_, [source, steps]) => expectTwins(source, steps, { interop: true }))

  test('scoped CSS reaches the components in a slot', () =>
    expectTwins(
      `import './a.css?scoped'
      import * as Vue from 'vue'
      const Box = { render() { return Vue.h('p', this.$slots.default?.()) } }
      const Own = DEFINE(() => () => <Box />)
      ${rendering('<Box><Box>{state.text}</Box><b><Box /></b><Own /></Box>')}`,
      [set({ text: 'b' })],
      { interop: true, options: { scopeId: 'data-v-1' } },
    ))

  test('with no interop plugin, a vnode gets a message with the fix', async () => {
    const frames = await play(
      'defineVaporComponent',
      `export const draw = () => <b />\n${rendering('<p>{draw()}</p>')}`,
    )
    expect(frames[0][1]).toMatch(/^error: \[hewn\].*vaporInteropPlugin.*'use vapor'/)
  })
})

describe('only in Vapor', () => {
  const pagesOf = async (...args) =>
    (await play('defineVaporComponent', ...args)).slice(0, -1).map((one) => one.join(' '))

  test.each([
    'const label = <b>{state.text}</b>; return <p>{state.on && label}</p>',
    'return state.on ? <p><b>{state.text}</b></p> : <p />',
    'const Box = (props) => <p>{props.on && <b>{props.text}</b>}</p>; return <Box on={state.on} text={state.text} />',
  ])('a setup may return JSX: %s', async (body) => {
    const pages = await pagesOf(`export default DEFINE(() => { ${body} })`, [set({ text: 'b' }), toggle])
    expect(pages).toEqual(['<p><b>a</b></p>', '<p><b>b</b></p>', '<p></p>'])
  })

  test("'use vapor' marks a helper that is exported", async () => {
    const source = `export function draw() { 'use vapor'; return <b /> }\n${rendering('<p>{draw()}</p>')}`
    expect(await pagesOf(source)).toEqual(['<p><b></b></p>'])
  })

  test("a directive may have Vapor's own form", async () => {
    const directive =
      'const vNote = (el, source) => (watch(source, (text) => log(text), { immediate: true }), () => log("end"))'
    const pages = await pagesOf(rendering('state.on && <b v-note={state.text} />', directive), [
      set({ text: 'b' }),
      toggle,
    ])
    expect(pages).toEqual(['<b></b> a', '<b></b> b', ' end'])
  })

  test("a template's slot shows its fallback while there is no content", async () => {
    const child = `import { createSlot, template } from 'vue'
      const Child = { __vapor: true, setup: () => createSlot('default', null, () => template('none')()) }`
    const slots =
      '<p><Child>{state.on || <i />}</Child>|<Child>{state.rows.map((row) => <b key={row.id} />)}</Child>|<Child>{state.on || <u />}{state.on || [<s />]}</Child></p>'
    const steps = [set({ on: false, rows: [] }), set({ on: true, rows: [{ id: 1 }] }), toggle]
    expect(await pagesOf(`${child}\n${rendering(slots)}`, steps)).toEqual([
      '<p>none|<b></b><b></b><b></b>|none</p>',
      '<p><i></i>|none|<u></u><s></s></p>',
      '<p>none|<b></b>|none</p>',
      '<p><i></i>|<b></b>|<u></u><s></s></p>',
    ])
  })

  test('a change runs only the expressions that read it', async () => {
    const source = rendering(
      '{ const text = state.text; return <div>{text}<ul>{state.rows.map((row) => <li key={row.id} class={row.id === state.picked ? "on" : ""}>{log(row.label)}</li>)}</ul></div> }',
    )
    const steps = [
      set({ text: 'b' }),
      set({ picked: 2 }),
      (state) => state.rows.reverse(),
      (state) => (state.rows[0].label = 'x'),
    ]
    const frames = await play('defineVaporComponent', source, steps)
    expect(frames.map(([, ...logged]) => logged)).toEqual([['r1', 'r2', 'r3'], [], [], [], ['x'], []])
  })

  test('a directive that turns out to be an object gets a message', async () => {
    const [page] = await pagesOf(rendering('<b v-note />', 'const vNote = Object.create({})'))
    expect(page).toMatch(/error: \[hewn\] In a Vapor component, a directive must be a function/)
  })

  test('scoped CSS marks the elements that it does on vnodes', () =>
    expectTwins(
      `import './a.css?scoped'
      const Card = DEFINE((_, { slots }) => () => <article>{slots.default()}</article>)
      ${rendering('<p><Card><b><i /></b>{state.on || <u />}</Card><s {...{}} />{state.rows.map((row) => <a key={row.id} />)}</p>')}`,
      [toggle],
      { options: { scopeId: 'data-v-1' } },
    ))
})

describe('what Vapor cannot do is refused at its line', () => {
  test.each([
    ['vapor-vnode', "DEFINE(() => () =>\nh('b'))"],
    ['vapor-vnode', 'DEFINE((_, { slots }) => () => <p>{\ncloneVNode(a)}</p>)'],
    [
      'vapor-vnode',
      'DEFINE((_, { slots }) => () => { const all = slots.default?.() ?? []\nreturn all.map((one) => <b />) })',
    ],
    ['vapor-vnode', 'DEFINE((_, context) => () => { const \n[first] = context.slots.default(); return first })'],
    ['vapor-vnode', 'DEFINE(() => () => { const b = <b />\nreturn b.props })'],
    ['vapor-vnode', 'DEFINE(() => () => <b\nonVnodeMounted={a} />)'],
    ['vapor-vnode', 'DEFINE((_, context) => { const { slots } = context\nreturn () => [...slots.default()].map(a) })'],
    ['vapor-vnode', 'DEFINE((_, { slots }) => () => { let all = []; all = slots.default()\nreturn all.length })'],
    ['vapor-options', 'DEFINE({ render() {\nreturn <b>{this.a}</b> } })'],
    ['vapor-options', 'DEFINE({\ndata: () => ({}), render: () => <b /> })'],
    ['vapor-directive', 'const vFocus = { mounted() {} }; DEFINE(() => () =>\n<b v-focus />)'],
  ])('%s: %s', (code, body) => {
    const source = (definer) => `import { ${definer} as DEFINE, h, cloneVNode } from 'vue'; ${body}`
    expect(() => compile(source('defineVaporComponent'), { options: { vue: 3 } })).toThrow(
      new RegExp(`\\(${code}\\)[^]*^> 2 \\|`, 'm'),
    )
    expect(() => compile(source('defineComponent'), { options: { vue: 3 } })).not.toThrow()
  })
})

test.each([
  'days.reduce((sum, { slots }) => sum + slots.filter(isFree).length, 0)',
  '{ const label = a || <i />; return typeof label === "string" ? label.trim() : label }',
  '<a onClick={() => notify({ message: h("b", [h("i")]) })} />',
])('ordinary code is not refused: %s', (body) => {
  const source = definedWith('defineVaporComponent', `import { h } from 'vue'\n${rendering(body)}`)
  expect(compile(source, { options: { vue: 3 } })).toContain('definition')
})

test.each([
  ['const a = (n) => <b>{n && b()}</b>, b = () => <i>{a()}</i>', 0],
  ['const a = () => <b>{b()}</b>, b = () => <i />; export const c = () => b()', 1],
  ['const a = () => <b>{b()}</b>, b = () => <i>{a()}</i>; export const c = defineComponent(() => b)', 2],
])('a helper gives vnodes only if code with vnodes may use it: %s', (helpers, count) => {
  const source = definedWith('defineVaporComponent', `${helpers}\n${rendering('a()')}`)
  expect(transformText(source, { options: { vue: 3 } }).code.match(/_createVNode\(/g) ?? []).toHaveLength(count)
})

describe('the bundle', () => {
  const APP =
    'export default DEFINE(() => () => <ul>{[1].map((n) => <li key={n}><input v-model={a.b} /><Item>{n}</Item></li>)}</ul>)'
  const codeOf = (definer) => transformText(definedWith(definer, APP), { options: { vue: 3 } }).code

  test("of an app that is all Vapor has none of Vue's renderer for vnodes", () => {
    const bundleOf = (definer, hasVNodes) => bundleApp(codeOf(definer), { hasVNodes, minify: false })
    expect(bundleOf('defineComponent', true)).toContain('function baseCreateRenderer')
    expect(bundleOf('defineVaporComponent')).not.toContain('function baseCreateRenderer')
  })

  test('of one with no Vapor imports none of it', () => expect(codeOf('defineComponent')).not.toMatch(/vapor/i))

  test("has no 'use vapor' at its top, which a bundler would warn of", () => {
    const code = compile("'use vapor'\n'use client'\nexport const draw = () => <b />", { options: { vue: 3 } })
    expect(code).toContain('runtime/vapor')
    expect(code).toContain('use client')
    expect(code).not.toContain('use vapor')
  })

  test('does not change when it is compiled again', () => {
    const once = codeOf('defineVaporComponent')
    expect(transformText(once, { options: { vue: 3 } }).code).toBe(once)
  })
})
