// JSX whose vnodes are compared with those of `@vue/babel-plugin-jsx`: every kind of tag, with every form of children.
const fc = require('fast-check')

const BUILT_IN = ['Fragment', 'KeepAlive', 'Teleport', 'Suspense', 'Transition', 'TransitionGroup', 'BaseTransition']

const TAGS = [
  ...['p', 'svg', 'template', 'slot', 'math', 'my-element', 'Own', 'Plain', 'kit.Own', 'Registered', 'registered', ''],
  ...BUILT_IN,
  ...BUILT_IN.map((name) => `Vue.${name}`),
  ...['Group', 'Keep', 'Portal', 'given.KeepAlive', 'given.Teleport', 'given.Fragment', 'held'],
  ...['keep-alive', 'teleport', 'transition', 'transition-group', 'suspense', 'component'],
]

const CHILDREN = [
  ...[
    '',
    'a',
    ' ',
    '\n  a\n  b\n',
    '&amp;',
    '{/* c */}',
    '{"a"}',
    '{" "}',
    '{""}',
    '{`a`}',
    '{1}',
    '{null}',
    '{undefined}',
  ],
  ...['{true}', '{text}', '{none}', '{node}', '{list}', '{...list}', '{state.node}', '{state.list}', '{state?.node}'],
  ...['{make()}', '{make?.()}', '{makeList()}', '{h(Own)}', '{on && <b />}', '{on ? node : text}', '{none ?? node}'],
  ...['{node as any}', '{node!}', '{(none, node)}', '{[node, text]}', '{list.map((one) => <i>{one}</i>)}'],
  ...['<b />', '<Own />', '{<Own />}', '<></>', '<>a</>', '<b /><i />', 'a{text}', '{node}{text}', '{node} '],
  ...['{slots}', '{state.slots}', '{makeSlots()}', '{slot}', '{on ? slots : none}', '{listSlot}'],
  ...['{() => <b />}', '{() => [<b />]}', '{() => text}', '{() => null}', '{function () { return [node] }}'],
  ...['{{ default: () => [node] }}', '{{ default: () => <b />, fallback: () => <i /> }}', '{{ head: slot }}'],
  ...['{{ ...slots }}', '{{ default() { return [text] } }}', '{{ default: listSlot } as any}', '{() => [text]}a'],
]

const SLOTS = [
  '',
  'v-slots={slots}',
  'v-slots={{ head: slot }}',
  'v-slots={{ default: listSlot }}',
  'v-slots={listSlot}',
]

const ATTRIBUTES = [
  ...['key="k"', 'key={1}', 'key={none}', 'ref="r"', 'ref={slot}', 'id="a"', 'hidden', 'to="body"', 'class="a"'],
  ...['class={[text, { on }]}', 'style={{ top: 0 }}', 'style="top: 0"', 'onClick={slot}', 'onClick={[slot]}'],
  ...['{...props}', '{...none}', '{...{ key: 2, class: text }}', 'v-show={on}', 'v-mark:top_a={text}', 'xlinkHref="a"'],
  ...['v-model={state.text}', 'v-model:open_trim={state.text}', 'onUpdate:open={slot}'],
]

const PRELUDE = `import * as Vue from 'vue'
import { ${BUILT_IN.join(', ')}, h, Fragment as Group, KeepAlive as Keep, Teleport as Portal } from 'vue'
const Own = { name: 'Own' }
const Plain = () => null
const kit = { Own }
export default (given) => {
  const held = Vue.KeepAlive, on = true, none = null, text = 't', node = h('u'), list = [h('s'), 'x']
  const slot = () => h('q'), listSlot = () => [h('q')], slots = { default: listSlot, head: slot }
  const make = () => node, makeList = () => list, makeSlots = () => slots
  const state = { node, list, slots, text }, props = { id: 'p', class: 'p', onClick: slot }
`

const element = (tag, attributes, children) => `<${tag} ${tag && attributes}>${children}</${tag}>`

/** The same with Vue's own components not imported, and so looked up by name. */
const UNIMPORTED = PRELUDE.replace(`${BUILT_IN.join(', ')}, `, '')

/** A module whose default export takes Vue, and gives a function for each piece of JSX. They start at `firstLine`. */
function moduleOf(pieces, { importsBuiltIns = true } = {}) {
  const prelude = `${importsBuiltIns ? PRELUDE : UNIMPORTED}  return [\n`
  let line = prelude.split('\n').length
  const lines = pieces.map((piece) => [line, (line += piece.split('\n').length)])
  return { source: `${prelude}${pieces.map((piece) => `() => ${piece},`).join('\n')}\n] }`, lines }
}

const pick = (items) => fc.constantFrom(...items)

const { jsx: randomJsx } = fc.letrec((tie) => ({
  jsx: fc
    .tuple(
      pick(TAGS),
      fc.subarray(ATTRIBUTES, { maxLength: 3 }),
      fc.array(fc.oneof({ maxDepth: 2 }, pick(CHILDREN), tie('jsx')), { maxLength: 3 }),
    )
    // The plugin takes these two for elements, so their `v-model` is that of a text field. Neither has a use for one.
    .filter(([tag, attributes]) => !(/Fragment|KeepAlive/.test(tag) && attributes.join().includes('v-model')))
    .map(([tag, attributes, children]) => element(tag, attributes.join(' '), children.join(''))),
}))

/** What another component can read of a value, with its slots called. */
function describeVNodes(value, Vue) {
  const describe = (one) => describeVNodes(one, Vue)
  const entries = (object, read) =>
    Object.fromEntries(Object.entries(object).flatMap(([key, one]) => (key === '_ctx' ? [] : [[key, read(one)]])))
  if (Array.isArray(value)) return value.map(describe)
  if (typeof value === 'function') return { gives: describe(value({})) }
  if (!value || typeof value !== 'object') return value
  if (!Vue.isVNode(value)) return entries(value, describe)
  const { type, key, props, children, shapeFlag, dirs, ssContent, ssFallback } = value
  const plain = (one) => JSON.stringify(one, (_, item) => (typeof item === 'function' ? 'function' : item))
  return {
    type: Object.keys(Vue).find((name) => Vue[name] === type) ?? type?.name ?? String(type),
    key,
    shapeFlag,
    props: props && entries(props, plain),
    dirs: dirs?.map(({ dir, value, arg, modifiers }) => [Object.keys(dir), value, arg, modifiers]),
    ...entries({ children, ssContent, ssFallback }, describe),
  }
}

module.exports = { BUILT_IN, CHILDREN, SLOTS, TAGS, describeVNodes, element, moduleOf, randomJsx }
