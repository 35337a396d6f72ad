import type * as t from '@babel/types'
import type { Directive, Model } from '../../ir/index.js'
import type { DirectivePlan } from '../../plan/vue3/decisions.js'
import { absent, array, boolean, call, flags, identifier, object, spread, string } from '../../syntax/build.js'
import type { DraftWriter } from '../draft.js'
import { from, type Output } from '../../generate/output.js'
import { toModifiers } from '../../generate/inline.js'

function resolve({ name, variable }: Directive, out: Output): t.Expression {
  if (name === 'show') return out.vue3('vShow')
  return variable ? identifier(variable) : call(out.vue3('resolveDirective'), string(name))
}

export function emitModifiers({ modifiers, moreModifiers }: Directive | Model, out: Output): t.Expression | undefined {
  if (!moreModifiers) return modifiers.length > 0 ? flags(modifiers) : undefined
  const more = call(toModifiers(out), moreModifiers)
  return modifiers.length > 0 ? object([...flags(modifiers).properties, spread(more)]) : more
}

/** One entry of the list that `withDirectives` takes. */
export function emitDirective(
  { directive, defaultsToTrue }: DirectivePlan & { kind: 'own' },
  out: Output,
  writer?: DraftWriter,
): t.Expression {
  const written = directive.value && (writer?.value(directive.value) ?? directive.value)
  const value = written ?? (defaultsToTrue ? boolean(true) : undefined)
  const parts = [resolve(directive, out), value, directive.argument, emitModifiers(directive, out)]
  return from(array(parts.slice(0, parts.findLastIndex(Boolean) + 1).map((part) => part ?? absent())), directive)
}
