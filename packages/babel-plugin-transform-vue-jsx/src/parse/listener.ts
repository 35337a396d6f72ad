import {
  GUARD_MODIFIERS,
  isDomEvent,
  isGeneralModifier,
  isKeyEvent,
  isNamedKey,
  lowerFirst,
  OPTION_MODIFIERS,
  splitListener,
} from '@hewn/vue-jsx/names'
import type { Attribute, Listener } from '../ir.js'
import { nearest } from '@hewn/compiler'
import { refuseSuffixes, requireValue, type Written, type WrittenDirective } from './written.js'

const GENERAL = [...GUARD_MODIFIERS, ...OPTION_MODIFIERS]
const WITH_KEYS = [...GENERAL, 'enter', 'tab', 'esc', 'escape', 'space', 'delete', 'up', 'down']

function checkModifiers({ site, source }: Written, event: string, modifiers: readonly string[]): void {
  // Any word can name a key, through `KeyboardEvent.key` or `Vue.config.keyCodes`: only a near miss is sure.
  const takesKeys = isKeyEvent(event) || !isDomEvent(event)
  for (const modifier of modifiers) {
    if (isGeneralModifier(modifier) || (takesKeys && isNamedKey(modifier))) continue
    const known = nearest(modifier, takesKeys ? WITH_KEYS : GENERAL)
    if (!takesKeys || known.distance <= (modifier.length > 4 ? 2 : modifier.length > 3 ? 1 : 0)) {
      site.unit.warn(source.name, 'unknown-modifier', modifier, known.name)
    }
  }
}

function listener(written: Written, event: string, modifiers: readonly string[], isDirective: boolean): Listener {
  const { site, source, value, bound, name } = written
  if (value ? !bound : modifiers.length === 0) site.unit.fail(source, 'missing-value', name, 'this.handle')
  return { kind: 'listener', event, modifiers, handler: value, isDirective, source, comments: source.leadingComments }
}

/** `vOn:event_modifier={handler}` and `vOn={listeners}` */
export function parseOn(written: WrittenDirective): Attribute {
  const { argument, modifiers } = written.directive
  if (argument) {
    checkModifiers(written, argument, modifiers)
    return listener(written, argument, modifiers, true)
  }
  refuseSuffixes(written, ['native'])
  const value = requireValue(written, '{ click: this.handle }')
  return { kind: 'listeners', value, native: modifiers.length > 0, source: written.source }
}

/** `onClick_stop={handler}`. Without modifiers, a listener is sorted like any other attribute. */
export function parseModifiedListener(written: Written): Listener | undefined {
  if (!/^(on|nativeOn).+[_:]/.test(written.name)) return undefined
  const split = splitListener(written.name)
  if (split) return listener(written, split.event, split.modifiers, false)
  // A component may emit any name, but an element has no `click_prevnt` event.
  const [event, ...suffixes] = lowerFirst(written.name.replace(/^on-?/, '')).split(/[_:]/)
  if (written.tag.kind === 'native' && isDomEvent(event) && written.bound) checkModifiers(written, event, suffixes)
  return undefined
}
