import type * as t from '@babel/types'
import type { Directive } from '../../ir/index.js'
import type { DirectivePlan } from '../../plan/vue3/decisions.js'
import { absent, array, boolean, call, flags, identifier, string } from '../../syntax/build.js'
import { from, type Output } from '../output.js'

function resolve({ name, variable }: Directive, out: Output): t.Expression {
  if (name === 'show') return out.vue3('vShow')
  return variable ? identifier(variable) : call(out.vue3('resolveDirective'), string(name))
}

/** One entry of the list that `withDirectives` takes. */
export function emitDirective(
  { directive, defaultsToTrue }: DirectivePlan & { kind: 'own' },
  out: Output,
): t.Expression {
  const { argument, modifiers } = directive
  const value = directive.value ?? (defaultsToTrue ? boolean(true) : undefined)
  const parts = [resolve(directive, out), value, argument, modifiers.length > 0 ? flags(modifiers) : undefined]
  return from(array(parts.slice(0, parts.findLastIndex(Boolean) + 1).map((part) => part ?? absent())), directive)
}
