// `$slots.name` holds vnodes on Vue 2, and a function on Vue 3. What the code does with it shows which it expects.
import type * as t from '@babel/types'
import { alternativesOf, endsOf, givenTo, isTested, keyReadAt, type KeyRead } from '../../syntax/flow.js'
import { isWritten } from '../../syntax/names.js'
import { isCall, isJsx, isMember, isText, keyName, methodName, unwrap } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf, type Use } from '../../syntax/uses.js'
import { resultsOf } from '../../syntax/walk.js'
import { FUNCTION_METHODS, isIterated } from '../../analyze/h/uses.js'
import { offeredName } from '../../analyze/vue-api.js'
import type { Idiom, SlotRead, SlotsMention, SlotUse } from './idiom.js'
import type { Script } from './script.js'

const SLOTS_ATTRIBUTE = /^(scopedSlots|v-slots|vSlots)(:|$)/
const ADDING_METHODS = ['push', 'unshift', 'concat']

/** They take all the slots, and read none as vnodes. */
const SLOT_TAKERS = ['keys', 'renderSlot', 'hasOwn']

/** Whether the value is given as a component's slots, or as a part of them. */
export function isGivenAsSlots(node: t.Node, tree: Tree): boolean {
  const use = useOf(node, tree)
  if (use.kind === 'attribute') return SLOTS_ATTRIBUTE.test(use.name)
  if (use.kind === 'property' && keyName(use.property) === 'scopedSlots') return true
  const part = use.kind === 'property' ? use.property : use.kind === 'part' ? use.whole : node
  const object = part && tree.parentOf(part)
  if (object?.type !== 'ObjectExpression') return false
  return endsOf(object, tree).some((end) => useOf(end, tree).kind === 'child' || isGivenAsSlots(end, tree))
}

function showsResult(fn: t.Function, { tree, roles }: Script): boolean {
  const use = useOf(fn, tree)
  if (roles.of(fn).kind === 'render' || use.kind === 'child' || isIterated(use) || isGivenAsSlots(fn, tree)) return true
  return resultsOf(fn)
    .flatMap(alternativesOf)
    .some((one) => isJsx(one) || isText(one))
}

function showsArgument({ call, index }: Use & { kind: 'argument' }, tree: Tree): boolean {
  if (ADDING_METHODS.includes(methodName(call) ?? '')) return true
  const callee = unwrap(call.callee)
  const isH = (callee.type === 'Identifier' && callee.name === 'h') || keyName(callee) === '$createElement'
  // Vue 3's own `h` takes a slot function there.
  return isH && index > 0 && !tree.bindingOf(callee as t.Identifier)?.module
}

export function useAt(end: t.Node, script: Script): SlotUse {
  const { tree } = script
  if (end.type === 'ArrayPattern' || tree.parentOf(end)?.type === 'ForOfStatement') return 'looked-into'
  const operator = (tree.parentOf(end) as Partial<t.UnaryExpression>).operator
  if (isTested(end, tree)) return operator === 'typeof' ? 'called' : 'tested'
  if (isGivenAsSlots(end, tree)) return 'passed-as-slot'
  const use = useOf(end, tree)
  switch (use.kind) {
    case 'callee':
      return 'called'
    case 'object':
      return FUNCTION_METHODS.includes(keyName(use.member) ?? '') ? 'called' : 'looked-into'
    case 'child':
    case 'part':
      return 'shown'
    case 'result':
      return showsResult(use.fn, script) ? 'shown' : 'unknown'
    case 'argument':
      return showsArgument(use, tree) ? 'shown' : 'unknown'
    default:
      return 'unknown'
  }
}

/** The keys that are taken from the slots at one of the places where they end up. */
function keysAt(end: t.Node, tree: Tree): KeyRead[] {
  if (end.type === 'ObjectPattern') return end.properties.flatMap((one) => keyReadAt(one, end) ?? [])
  const use = useOf(end, tree)
  return use.kind === 'object' ? [keyReadAt(use.member, undefined) as KeyRead] : []
}

