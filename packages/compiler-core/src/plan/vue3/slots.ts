import type * as t from '@babel/types'
import { evaluationOf } from '../../analyze/eager.js'
import type { Child, Element, Slots, Value } from '../../ir/index.js'
import { findPlain, objectLiteral, onlyValue } from '../../ir/queries.js'
import type { Settings } from '../../options.js'
import { unwrap } from '../../syntax/nodes.js'
import type { Context } from './context.js'
import type { ChildrenPlan, GivenSlots, Items } from './decisions.js'

type Written = Pick<Slots, 'value' | 'name'>

export const namedSlots = ({ attributes }: Element): Slots[] => attributes.filter((one) => one.kind === 'slots')

export const toGiven = ({ value, name }: Written): GivenSlots => ({ node: value.node, name })

/** The slots that a lone function or object among the children stands for. */
export function literalSlots(children: readonly Child[]): Written | undefined {
  const value = onlyValue(children)
  if (value?.kind === 'callback') return { value, name: 'default' }
  const node = value && objectLiteral(value)
  return node && { value: { ...value, node } as Value }
}

/** A lone variable or call, which only the running code can tell from slots. */
export function possibleSlots(children: readonly Child[], { enableObjectSlots }: Settings): t.Expression | undefined {
  const only = enableObjectSlots ? onlyValue(children) : undefined
  const node = only && unwrap(only.node)
  return node?.type === 'Identifier' || node?.type === 'CallExpression' ? node : undefined
}

/** Under `vue2Syntax`, any expression could give a vnode with a `slot` attribute. */
export const mayNameSlot = (child: Child): boolean =>
  child.kind === 'element'
    ? !!findPlain(child.attributes, 'slot') || child.attributes.some(({ kind }) => kind === 'spread')
    : child.kind !== 'text'

/** A component's children and `v-slots`, as Vue 3 takes them. */
export function planSlots(element: Element, context: Context): ChildrenPlan | undefined {
  const { settings, timing, planAll } = context
  const named = namedSlots(element)
  const literal = literalSlots(element.children)
  const written = literal ? [literal, ...named] : named
  const given = written.map(toGiven)
  const children = literal ? [] : element.children
  const items = (): Items => planAll(children)

  if (element.children.length === 0) {
    if (given.length === 0) return undefined
    const [{ node, name }, second] = given
    if (!second && !name && node.type !== 'ObjectExpression') return { kind: 'value', node }
  }
  if (settings.vue2Syntax && children.some(mayNameSlot)) return { kind: 'legacy-slots', items: items(), given }
  const node = named.length === 0 ? possibleSlots(children, settings) : undefined
  if (node) return { kind: 'maybe-slots', node }

  return {
    kind: 'slots',
    children: children.length > 0 ? { items: items(), evaluation: evaluationOf(children, timing) } : undefined,
    given,
  }
}
