// The plugin's `optimize` emitted patch flags, whose assumptions hold for templates but not always for JSX.
import type * as t from '@babel/types'
import { isElement } from '@hewn/compiler-core/analyze/tags'
import type { Child, Element, Plain } from '@hewn/compiler-core/ir/index'
import { findPlain, hasSpread, objectLiteral, onlyValue } from '@hewn/compiler-core/ir/queries'
import { isConstant, unwrap } from '@hewn/compiler-core/syntax/nodes'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { memoize } from '@hewn/compiler-core/memoize'
import type { Context, ScriptContext } from './messages.js'
import { givesOneVnode, slotsAttributes } from './slots.js'
import { hadListName } from './tag.js'

/** The outermost conditional that this JSX is a branch of, or the function that returns it. */
function outermostConditionalOf(node: t.Node, tree: Tree): t.Node {
  const use = useOf(node, tree)
  if (use.kind === 'result') return use.fn
  const isBranch = use.kind === 'part' && ['ConditionalExpression', 'LogicalExpression'].includes(use.whole.type)
  return isBranch ? outermostConditionalOf(use.whole, tree) : node
}

/** Vue patches one element into another of the same tag, unless they have keys. */
function patchedAs(child: Child): string | undefined {
  if (child.kind !== 'element' || child.tag.kind === 'dynamic' || findPlain(child.attributes, 'key')) return undefined
  return child.tag.kind === 'value' ? `${child.tag.head} ${child.tag.name}` : child.tag.name
}

const plainOf = memoize(
  ({ attributes }: Element): ReadonlyMap<string, Plain> =>
    new Map(attributes.flatMap((one) => (one.kind === 'plain' ? [[one.name, one]] : []))),
)

const isFixed = ({ value }: Plain): boolean => isConstant(value.node)

/** Lists and objects are not told apart. */
function fixedValue({ value }: Plain): unknown {
  const node = unwrap(value.node)
  return 'value' in node ? node.value : node.type
}

/** With any bound attribute, Vue was told to patch only the bound ones. */
function staleAttribute(from: Element, to: Element): string | undefined {
  const [before, after] = [plainOf(from), plainOf(to)]
  const hasDirective = to.attributes.some(({ kind }) => kind !== 'plain' && kind !== 'slots')
  if (hasSpread(to.attributes) || (!hasDirective && [...after.values()].every(isFixed))) return undefined
  for (const name of before.keys()) if (!after.has(name)) return name
  for (const [name, attribute] of after) {
    const earlier = before.get(name)
    if (isFixed(attribute) && (!earlier || fixedValue(earlier) !== fixedValue(attribute))) return name
  }
  return undefined
}

function comparePair(first: Element, second: Element, context: ScriptContext): void {
  const stale = staleAttribute(first, second) ?? staleAttribute(second, first)
  if (stale) context.report(second.source, 'optimize-stale', stale)
  second.children.forEach((child, index) => {
    const other = first.children.at(index)
    const tag = patchedAs(child)
    if (tag && other && patchedAs(other) === tag) comparePair(other as Element, child as Element, context)
  })
}

export function compareBranches(context: ScriptContext): void {
  const { settings, markups, tree } = context
  const choices = new Map<t.Node, Map<string, Element>>()
  for (const { jsx, root } of settings.optimize ? markups : []) {
    const tag = patchedAs(root)
    if (!tag) continue
    const choice = outermostConditionalOf(jsx, tree)
    const byTag = choices.get(choice) ?? new Map<string, Element>()
    const earlier = byTag.get(tag)
    if (earlier) comparePair(earlier, root as Element, context)
    choices.set(choice, byTag.set(tag, root as Element))
  }
}

/** The plugin marked its own slot objects as compiled, so Vue did not normalize their results to arrays. */
export function compareOptimizedSlots(element: Element, context: Context): void {
  const { settings, values, report } = context
  if (!settings.optimize || isElement(element, settings) || hadListName(element)) return
  const only = onlyValue(element.children)
  const given = element.children.length > 0 ? slotsAttributes(element).at(-1)?.value.node : undefined
  const slots = given ?? (only && objectLiteral(only))
  if (!slots) return
  const { known } = values.entriesOf(slots)
  if ([...known.values()].some((slot) => givesOneVnode(slot, context))) report(slots, 'optimize-slot')
}
