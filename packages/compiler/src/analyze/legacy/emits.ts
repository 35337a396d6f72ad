// Vue 3 gives a listener to a component's root element too, unless the component declares the event.
import type * as t from '@babel/types'
import { isDomEvent } from '@hewn/vue-jsx/names'
import { alternativesOf, endsOf, type KeyRead } from '../../syntax/flow.js'
import { isMember, isText, keyName, pairsOf } from '../../syntax/nodes.js'
import { resolve } from '../../syntax/origin.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf } from '../../syntax/uses.js'
import { findOption, holderOfKey, stopsInheriting, type Holder } from './holder.js'
import type { Gap, Idiom } from './idiom.js'
import type { Script } from './script.js'

/** Only a `<dialog>` fires these. */
const HARMLESS_EVENTS = ['close', 'cancel']

const isFiredByDom = (event: string): boolean => isDomEvent(event) && !HARMLESS_EVENTS.includes(event)

/** A constant, or a member of a constant object. */
function definitionOf(expression: t.Node, tree: Tree): t.Node {
  const node = resolve(expression, tree)
  const pairs = isMember(node) ? pairsOf(resolve(node.object, tree) as t.Expression) : undefined
  return pairs?.find(({ key }) => key === keyName(node))?.value ?? node
}

/** The names that an argument may have, with `undefined` for one that the source does not state. */
function eventsOf(argument: t.Node, tree: Tree): (string | undefined)[] {
  return alternativesOf(argument).flatMap((one) => {
    const node = definitionOf(one, tree)
    if (node.type === 'StringLiteral') return node.value
    const start = node.type === 'BinaryExpression' ? node.left : node
    if (!isText(start)) return undefined
    const text = start.type === 'StringLiteral' ? start.value : start.quasis[0].value.raw
    if (start === node && node.type === 'TemplateLiteral' && node.expressions.length === 0) return text
    // No event of the DOM starts as `update:` or `row-` does.
    return /[^a-z]/.test(text) ? [] : undefined
  })
}

const declaresEvents = (holder: Holder): boolean =>
  holder.type === 'ObjectExpression' && (!!findOption(holder, 'emits') || stopsInheriting(holder))

interface Emitted {
  readonly event: string | undefined
  readonly node: t.Node
}

function judge(holder: Holder, emitted: readonly Emitted[]): { idioms: Idiom[]; gaps: Gap[] } {
  const unnamed = emitted.find(({ event }) => event === undefined)
  const gaps: Gap[] = unnamed ? [{ kind: 'unnamed-emit', node: unnamed.node }] : []
  const fired = emitted.filter(({ event }) => event !== undefined && isFiredByDom(event))
  if (fired.length === 0) return { idioms: [], gaps }
  const [{ node, event }] = fired
  if (holder.type === 'ClassBody')
    return { idioms: [], gaps: [...gaps, { kind: 'undeclared-emit', node, name: event }] }
  const events = [...new Set(fired.map((one) => one.event as string))]
  return { idioms: [{ kind: 'dom-emits', options: holder, events, node }], gaps }
}

/** `mentions` is each read of `$emit` and `emit` in the file. */
export function findEmits(mentions: readonly KeyRead[], script: Script): { idioms: Idiom[]; gaps: Gap[] } {
  const { tree } = script
  const byHolder = new Map<Holder, Emitted[]>()
  for (const mention of mentions) {
    const holder = holderOfKey(mention, script)
    if (!holder || declaresEvents(holder)) continue
    const emitted = byHolder.get(holder) ?? []
    byHolder.set(holder, emitted)
    for (const end of endsOf(mention.node, tree)) {
      const use = useOf(end, tree)
      const [argument] = use.kind === 'callee' ? use.call.arguments : []
      if (argument) emitted.push(...eventsOf(argument, tree).map((event) => ({ event, node: argument })))
    }
  }
  const verdicts = [...byHolder].map(([holder, emitted]) => judge(holder, emitted))
  return { idioms: verdicts.flatMap(({ idioms }) => idioms), gaps: verdicts.flatMap(({ gaps }) => gaps) }
}
