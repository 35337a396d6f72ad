import { isNamedKey, splitListener } from '@hewn/language'
import type { Attribute, Listener, Tag, Written } from '../ir/index.js'
import type { WrittenDirective } from './written.js'

function listener(written: Written, event: string, modifiers: readonly string[]): Listener {
  const { source, value } = written
  return { kind: 'listener', event, modifiers, handler: value, written, source, comments: source.leadingComments }
}

/** `vOn:event_modifier={handler}` and `vOn={listeners}` */
export function lowerOn(written: WrittenDirective): Attribute[] {
  const { directive, value, source } = written
  if (directive.argument) return [listener(written, directive.argument, directive.modifiers)]
  return value ? [{ kind: 'listeners', value, native: directive.modifiers.includes('native'), source }] : []
}

/** `onClick_stop={handler}`. Without modifiers, or with a text for its value, it is an attribute like any other. */
export function lowerModifiedListener(written: Written, tag: Tag): Listener | undefined {
  if (written.value && !written.bound) return undefined
  // A component may emit `keyup_row`. On an element, the word can only be a key, such as one of `Vue.config.keyCodes`.
  const split = splitListener(written.name, tag.kind === 'native' ? undefined : isNamedKey)
  return split && listener(written, split.event, split.modifiers)
}
