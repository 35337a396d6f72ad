import type * as t from '@babel/types'
import { slotFunctions } from '../../analyze/captures.js'
import { needsEagerChildren, sourcesOf } from '../../analyze/eager.js'
import { isFunctionLiteral, unwrap } from '../../ast.js'
import { arrow, call, object, property, spread, type Member } from '../../emit/nodes.js'
import { findPlain, type Child, type Element } from '../../ir.js'
import type { Context } from './context.js'

const membersOf = (slots: t.Expression): Member[] =>
  slots.type === 'ObjectExpression' ? slots.properties : [spread(slots)]

/** The only child, if it is an expression. */
export function onlyValue(children: readonly Child[]): t.Expression | undefined {
  const [child, second] = children
  return !second && child?.kind === 'hole' && !child.spread ? unwrap(child.value) : undefined
}

/** The slots that a lone function or object stands for. */
export function literalSlots(value: t.Expression | undefined): Member[] | undefined {
  if (value && isFunctionLiteral(value)) return [property('default', value)]
  return value?.type === 'ObjectExpression' ? value.properties : undefined
}

/** Under `vue2Syntax`, any expression could give a vnode with a `slot` attribute. */
const mayNameSlot = (child: Child): boolean =>
  child.kind === 'element'
    ? !!findPlain(child.attributes, 'slot') || child.attributes.some(({ kind }) => kind === 'spread')
    : child.kind !== 'text'

/** A component's children and `v-slots`, as Vue 3 takes them. `list` emits the children. */
export function emitSlots(
  element: Element,
  context: Context,
  list: () => t.Expression,
  isAnchored: boolean,
): t.Expression | undefined {
  const { imports, unit, optimization } = context
  const { children } = element
  const named = element.attributes.flatMap((one) => (one.kind === 'slots' ? [one.value] : []))
  const only = onlyValue(children)
  const literal = literalSlots(only)
  const withNamed = (slots: t.Expression): t.Expression =>
    named.length > 0 ? object([spread(slots), ...named.flatMap(membersOf)]) : slots

  if (children.length === 0 && named.length === 0) return undefined
  if (children.length === 0 && named.length === 1 && named[0].type !== 'ObjectExpression') return named[0]
  if (!literal && unit.settings.vue2Syntax && children.some(mayNameSlot))
    return withNamed(call(imports.vue3Runtime('legacySlots'), list()))
  const mayBeSlots = only?.type === 'Identifier' || only?.type === 'CallExpression'
  if (mayBeSlots && named.length === 0 && unit.settings.enableObjectSlots)
    return call(imports.vue3Runtime('toSlots'), only)

  const isEager = !literal && needsEagerChildren(children, context)
  const slot = (): t.Expression => (isEager ? call(imports.vue3Runtime('eagerSlot'), list()) : arrow([], list()))
  const members = [
    ...(literal ?? (children.length > 0 ? [property('default', slot())] : [])),
    ...named.flatMap(membersOf),
  ]
  if (isAnchored && !isEager) {
    const written = [only && literal ? slotFunctions(only) : children.flatMap(sourcesOf), ...named.map(slotFunctions)]
    const stable = written.every((one) => !!one) && optimization?.stable(written.flat())
    if (stable) members.push(property('$stable', stable))
  }
  return object(members)
}