function escapesAt(end: t.Node, tree: Tree): boolean {
  if (end.type === 'ObjectPattern') return end.properties.some(({ type }) => type === 'RestElement')
  const use = useOf(end, tree)
  if (use.kind === 'object') return isWritten(use.member, tree.parentOf)
  if (use.kind === 'argument') return !SLOT_TAKERS.includes(offeredName(use.call.callee, tree) ?? '')
  const isListed = tree.parentOf(end)?.type === 'ForInStatement'
  return use.kind !== 'child' && !isListed && !isTested(end, tree) && !isGivenAsSlots(end, tree)
}

export function instanceOf({ node, from }: KeyRead, tree: Tree): t.Expression | undefined {
  if (!isMember(node)) return givenTo(from, tree)
  // A wrapper would cut an optional chain in two.
  return from.type.startsWith('Optional') || from.type === 'Super' ? undefined : (from as t.Expression)
}

export const usesFunction = ({ uses }: Pick<SlotRead, 'uses'>): boolean =>
  uses.has('called') || uses.has('passed-as-slot')

export const isOnlyTested = ({ uses }: Pick<SlotRead, 'uses'>): boolean => [...uses].every((use) => use === 'tested')

/** `mentions` is each read of `$slots` and `$scopedSlots` in the file. */
export function findSlots(mentions: readonly KeyRead[], script: Script): SlotsMention[] {
  const { tree } = script
  const found = mentions.map((mention) => {
    const ends = endsOf(mention.node, tree)
    const keys = ends
      .flatMap((end) => keysAt(end, tree))
      .filter(({ node }) => !isWritten(node, tree.parentOf) || !isMember(node))
    const reads = keys.map((key) => ({
      ...key,
      uses: new Set(endsOf(key.node, tree).map((end) => useAt(end, script))),
    }))
    return { mention, ends, reads }
  })
  const plainReads = found.flatMap(({ mention, reads }) => (mention.name === '$slots' ? reads : []))
  const called = new Set(plainReads.filter(usesFunction).map(({ name }) => name))

  function wantsContent(read: Omit<SlotRead, 'wantsContent'>): boolean {
    if (usesFunction(read)) return false
    // As in `this.$slots.row && this.$slots.row(item)`, which is Vue 3's.
    return !called.has(read.name) || !isOnlyTested(read)
  }

  return found.map(({ mention, ends, reads }) => ({
    ...mention,
    kind: 'slots',
    name: mention.name as SlotsMention['name'],
    instance: instanceOf(mention, tree),
    reads: reads.map((read) => ({ ...read, wantsContent: mention.name === '$slots' && wantsContent(read) })),
    isDirect: unwrap(mention.from).type === 'ThisExpression' && ends.every((end) => end === mention.node),
    escapes: ends.some((end) => escapesAt(end, tree)),
  }))
}

/** The results of each `render` that are a slot's list as it is. */
export function findSlotRoots(mentions: readonly SlotsMention[], { tree, roles }: Script): Idiom[] {
  const byResult = new Map<t.Expression, t.Node[]>()
  for (const { name, reads } of mentions) {
    for (const { node, wantsContent } of reads) {
      const parent = tree.parentOf(tree.outermost(node)) as t.Node
      const isScopedCall = name === '$scopedSlots' && isCall(parent) && unwrap(parent.callee) === node
      const list = isScopedCall ? parent : wantsContent ? node : undefined
      for (const end of list ? endsOf(list, tree) : []) {
        const use = useOf(end, tree)
        if (use.kind !== 'result' || roles.of(use.fn).kind !== 'render') continue
        byResult.set(end as t.Expression, [...(byResult.get(end as t.Expression) ?? []), list as t.Node])
      }
    }
  }
  return [...byResult].map(([node, slots]) => ({ kind: 'slot-as-root', node, slots }))
}
