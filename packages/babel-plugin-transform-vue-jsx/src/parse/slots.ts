import { object, property } from '../emit/nodes.js'
import type { Attribute } from '../ir.js'
import { refuseSuffixes, requireValue, type WrittenDirective } from './written.js'

/** `v-slots={{ name: fn }}`, and `v-slots:name={fn}` for one slot. */
export function parseSlots(written: WrittenDirective): Attribute {
  const { site, source, directive } = written
  refuseSuffixes({ ...written, directive: { ...directive, argument: undefined } })
  const value = requireValue(written, '{ default: () => <b /> }')
  // Vue 3 takes a function for the default slot, and nothing for no slots at all.
  const isWhole = !directive.argument || (directive.argument === 'default' && site.unit.settings.vue === 3)
  return { kind: 'slots', value: isWhole ? value : object([property(directive.argument as string, value)]), source }
}
