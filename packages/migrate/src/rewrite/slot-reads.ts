// `$slots` and `$scopedSlots`, which Vue 3 has as one object of functions.
import type * as t from '@babel/types'
import { LIFECYCLE_HOOKS } from '@hewn/compiler-core/analyze/component'
import { holderOfThis, propertyAround, thisFrameOf } from '@hewn/compiler-core/analyze/holder'
import type { SlotRead, SlotsMention } from '@hewn/compiler-core/features/vue2-syntax/idiom'
import { isOnlyTested, usesFunction } from '@hewn/compiler-core/features/vue2-syntax/slots'
import { alternativesOf, endsOf, hasFallback, isTested } from '@hewn/compiler-core/syntax/flow'
import { isMember, isSimple, keyName, type Call } from '@hewn/compiler-core/syntax/nodes'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { possibleValuesOf } from '../project/values.js'
import { helperCall, type Code } from './code.js'
import { replaceLoosely, replaceValue } from './edits.js'
import type { Migration } from './migration.js'
import { Refusal } from './reasons.js'
import { spanOf } from './rewriter.js'

/** Gives the variable of `{ $scopedSlots }` the name `$slots` too, unless another has that name. */
function renameVariable(property: t.ObjectProperty, migration: Migration): boolean {
  const { tree } = migration.file
  const pattern = tree.parentOf(property) as t.ObjectPattern
  const binding = property.value.type === 'Identifier' ? tree.bindingOf(property.value) : undefined
  const twin = pattern.properties.find(
    (one) => one.type === 'ObjectProperty' && one.shorthand && keyName(one) === '$slots',
  )
  const twinName = twin?.type === 'ObjectProperty' ? twin.value : undefined
  const references = binding ? tree.referencesOf(binding) : []
  const isFree = (node: t.Node): boolean =>
    tree.scopeOf(node).lookup('$slots')?.identifier === twinName && tree.parentOf(node)?.type !== 'ObjectProperty'
  const neighbours = pattern.properties.map(spanOf)
  const index = pattern.properties.indexOf(property)
  const own = neighbours[index]
  const gone = index > 0 ? { start: neighbours[index - 1].end, end: own.end } : { ...own, end: neighbours[1]?.start }
  const losesComment = !!twin && migration.layout.commentsIn(gone).length > 0
  if (!binding || tree.isReassigned(binding) || ![pattern, ...references].every(isFree) || losesComment) return false
  migration.replace(property, twin ? gone : own, twin ? [] : ['$slots'])
  for (const reference of references) migration.write(spanOf(reference), ['$slots'])
  return true
}

function renameScopedSlots({ node }: SlotsMention, migration: Migration): void {
  const isShorthand = !isMember(node) && node.shorthand
  if (isShorthand && renameVariable(node, migration)) return
  const key = isMember(node) ? node.property : node.key
  const name = key.type === 'StringLiteral' ? migration.layout.quote('$slots') : '$slots'
  migration.replace(node, spanOf(key), [isShorthand ? `${name}: $scopedSlots` : name])
}

const isOnlyShown = (node: t.Node, { script, tree }: Migration): boolean =>
  [...script.usesOfSlot(node)].every((use) => use === 'shown') && !hasFallback(node, tree)

/** Vue 3 gives fragments and comments, where Vue 2 gives a flat list or nothing. That shows only to code that looks. */
export function slotContent(node: t.Node, call: Code, migration: Migration): Code {
  return isOnlyShown(node, migration) ? call : helperCall('slotNodes', call)
}

/** A list of one vnode is a root on Vue 2, and a fragment on Vue 3. */
function writeContent(node: t.Node, call: Code, migration: Migration): void {
  const { script } = migration
  const root = script.idioms.find((idiom) => idiom.kind === 'slot-as-root' && idiom.slots.includes(node))
  const isRoot = root?.kind === 'slot-as-root' && alternativesOf(root.node).includes(node)
  const code = isRoot ? [...helperCall('slotNodes', call), '?.[0]'] : slotContent(node, call, migration)
  if (code !== call || call.length > 1) replaceValue(node, code, migration)
  if (root?.kind === 'slot-as-root' && !isRoot) migration.leave(new Refusal(root.node, 'slot-as-root'))
}

const callsOf = ({ node }: SlotRead, tree: Tree): (Call | t.NewExpression)[] =>
  endsOf(node, tree)
    .map((end) => useOf(end, tree))
    .flatMap((use) => (use.kind === 'callee' ? use.call : []))

/** Whether a call would have to change, which may be that of another function, as after `format || this.$scopedSlots.format`. */
function needsOwnWrapper(read: SlotRead, migration: Migration): boolean {
  return callsOf(read, migration.tree).some((call) => {
    const mayBeOther = possibleValuesOf(migration.at(call.callee)).length > 1
    return mayBeOther && (call.arguments.length === 0 || !isOnlyShown(call, migration))
  })
}

