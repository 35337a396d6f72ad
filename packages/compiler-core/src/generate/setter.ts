import type * as t from '@babel/types'
import type { methods } from '@hewn/runtime/instance'
import type { Setter } from '../plan/data/layout.js'
import {
  absent,
  arrow,
  assign,
  call,
  conditional,
  flags,
  identifier,
  isOfType,
  member,
  object,
  property,
  string,
  type Item,
} from '../syntax/build.js'
import type { Output } from './output.js'

/** A method of Vue 2's, from the variable that holds a component if there is one, and else from Vue itself. */
export const vueMethod = (
  instance: string | undefined,
  name: keyof ReturnType<typeof methods>,
  out: Output,
): t.Expression => member(instance ? identifier(instance) : call(out.instance('methods')), name)

function emitCasts(name: string, { casts, castsWith }: Setter, out: Output): t.Expression {
  const value = (): t.Expression => identifier(name)
  if (casts.length === 0) return value()
  if (!castsWith) return call(out.runtime('castModel'), value(), flags(casts))
  const trimmed = conditional(isOfType(value(), 'string'), call(member(value(), 'trim')), value())
  return call(vueMethod(castsWith, '_n', out), casts.includes('trim') ? trimmed : value())
}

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

/** The function through which a `v-model` writes. */
export function emitSetter(setter: Setter, out: Output): t.Expression {
  const { model, reactive } = setter
  const name = out.local('value')
  const written = model.isReadOnly ? frozen((model.target as t.Identifier).name) : out.copy(model.target)
  const target = withoutOptional(written) as t.MemberExpression
  const value = emitCasts(name, setter, out)
  if (!reactive) return arrow([identifier(name)], assign(target, value))
  const key = target.computed ? (target.property as t.Expression) : string((target.property as t.Identifier).name)
  const set = vueMethod(reactive.instance, '$set', out)
  return arrow([identifier(name)], call(set, target.object as t.Expression, key, value))
}
