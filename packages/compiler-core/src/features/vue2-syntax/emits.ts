// Vue 3 gives a listener to a component's root too, unless the component declares the event.
import type * as t from '@babel/types'
import { isDomEvent } from '@hewn/language'
import { isOn } from '@vue/shared'
import type { Child } from '../../ir/index.js'
import { childrenOf } from '../../ir/visit.js'
import { isElementName } from '../../lower/tag.js'
import { alternativesOf, endsOf, type KeyRead } from '../../syntax/flow.js'
import { isFunction, isMember, isText, keyName, pairsOf } from '../../syntax/nodes.js'
import { resolve } from '../../syntax/origin.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf } from '../../syntax/uses.js'
import { resultsOf } from '../../syntax/walk.js'
import { valueOf } from '../../analyze/component.js'
import { findOption, holderOfKey, type Holder } from '../../analyze/holder.js'
import { builtInNamed } from '../../analyze/tags.js'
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

/** Whether its `render` may give a component, which would get the listeners and may emit the same events. */
function mayWrapComponent(holder: Holder, { tree, ir }: Script): boolean {
  const members: readonly t.Node[] = holder.type === 'ClassBody' ? holder.body : holder.properties
  const render = members
    .filter((one) => keyName(one) === 'render')
    .map((one) => valueOf(one, tree))
    .find(isFunction)
  const roots = render
    ? resultsOf(render)
        .flatMap(alternativesOf)
        .map((one) => resolve(one, tree))
    : []
  const isComponent = (node: Child): boolean => {
    if (node.kind !== 'element')
      return (node.kind === 'conditional' || node.kind === 'memo') && childrenOf(node).some(isComponent)
    const { tag } = node
    return tag.kind === 'dynamic' ? !tag.element : !isElementName(tag.name) && !builtInNamed(tag.name)
  }
  return roots.flatMap((root) => ir.markups.get(root)?.root ?? []).some(isComponent)
}

function judge(holder: Holder, emitted: readonly Emitted[], script: Script): { idioms: Idiom[]; gaps: Gap[] } {
  const unnamed = emitted.find(({ event }) => event === undefined)
  const gaps: Gap[] = unnamed ? [{ kind: 'unnamed-emit', node: unnamed.node }] : []
  const named = emitted.filter((one): one is Emitted & { event: string } => one.event !== undefined)
  const heardTwice = mayWrapComponent(holder, script) ? named[0] : named.find(({ event }) => isFiredByDom(event))
  if (holder.type === 'ClassBody') {
    if (heardTwice) gaps.push({ kind: 'undeclared-emit', node: heardTwice.node, name: heardTwice.event })
    return { idioms: [], gaps }
  }
  const events = [...new Set(named.map(({ event }) => event))]
  return { idioms: events.length > 0 ? [{ kind: 'emits', options: holder, events, heardTwice }] : [], gaps }
}

/** Whether a listener is looked for in what is read, as only Vue 3 code does in its attributes. */
const readsListener = ({ node }: KeyRead, tree: Tree): boolean =>
  endsOf(node, tree).some((end) => {
    const use = useOf(end, tree)
    return use.kind === 'object' && isOn(keyName(use.member) ?? '')
  })

/** `mentions` is each read of `$emit` and `emit` in the file, and `attrs` each of `$attrs` and `attrs`. */
export function findEmits(
  mentions: readonly KeyRead[],
  attrs: readonly KeyRead[],
  script: Script,
): { idioms: Idiom[]; gaps: Gap[] } {
  const { tree } = script
  const byHolder = new Map<Holder, Emitted[]>()
  for (const mention of mentions) {
    const holder = holderOfKey(mention, script)
    if (!holder) continue
    const emitted = byHolder.get(holder) ?? []
    byHolder.set(holder, emitted)
    for (const end of endsOf(mention.node, tree)) {
      const use = useOf(end, tree)
      const [argument] = use.kind === 'callee' ? use.call.arguments : []
      if (argument) emitted.push(...eventsOf(argument, tree).map((event) => ({ event, node: argument })))
    }
  }
  const readers = new Set(attrs.filter((one) => readsListener(one, tree)).map((one) => holderOfKey(one, script)))
  const isWrittenForVue3 = (holder: Holder): boolean =>
    readers.has(holder) || (holder.type === 'ObjectExpression' && !!findOption(holder, 'emits'))
  const verdicts = [...byHolder]
    .filter(([holder]) => !isWrittenForVue3(holder))
    .map(([holder, emitted]) => judge(holder, emitted, script))
  return { idioms: verdicts.flatMap(({ idioms }) => idioms), gaps: verdicts.flatMap(({ gaps }) => gaps) }
}
