// On Vue 3, a component's children go into a slot function, unless they must be evaluated where they stand.
import type * as t from '@babel/types'
import type { Child } from '../ir/index.js'
import { findPlain, sourcesOf } from '../ir/queries.js'
import { childrenOf, valuesOf } from '../ir/visit.js'
import { readsVue2, type Settings } from '../options.js'
import { identifiersIn } from '../syntax/declarations.js'
import { isName, isRead } from '../syntax/names.js'
import { isConstant } from '../syntax/nodes.js'
import type { Tree } from '../syntax/tree.js'
import { contains, findSuspension } from '../syntax/walk.js'

/** What could make a difference between now and later, at one piece of JSX. */
export interface Timing {
  /** It is Vue 2 JSX, where all children are evaluated where they stand. */
  readonly isVue2: boolean
  readonly maySuspend: boolean
  /** The variables that its own result is assigned to. */
  readonly assigned: readonly t.Identifier[]
}

export function timingOf(root: t.Node, tree: Tree, settings: Settings): Timing {
  const fn = tree.functionOf(root)
  const assigned: t.Identifier[] = []
  for (let node = tree.parentOf(root); node && node !== fn; node = tree.parentOf(node)) {
    if (node.type === 'AssignmentExpression') assigned.push(...identifiersIn(node.left))
  }
  return { isVue2: readsVue2(settings), maySuspend: !fn || !!fn.async || !!fn.generator, assigned }
}

/** In Vue 2 JSX, any expression could give a vnode with a `slot` attribute. */
const mayNameSlot = (child: Child): boolean =>
  child.kind === 'element'
    ? !!findPlain(child.attributes, 'slot') || child.attributes.some(({ kind }) => kind === 'spread')
    : child.kind !== 'text'

const runsCode = (node: Child): boolean =>
  valuesOf(node).some((value) => !isConstant(value.node)) || childrenOf(node).some(runsCode)

export type Evaluation =
  | 'in-slot'
  | 'in-place'
  /** Vue 2 JSX: in place, but in the slot if that throws. Vue 3 code may count on a slot that is never drawn. */
  | 'in-place-first'
  /** Vue 2 JSX: in place, to be sorted into slots by their `slot` attributes. */
  | 'to-be-sorted'

/** In place, if the children suspend, or read the variable that the component is about to be assigned to. */
export function evaluationOf(children: readonly Child[], timing: Timing | undefined): Evaluation {
  const { isVue2, maySuspend, assigned = [] } = timing ?? {}
  if (!isVue2 && !maySuspend && assigned.length === 0) return 'in-slot'
  if (isVue2 && children.some(mayNameSlot)) return 'to-be-sorted'
  const sources = children.flatMap(sourcesOf)
  if (maySuspend && sources.some(findSuspension)) return 'in-place'
  const readsTarget = (node: t.Node, parent: t.Node | undefined): boolean =>
    isName(node) && assigned.some(({ name }) => name === node.name) && isRead(node, parent)
  if (assigned.length > 0 && sources.some((source) => contains(source, readsTarget))) return 'in-place'
  return isVue2 && children.some(runsCode) ? 'in-place-first' : 'in-slot'
}
