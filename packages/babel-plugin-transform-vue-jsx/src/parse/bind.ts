import { camelize } from '@hewn/vue-jsx/names'
import type { Attribute } from '../ir.js'
import { refuseSuffixes, requireValue, type WrittenDirective } from './written.js'

/** `vBind={object}`, and `vBind:name={value}`, which is the attribute `name`. */
export function parseBind(written: WrittenDirective): Attribute {
  const { source, directive } = written
  const value = requireValue(written, 'this.attributes')
  const { argument, modifiers } = directive
  refuseSuffixes({ ...written, directive: { ...directive, argument: undefined } }, argument ? ['camel'] : [])
  if (!argument) return { kind: 'bind', value, source }
  return { kind: 'plain', name: modifiers.length > 0 ? camelize(argument) : argument, value, bound: true, source }
}
