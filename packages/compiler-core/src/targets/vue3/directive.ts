import type { Directive, Model } from '../../ir/index.js'
import { readsVue2 } from '../../options.js'
import { call, dictionary, flags, from, list, literal, spread, variable } from '../../plan/build.js'
import type { Context } from '../../plan/context.js'
import { vue3 } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { inline } from './inline.js'

function resolve(directive: Directive): Plan {
  if (directive.name === 'show') return vue3('vShow')
  return directive.variable ? variable(directive.variable) : call(vue3('resolveDirective'), literal(directive.name))
}

export function planModifiers({ modifiers, moreModifiers }: Directive | Model, context: Context): Plan | undefined {
  if (!moreModifiers) return modifiers.length > 0 ? flags(modifiers) : undefined
  const more = call(inline('toModifiers'), context.expression(moreModifiers))
  return modifiers.length > 0 ? dictionary([...flags(modifiers).entries, spread(more)]) : more
}

/** One entry of the list that `withDirectives` takes. */
export const directiveEntry = (...parts: (Plan | undefined)[]): Plan =>
  list(parts.slice(0, parts.findLastIndex(Boolean) + 1).map((part) => part ?? literal(undefined)))

export function planDirective(directive: Directive, context: Context): Plan {
  const [written, argument] = [directive.value, directive.argument].map((node) => node && context.expression(node))
  const value = written ?? (readsVue2(context.settings) ? literal(true) : undefined)
  return from(directiveEntry(resolve(directive), value, argument, planModifiers(directive, context)), directive)
}
