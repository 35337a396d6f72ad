// A listener's handler and modifiers.
import {
  GUARD_MODIFIERS,
  isDomEvent,
  isGeneralModifier,
  isKeyEvent,
  isNamedKey,
  lowerFirst,
  OPTION_MODIFIERS,
  splitListener,
} from '@hewn/language'
import type * as t from '@babel/types'
import { modifiersOf } from '../analyze/props.js'
import type { Report } from '../diagnostics.js'
import type { Listener, Plain, Tag } from '../ir/index.js'
import { nearest } from '../nearest.js'
import type { Context, Rule } from './rule.js'

const GENERAL = [...GUARD_MODIFIERS, ...OPTION_MODIFIERS]
const WITH_KEYS = [...GENERAL, 'enter', 'tab', 'esc', 'escape', 'space', 'delete', 'up', 'down']

/** How many letters may differ for a word to count as a misspelling. */
export function typoDistance({ length }: string): number {
  if (length > 4) return 2
  return length === 4 ? 1 : 0
}

function checkModifiers(name: t.Node, takesKeys: boolean, modifiers: readonly string[], report: Report): void {
  // Any word can name a key, through `KeyboardEvent.key` or `Vue.config.keyCodes`: only a near miss is sure.
  for (const modifier of modifiers) {
    if (isGeneralModifier(modifier) || (takesKeys && isNamedKey(modifier))) continue
    const known = nearest(modifier, takesKeys ? WITH_KEYS : GENERAL)
    if (!takesKeys || known.distance <= typoDistance(modifier)) report(name, 'unknown-modifier', modifier, known.name)
  }
}

function checkListener(listener: Listener, tag: Tag, { settings, report }: Context): void {
  const { written, event, modifiers } = listener
  // A component's `change` may carry a keyboard event.
  const isEmitted = tag.kind !== 'native' && !modifiers.includes('native')
  checkModifiers(written.source.name, isKeyEvent(event) || isEmitted || !isDomEvent(event), modifiers, report)
  const keyCode = settings.target === 'vue3' && modifiersOf(listener).keys.find((key) => /^\d\d+$/.test(key))
  if (keyCode) report(written.source, 'vue2-only', `The key code ${keyCode}`, "the key's name, as in `vOn:keyup_enter`")
}

/** A component may emit any name, but an element has no `click_prevnt` event. */
function checkSuffixes({ name, bound, source }: Plain, report: Report): void {
  if (!bound || !/^on.+[_:]/.test(name)) return
  const [event, ...suffixes] = lowerFirst(name.replace(/^on-?/, '')).split(/[_:]/)
  if (isDomEvent(event)) checkModifiers((source as t.JSXAttribute).name, isKeyEvent(event), suffixes, report)
}

export const checkListeners: Rule = ({ tag, attributes }, context) => {
  for (const attribute of attributes) {
    if (attribute.kind === 'listener') checkListener(attribute, tag, context)
    else if (attribute.kind === 'plain' && !attribute.bound && splitListener(attribute.name))
      context.warn(attribute.source, 'missing-value', attribute.name, context.fit('this.handle'))
    else if (attribute.kind === 'plain' && tag.kind === 'native') checkSuffixes(attribute, context.report)
  }
}
