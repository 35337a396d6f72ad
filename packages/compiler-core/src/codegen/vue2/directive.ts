import type * as t from '@babel/types'
import type { Directive } from '../../ir/index.js'
import { at, boolean, flags, object, property, string } from '../../syntax/build.js'

export function emitDirective({ name, value = boolean(true), argument, modifiers, source }: Directive): t.Expression {
  const fields = [property('name', string(name)), property('value', value)]
  if (argument) fields.push(property('arg', argument))
  if (modifiers.length > 0) fields.push(property('modifiers', flags(modifiers)))
  return at(object(fields), source)
}
