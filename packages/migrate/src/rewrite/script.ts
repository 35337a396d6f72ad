// The code around the JSX. Only the reading of slots is rewritten.
import type * as t from '@babel/types'
import { holderOfThis } from '@hewn/compiler-core/analyze/holder'
import type { Idiom, SlotRead, SlotsMention } from '@hewn/compiler-core/features/vue2-syntax/idiom'
import { isOnlyTested, usesFunction } from '@hewn/compiler-core/features/vue2-syntax/slots'
import { reportGaps, reportIdiom } from '@hewn/compiler-core/features/vue2-syntax/check-script'
import { alternativesOf } from '@hewn/compiler-core/syntax/flow'
import { isMember, keyName, parametersOf } from '@hewn/compiler-core/syntax/nodes'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import type { Migration } from './migration.js'
import { Refusal } from './reasons.js'
import { spanOf } from './rewriter.js'

type Names = ReadonlySet<string | undefined>

const readsOf = (mentions: readonly SlotsMention[], name: SlotsMention['name']): SlotRead[] =>
  mentions.flatMap((mention) => (mention.name === name ? mention.reads : []))

/**
 * The slots whose reads cannot be rewritten. Vue 3 merges `$slots` and `$scopedSlots`, and `vue2Syntax` tells which one
 * is meant only by whether the slot is called.
 */
function findBlockedNames(mentions: readonly SlotsMention[]): Names {
  const scoped = readsOf(mentions, '$scopedSlots')
  const called = new Set(scoped.filter(usesFunction).map(({ name }) => name))
  const shown = new Set(readsOf(mentions, '$slots').flatMap(({ name, wantsContent }) => (wantsContent ? name : [])))
  const isClear = (read: SlotRead): boolean =>
    !shown.has(read.name) && (usesFunction(read) || (isOnlyTested(read) && called.has(read.name)))
  const blocked = new Set(scoped.filter((read) => !isClear(read)).map(({ name }) => name))
  // A use of `$scopedSlots` that cannot be rewritten blocks every slot that it reads.
  for (let count = -1; count < blocked.size;) {
    count = blocked.size
    for (const mention of mentions.filter((one) => one.name === '$scopedSlots' && mustStay(one, blocked)))
      for (const { name } of mention.reads) blocked.add(name)
  }
  return blocked
}

const mustStay = ({ escapes, reads }: SlotsMention, blocked: Names): boolean =>
  escapes || reads.some(({ name }) => blocked.has(name))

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

/** Returns false if it cannot be rewritten. Throws where there is a more precise reason than the build's warning. */
function rewriteMention(mention: SlotsMention, blocked: Names, migration: Migration): boolean {
  if (mention.name === '$scopedSlots') {
    if (mustStay(mention, blocked)) return false
    renameScopedSlots(mention, migration)
    return true
  }
  const reads = mention.reads.filter(({ wantsContent }) => wantsContent)
  const isSure = ({ node, name, uses }: SlotRead): boolean =>
    isMember(node) && !blocked.has(name) && !uses.has('unknown')
  const shown = reads.filter((read) => !isOnlyTested(read) || blocked.has(read.name))
  const lookedInto = shown.find(({ uses }) => uses.has('looked-into'))
  if (lookedInto) throw new Refusal(lookedInto.node, 'slot-items')
  if (mention.escapes || !shown.every(isSure)) return false
  for (const { node } of shown) migration.replace(node, spanOf(node), [spanOf(node), '?.()'])
  return true
}

function rewriteRoot(
  { node, slots }: Idiom & { kind: 'slot-as-root' },
  rewritten: ReadonlySet<t.Node>,
  migration: Migration,
): void {
  const results = alternativesOf(node)
  for (const list of slots.filter((one) => rewritten.has(isMember(one) ? one : (one as t.CallExpression).callee))) {
    if (results.includes(list)) migration.replace(list, spanOf(list), [spanOf(list), '[0]'])
    else migration.leave(new Refusal(node, 'slot-as-root'))
  }
}

/** The mentions of slots, by the component whose code they are in. */
function byComponent(idioms: readonly Idiom[], tree: Tree): SlotsMention[][] {
  const groups = new Map<t.Node | undefined, SlotsMention[]>()
  for (const mention of idioms.filter((idiom) => idiom.kind === 'slots')) {
    const holder = holderOfThis(mention.node, tree)
    if (!groups.has(holder)) groups.set(holder, [])
    groups.get(holder)?.push(mention)
  }
  return [...groups.values()]
}

export function rewriteScript(migration: Migration): void {
  const { script, report, file } = migration
  const rewritten = new Set<t.Node>()
  for (const mentions of byComponent(script.idioms, file.tree)) {
    const blocked = findBlockedNames(mentions)
    for (const mention of mentions) {
      migration.attempt(() => {
        if (rewriteMention(mention, blocked, migration)) for (const { node } of mention.reads) rewritten.add(node)
        else reportIdiom(mention, report)
      })
    }
  }
  for (const idiom of script.idioms) {
    if (idiom.kind === 'slot-as-root') rewriteRoot(idiom, rewritten, migration)
    else if (idiom.kind !== 'slots') reportIdiom(idiom, report)
  }
  reportGaps(script.gaps, report)

  for (const { arrow } of file.survey.components) {
    const [context] = parametersOf(arrow)
    if (context) migration.leave(new Refusal(context, 'functional-arrow'))
  }
  const [h] = file.tree.globalReferences('h').filter(({ type }) => type === 'Identifier')
  if (h) migration.leave(new Refusal(h, 'free-h'))
}
