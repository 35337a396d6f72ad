import type * as t from '@babel/types'
import type { methods } from '@hewn/vue-jsx/runtime/instance'
import type { Setter } from '../plan/data/layout.js'
import { arrow, assign, call, conditional, flags, identifier, isOfType, member, string } from '../syntax/build.js'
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

/** The function through which a `v-model` writes. */
export function emitSetter(setter: Setter, out: Output): t.Expression {
  const { model, reactive } = setter
  const name = out.local('value')
  const target = out.copy(model.target) as t.MemberExpression
  const value = emitCasts(name, setter, out)
  if (!reactive) return arrow([identifier(name)], assign(target, value))
  const key = target.computed ? (target.property as t.Expression) : string((target.property as t.Identifier).name)
  const set = vueMethod(reactive.instance, '$set', out)
  return arrow([identifier(name)], call(set, target.object as t.Expression, key, value))
}
