import { camelize } from '@hewn/language'
import type { Attribute } from '../ir/index.js'
import type { WrittenDirective } from './written.js'

/** `vBind={object}`, and `vBind:name={value}`, which is the attribute `name`. */
export function lowerBind({ source, directive: { argument, modifiers }, value }: WrittenDirective): Attribute[] {
  if (!value) return []
  if (!argument) return [{ kind: 'bind', value, source }]
  const name = modifiers.includes('camel') ? camelize(argument) : argument
  return [{ kind: 'plain', name, value, bound: true, source }]
}