function rewriteScopedRead(read: SlotRead, isCalledElsewhere: boolean, migration: Migration): void {
  const { tree, layout } = migration
  const { node } = read
  const slot = spanOf(node)
  const called = [slot, layout.isTypeScript ? '!(props)' : '(props)']
  if (needsOwnWrapper(read, migration)) {
    const wrapper = [`(${layout.untyped('props')} = {}) => `, ...helperCall('slotNodes', called)]
    return replaceValue(node, ['(', slot, ' && (', ...wrapper, '))'], migration)
  }
  for (const call of callsOf(read, tree)) {
    const end = (call.end as number) - ')'.length
    // Vue 2 gives such a slot an empty object.
    if (call.arguments.length === 0) migration.write({ start: end, end }, ['{}'])
    writeContent(call, [spanOf(call)], migration)
  }
  if (usesFunction(read) || (isOnlyTested(read) && isCalledElsewhere)) return
  // As it is, it would read as the vnodes of Vue 2's `$slots`.
  const wrapper = [slot, ` && ((${layout.untyped('props')}) => `, ...called, ')']
  const isCondition = isTested(node, tree) && tree.parentOf(node)?.type !== 'BinaryExpression'
  replaceLoosely(node, isCondition ? ['typeof ', slot, ` === ${layout.quote('function')}`] : wrapper, migration)
}

/** Vue warns of a slot that is called there. */
function isInHook(node: t.Node, tree: Tree): boolean {
  const frame = thisFrameOf(node, tree)
  return !!frame && [...LIFECYCLE_HOOKS, 'data'].includes(keyName(propertyAround(frame, tree) ?? frame) ?? '')
}

/** Whether some place gives this slot as a function that takes props, which Vue 2 leaves out of `$slots`. */
function isGivenScoped({ node, name = '' }: SlotRead, migration: Migration): boolean {
  const parts = migration.project.ownerOf(migration.at(node))?.parts.slice(0, 1) ?? []
  return parts.some((part) => migration.project.usesOf(part.node).some((use) => use.scopedSlots.includes(name)))
}

/** Whether a read of `$slots` is Vue 3's, of a scoped slot. An earlier run writes `$scopedSlots` so. */
function readsScopedSlot(read: SlotRead, tree: Tree): boolean {
  return read.uses.has('passed-as-slot') || callsOf(read, tree).some((call) => call.arguments.length > 0)
}

/** The reads in one component. */
interface Reads {
  readonly scoped: readonly SlotRead[]
  readonly plain: readonly SlotRead[]
}

function rewritePlainRead(read: SlotRead, { scoped, plain }: Reads, migration: Migration): void {
  const { node, name } = read
  const { tree } = migration
  const twin = scoped.find((one) => one.name === name)
  const hasRewrittenTwin = plain.some((one) => one.name === name && readsScopedSlot(one, tree))
  const mayBeScoped = !!twin || hasRewrittenTwin || isGivenScoped(read, migration)
  const whole = tree.parentOf(node)
  const testsBoth =
    whole?.type === 'LogicalExpression' &&
    !!twin &&
    scoped.some((one) => one.name === name && tree.isInside(one.node, whole))
  if (!read.wantsContent || (isOnlyTested(read) && (testsBoth || (!mayBeScoped && isInHook(node, tree))))) return
  if (!isMember(node)) throw new Refusal(node, 'slot-by-name')
  // After the scoped slot has been tried, this is reached only if there is none.
  const isFallback = !!twin && !isOnlyTested(read) && (twin.node.start as number) < (node.start as number)
  if (mayBeScoped && !isFallback) throw new Refusal(node, 'scoped-or-plain', name ?? 'name')
  writeContent(node, [spanOf(node), '?.()'], migration)
}

function rewriteMention(mention: SlotsMention, all: Reads, migration: Migration): void {
  const { name, reads, escapes, node } = mention
  if (name === '$slots') {
    for (const read of reads) migration.attempt(() => rewritePlainRead(read, all, migration))
    if (escapes) throw new Refusal(node, 'slot-by-name')
    return
  }
  const isRepeated = (read: SlotRead): boolean =>
    needsOwnWrapper(read, migration) || (!usesFunction(read) && !isOnlyTested(read))
  const unclear = reads.find((read) => isRepeated(read) && !isSimple(read.node))
  if (unclear) throw new Refusal(unclear.node, 'scoped-slot-by-name')
  renameScopedSlots(mention, migration)
  for (const read of reads) {
    const isCalled = all.scoped.some((one) => one.name === read.name && usesFunction(one))
    rewriteScopedRead(read, isCalled || !isMember(read.node), migration)
  }
}

export function rewriteSlotReads(migration: Migration): void {
  const byComponent = new Map<t.Node | undefined, SlotsMention[]>()
  for (const mention of migration.script.idioms.filter((idiom) => idiom.kind === 'slots')) {
    const holder = holderOfThis(mention.node, migration.tree)
    if (!byComponent.has(holder)) byComponent.set(holder, [])
    byComponent.get(holder)?.push(mention)
  }
  for (const mentions of byComponent.values()) {
    const readsOf = (key: SlotsMention['name']): SlotRead[] =>
      mentions.flatMap(({ name, reads }) => (name === key ? reads : []))
    const all = { scoped: readsOf('$scopedSlots'), plain: readsOf('$slots') }
    for (const mention of mentions) migration.attempt(() => rewriteMention(mention, all, migration))
  }
}
