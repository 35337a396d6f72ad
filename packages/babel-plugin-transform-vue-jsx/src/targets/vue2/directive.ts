import type * as t from '@babel/types'
import { boolean, flags, from, object, property, string } from '../../emit/nodes.js'
import type { Directive } from '../../ir.js'

export function emitDirective(directive: Directive): t.Expression {
  const { name, value = boolean(true), argument, modifiers } = directive
  const fields = [property('name', string(name)), property('value', value)]
  if (argument) fields.push(property('arg', argument))
  if (modifiers.length > 0) fields.push(property('modifiers', flags(modifiers)))
  return from(object(fields), { source: directive.source })
}
