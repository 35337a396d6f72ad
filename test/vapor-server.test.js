// A Vapor component is rendered by Vue's server renderer in Node, and then hydrated.
const fc = require('fast-check')
const { compile } = require('./support/hosts.cjs').bothHosts
const { serialize } = require('./support/page.cjs')
const { createStage } = require('./support/stage.cjs')
const { transformText } = require('./support/text-host.cjs')
const { state, tree } = require('./support/trees.cjs')
const { definedWith } = require('./support/vapor/twins.cjs')

const [server, browser] = ['vue36', 'vapor'].map((name) => createStage(name))
const { renderToString } = require('vue36/server-renderer')

const PRELUDE = `
import { KeepAlive, Teleport, Transition, TransitionGroup } from 'vue'
import { log, vm, Plain } from 'test'
const Tag = (props, { slots }) => <>{props.s}{slots.default()}</>
const Card = DEFINE((_, { slots }) => () => <article>{slots.head?.()}{slots.default?.()}</article>)`

const page = (body) => `${PRELUDE}\nexport default DEFINE(() => () => ${body})`

function load({ Vue, evaluate }, source, data, options) {
  const test = { log: jest.fn(), vm: Vue.reactive(JSON.parse(JSON.stringify(data))) }
  test.Plain = { template: '<aside><slot name="head" :n="1" /><slot /></aside>' }
  return { ...test, root: evaluate(compile(source, { options: { vue: 3, ...options } }), { test }).default }
}

