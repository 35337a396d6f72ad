// Whether anything but a type may declare a component's props or events.
import type * as t from '@babel/types'
import { originAt } from '../../analyze/vue-api.js'
import { isWritten } from '../../syntax/names.js'
import { keyName, unwrap } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf, usesOf, variableOf, type Use } from '../../syntax/uses.js'

export type Option = 'props' | 'emits'

/** A key that the source does not state may be any. */
const mayDeclare = (key: string | undefined, option: Option): boolean =>
  key === undefined || [option, 'mixins', 'extends'].includes(key)

export function mayBeDeclaredIn(options: t.Node, option: Option): boolean {
  const literal = unwrap(options)
  return literal.type !== 'ObjectExpression' || literal.properties.some((one) => mayDeclare(keyName(one), option))
}

function mayBeDeclaredBy(use: Use, option: Option, tree: Tree): boolean {
  if (use.kind === 'object')
    return mayDeclare(keyName(use.member), option) && isWritten(tree.outermost(use.member), tree.parentOf)
  if (use.kind !== 'argument' || use.index > 0) return false
  const origin = originAt(use.call.callee, tree)
  const isAssign = !origin?.module && origin?.path.join('.') === 'Object.assign'
  return isAssign && use.call.arguments.slice(1).some((one) => mayBeDeclaredIn(one, option))
}

/** As in `Card.props = […]` and `Object.assign(Card, { props })`. */
export function mayBeDeclaredLater(definition: t.CallExpression, option: Option, tree: Tree): boolean {
  const variable = variableOf(definition, tree)
  const uses = variable ? usesOf(variable, tree) : [useOf(definition, tree)]
  return uses.some((use) => mayBeDeclaredBy(use, option, tree))
}
