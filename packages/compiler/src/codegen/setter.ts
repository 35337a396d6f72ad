import type * as t from '@babel/types'
import type { methods } from '@hewn/vue-jsx/runtime/instance'
import type { Setter } from '../plan/data/layout.js'
import { arrow, assign, call, clone, flags, identifier, member, string } from '../syntax/build.js'
import type { Output } from './output.js'

/** A method of Vue 2's, from the variable that holds a component if there is one, and else from Vue itself. */
export const vueMethod = (
  instance: string | undefined,
  name: keyof ReturnType<typeof methods>,
  out: Output,
): t.Expression => member(instance ? identifier(instance) : call(out.instance('methods')), name)

/** The function through which a `v-model` writes. */
export function emitSetter({ model, reactive, casts }: Setter, out: Output): t.Expression {
  const name = out.local('value')
  const target = clone(model.target) as t.MemberExpression
  const value = casts.length > 0 ? call(out.runtime('castModel'), identifier(name), flags(casts)) : identifier(name)
  if (!reactive) return arrow([identifier(name)], assign(target, value))
  const key = target.computed ? (target.property as t.Expression) : string((target.property as t.Identifier).name)
  const set = vueMethod(reactive.instance, '$set', out)
  return arrow([identifier(name)], call(set, target.object as t.Expression, key, value))
}