/** The server and the browser write one style in two ways. */
function snapshot(host) {
  const copy = host.cloneNode(true)
  for (const node of copy.querySelectorAll('[style]'))
    node.setAttribute('style', node.style.cssText.split(/;\s*/).filter(Boolean).sort().join(';'))
  // The server writes a control's state as attributes too.
  return [...copy.childNodes]
    .map(serialize)
    .join('')
    .replace(/(?<=[ ])(value="[^"]*"|checked="") ?/g, '')
    .replace(/ >/g, '>')
}

/** Serves and hydrates the page, clicks everything, and gives it each later state. */
async function roundTrip(definer, source, [data, ...later], createApp) {
  const module = definedWith(definer, source)
  const host = document.body.appendChild(document.createElement('div'))
  host.innerHTML = await renderToString(server.Vue.createSSRApp(load(server, module, data, { ssr: true }).root))
  const [served, pages] = [[...host.querySelectorAll('*')], [snapshot(host)]]
  const { root, vm, log } = load(browser, module, data)
  const app = browser.Vue[createApp](root).use(browser.Vue.vaporInteropPlugin)
  app.mount(host)
  const shown = [...host.querySelectorAll('*')]
  if (createApp !== 'createApp') expect(shown.filter((node, index) => node !== served[index])).toEqual([])
  pages.push(snapshot(host))
  await new Promise((resolve) => setTimeout(resolve, 2))
  for (const node of shown) node.dispatchEvent(new window.Event('click'))
  for (const next of later) {
    Object.assign(vm, JSON.parse(JSON.stringify(next)))
    await browser.Vue.nextTick()
    pages.push(snapshot(host))
  }
  app.unmount()
  host.remove()
  return { pages, clicks: log.mock.calls.length }
}

let complaints
beforeEach(() => (complaints = ['error', 'warn'].map((name) => jest.spyOn(console, name).mockImplementation(() => {}))))
afterEach(() => complaints.forEach((spy) => spy.mockRestore()))

async function expectSame(source, states) {
  const wanted = await roundTrip('defineComponent', source, states, 'createApp')
  for (const createApp of ['createVaporSSRApp', 'createSSRApp']) {
    complaints.forEach((spy) => spy.mockClear())
    const got = await roundTrip('defineVaporComponent', source, states, createApp)
    expect(complaints.flatMap((spy) => spy.mock.calls.map(([message]) => String(message)))).toEqual([])
    expect(got).toEqual(wanted)
  }
}

test('a random tree is served, hydrated and updated as on vnodes', () =>
  fc.assert(
    fc.asyncProperty(tree, fc.array(state, { minLength: 3, maxLength: 3 }), ({ jsx }, states) =>
      expectSame(page(jsx.replaceAll('this.', 'vm.')), states),
    ),
    {
      endOnFailure: !process.env.SHRINK,
      seed: Number(process.env.SEED ?? 1),
      numRuns: 30 * Number(process.env.RUNS ?? 1),
    },
  ))

const STATES = [
  { a: true, s: '<p>', l: [1, 2] },
  { a: false, s: '', l: [] },
  { a: true, s: 'q', l: [2, 3, 1] },
]

const FORMS = {
  'a text at the root': 'vm.s',
  'nothing at the root': 'vm.a && <b />',
  'a list at the root': 'vm.l.map((n) => <b key={n}>{n}</b>)',
  'a fragment at the root': '<>a{vm.s}<b />{vm.s}{vm.s}</>',
  'texts in a list': '<p>{vm.l}{[vm.s, [vm.s, null]]}</p>',
  'rows beside others': '<ul><li />{vm.l.map((n) => <li key={n}>{n}</li>)}<li>{vm.s}</li></ul>',
  'rows in rows': '<ul>{vm.l.map((n) => <li key={n}>{vm.l.map((m) => <b>{m}{n}</b>)}</li>)}</ul>',
  'a spread and a tag that changes':
    '<p><b {...{ id: vm.s }}>a{vm.s}</b><component is={vm.a ? "i" : "u"}>{vm.s}</component></p>',
  controls: '<form><input v-model={vm.s} /><textarea>{vm.s}!</textarea><input type="checkbox" v-model={vm.a} /></form>',
  'v-html, v-show and v-memo':
    '<p><b v-html={vm.a ? "<i></i>" : "x"} /><u v-show={vm.a} /><s v-memo={[vm.a]}>{vm.s}</s></p>',
  SVG: '<svg>{vm.l.map((n) => <a key={n}><circle r={n} /></a>)}</svg>',
  'a function as a component': '<p><Tag s={vm.s}>a</Tag>b</p>',
  'a component with vnodes':
    '<div><Plain v-slots={{ head: ({ n }) => <b>{n}{vm.s}</b> }}>a{vm.s}{vm.a && <i>{vm.s}</i>}<Card>{vm.s}</Card></Plain><u /></div>',
  'rows in a component with vnodes': '<Plain>{vm.l.map((n) => <b key={n}>{n}</b>)}</Plain>',
  Transition: '<div><Transition css={false}>{vm.a && <b>{vm.s}</b>}</Transition><u /></div>',
  TransitionGroup:
    '<div><TransitionGroup tag="ul" css={false}>{vm.l.map((n) => <li key={n}>{n}</li>)}</TransitionGroup><u /></div>',
  KeepAlive: '<div><KeepAlive>{vm.a ? <Card>{vm.s}</Card> : <Plain />}</KeepAlive><u /></div>',
  Teleport: '<div><Teleport to="head" disabled><b>{vm.s}</b></Teleport><u>{vm.s}</u></div>',
}

describe.each(Object.entries(FORMS))('%s', (_, body) => {
  test.each([0, 1])('is served, hydrated and updated as on vnodes, from state %d', (first) =>
    expectSame(page(body), [...STATES.slice(first), STATES[0]]),
  )
})

test("a server's code imports only what `vue` exports in Node", () => {
  const source = `import { defineVaporComponent, VaporTransition as Fade } from 'vue'
    export default defineVaporComponent(() => () => <Fade><keep-alive><b /></keep-alive></Fade>)`
  const { code } = transformText(source, { options: { vue: 3, ssr: true } })
  const names = [...code.matchAll(/import \{([^}]*)\} from ["']vue["']/g)].flatMap(([, list]) => list.split(','))
  const imported = names.map((one) => one.trim().split(' ')[0])
  expect(imported).toEqual(expect.arrayContaining(['defineComponent', 'Transition', 'KeepAlive']))
  expect(imported.filter((name) => !(name in require('vue36')))).toEqual([])
})
