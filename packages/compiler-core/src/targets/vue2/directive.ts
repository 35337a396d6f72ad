import type { Directive } from '../../ir/index.js'
import { dictionary, entry, flags, from, literal } from '../../plan/build.js'
import type { Context } from '../../plan/context.js'
import type { Plan } from '../../plan/tree.js'

/** One entry of `directives` in the data object. */
export function planDirective({ name, value, argument, modifiers, source }: Directive, { expression }: Context): Plan {
  const entries = [entry('name', literal(name)), entry('value', value ? expression(value) : literal(true))]
  if (argument) entries.push(entry('arg', expression(argument)))
  if (modifiers.length > 0) entries.push(entry('modifiers', flags(modifiers)))
  return from(dictionary(entries), { source })
}
