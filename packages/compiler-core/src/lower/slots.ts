import type { Attribute } from '../ir/index.js'
import { readsVue3 } from '../options.js'
import type { Context } from './context.js'
import type { WrittenDirective } from './written.js'

/** `v-slots={{ name: fn }}`, and `v-slots:name={fn}` for one slot. */
export function lowerSlots(
  { source, directive: { argument }, value }: WrittenDirective,
  context: Context,
): Attribute[] {
  // Vue 3 takes a function for the default slot, and nothing for no slots at all.
  const name = argument === 'default' && readsVue3(context.settings) ? undefined : argument
  return value ? [{ kind: 'slots', value, name, source }] : []
}
