// Vue 3 gives a listener to a component's root too, unless the component declares the event.
import type * as t from '@babel/types'
import { isDomEvent } from '@hewn/language'
import { isOn } from '@vue/shared'
import { alternativesOf, endsOf, type KeyRead } from '../../syntax/flow.js'
import { isMember, isText, keyName, pairsOf } from '../../syntax/nodes.js'
import { resolve } from '../../syntax/origin.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf } from '../../syntax/uses.js'
import { contains } from '../../syntax/walk.js'
import { hasOption, isComponentOptions, isFunctionalOptions, valueOf, VUE_OPTIONS } from '../../analyze/component.js'
import { findOption, holderOfKey, holderOfThis, type Holder } from '../../analyze/holder.js'
import { originAt } from '../../analyze/vue-api.js'
import type { Gap, Idiom } from './idiom.js'
import type { Script } from './script.js'

/** Only a rare kind of element fires each of these, such as a `<dialog>`. */
const HARMLESS_EVENTS = ['close', 'cancel', 'command', 'begin', 'end', 'repeat', 'location', 'stream', 'track']

export const isFiredByDom = (event: string): boolean => isDomEvent(event) && !HARMLESS_EVENTS.includes(event)

/** A constant, or a member of a constant object. */
function constantOf(expression: t.Node, tree: Tree): t.Node {
  const node = resolve(expression, tree)
  const pairs = isMember(node) ? pairsOf(resolve(node.object, tree) as t.Expression) : undefined
  return pairs?.find(({ key }) => key === keyName(node))?.value ?? node
}

/** The names that an argument may have, with `undefined` for one that the source does not state. */
function eventsOf(argument: t.Node, tree: Tree): (string | undefined)[] {
  return alternativesOf(argument).flatMap((one) => {
    const node = constantOf(one, tree)
    if (node.type === 'StringLiteral') return node.value
    // `hewn migrate` reads the other file.
    if (originAt(node, tree)?.module !== undefined) return []
    const start = node.type === 'BinaryExpression' ? node.left : node
    if (!isText(start)) return undefined
    const text = start.type === 'StringLiteral' ? start.value : start.quasis[0].value.raw
    if (start === node && node.type === 'TemplateLiteral' && node.expressions.length === 0) return text
    // No event of the DOM starts as `update:` or `row-` does.
    return /[^a-z]/.test(text) ? [] : undefined
  })
}

interface Emitted {
  readonly event: string | undefined
  readonly node: t.Node
}

/** What a component's own code shows of its events. */
interface Events {
  readonly emitted: Emitted[]
  readsListeners?: boolean
  /** It spreads its attributes, or looks for a listener in them, as only Vue 3 code does. */
  isForVue3?: boolean
}

export const asList = (events: readonly string[]): string => `[${events.map((one) => `'${one}'`).join(', ')}]`

/** Whether the attributes are read as only Vue 3 code reads them. */
export const readsAsVue3 = (node: t.Node, tree: Tree): boolean =>
  endsOf(node, tree).some((end) => {
    const use = useOf(end, tree)
    return use.kind === 'spread-attribute' || (use.kind === 'object' && isOn(keyName(use.member) ?? ''))
  })

function declaredEvents(options: t.ObjectExpression, tree: Tree): (string | undefined)[] | undefined {
  const option = findOption(options, 'emits')
  const value = option && valueOf(option, tree)
  if (value?.type === 'ArrayExpression') return value.elements.flatMap((one) => (one ? eventsOf(one, tree) : []))
  return value?.type === 'ObjectExpression' ? value.properties.map(keyName) : value && [undefined]
}

function judge(holder: Holder, { emitted, readsListeners }: Events, tree: Tree): (Idiom | Gap)[] {
  const declared = holder.type === 'ObjectExpression' ? declaredEvents(holder, tree) : undefined
  if (declared?.includes(undefined)) return []
  const unnamed = declared ? undefined : emitted.find(({ event }) => event === undefined)
  const gaps: Gap[] = unnamed ? [{ kind: 'unnamed-emit', node: unnamed.node }] : []
  const events = [...new Set(emitted.flatMap(({ event }) => event ?? []))].filter((one) => !declared?.includes(one))
  if (holder.type === 'ClassBody') {
    const heardTwice = emitted.find(({ event }) => event && isFiredByDom(event))
    return heardTwice ? [...gaps, { kind: 'undeclared-emit', node: heardTwice.node, name: asList(events) }] : gaps
  }
  if (readsListeners) events.push('*')
  return declared && events.length === 0 ? [] : [...gaps, { kind: 'emits', options: holder, events }]
}

/** A wrapper of `defineComponent` may be given no more than a `render` that reads `this`. */
function drawsItself(object: t.ObjectExpression, tree: Tree): boolean {
  const render = findOption(object, 'render')
  if (!render || isFunctionalOptions(object)) return false
  const readsThis = (node: t.Node): boolean => node.type === 'ThisExpression' && holderOfThis(node, tree) === object
  return isComponentOptions(object, tree) || (useOf(object, tree).kind === 'argument' && contains(render, readsThis))
}

export function findEmits(
  keys: readonly KeyRead[],
  objects: readonly t.ObjectExpression[],
  script: Script,
): (Idiom | Gap)[] {
  const { tree } = script
  const byHolder = new Map<Holder, Events>()
  for (const object of objects) if (drawsItself(object, tree)) byHolder.set(object, { emitted: [] })
  for (const key of keys.filter(({ name = '' }) => /^(\$?emit|\$?attrs|\$listeners)$/.test(name))) {
    const holder = holderOfKey(key, script)
    // Any other object is a part of some option, such as shared methods.
    if (!holder || (holder.type === 'ObjectExpression' && !hasOption(holder, VUE_OPTIONS))) continue
    const events = byHolder.get(holder) ?? { emitted: [] }
    if (key.name === '$listeners') events.readsListeners = true
    else if (key.name?.endsWith('attrs')) events.isForVue3 ||= readsAsVue3(key.node, tree)
    else
      for (const use of endsOf(key.node, tree).map((end) => useOf(end, tree))) {
        const [node] = use.kind === 'callee' ? use.call.arguments : []
        if (node) events.emitted.push(...eventsOf(node, tree).map((event) => ({ event, node })))
      }
    if (events.readsListeners || events.isForVue3 || events.emitted.length > 0) byHolder.set(holder, events)
  }
  return [...byHolder].flatMap(([holder, events]) => (events.isForVue3 ? [] : judge(holder, events, tree)))
}
