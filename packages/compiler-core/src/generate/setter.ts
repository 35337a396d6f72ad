import type * as t from '@babel/types'
import type { Plan, Setter } from '../plan/tree.js'
import { absent, arrow, assign, call, identifier, member, object, property, string } from '../syntax/build.js'
import type { Item } from '../syntax/build.js'
import type { Output } from './output.js'

/** `a?.b` cannot be assigned to. */
function withoutOptional(node: t.Expression): t.Expression {
  if (node.type === 'OptionalCallExpression') return call(withoutOptional(node.callee), ...(node.arguments as Item[]))
  if (node.type !== 'OptionalMemberExpression') return node
  return {
    type: 'MemberExpression',
    object: withoutOptional(node.object),
    property: node.property,
    computed: node.computed,
  }
}

/** Bundlers refuse an assignment to a constant, even one that never runs. One to a frozen object throws just the same. */
const frozen = (name: string): t.MemberExpression =>
  member(call(member(identifier('Object'), 'freeze'), object([property(name, absent())])), name)

export function generateSetter(
  { model, parameter, value, set }: Setter,
  generate: (plan: Plan) => t.Expression,
  out: Output,
): t.Expression {
  const written = model.isReadOnly ? frozen((model.target as t.Identifier).name) : out.copy(model.target)
  const target = withoutOptional(written) as t.MemberExpression
  if (!set) return arrow([identifier(parameter)], assign(target, generate(value)))
  const key = target.computed ? (target.property as t.Expression) : string((target.property as t.Identifier).name)
  return arrow([identifier(parameter)], call(generate(set), target.object as t.Expression, key, generate(value)))
}
