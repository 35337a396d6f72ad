// Maps a key in one of Vue 2's data groups to its Vue 3 prop name.
import { hasOwnCapital, isDomProperty, sortName, splitDirective, splitListener, splitMarks } from '@hewn/language'
import { camelize, capitalize, isOn, toHandlerKey } from '@vue/shared'
import type { Target } from './target.js'

export const CONTENT_PROPERTIES = ['innerHTML', 'textContent', 'innerText']

/** Vue 3 sets a name as a property if the element has it, and every element has these. */
const COMMON_PROPERTIES = [...CONTENT_PROPERTIES, 'id', 'title', 'hidden', 'scrollTop', 'scrollLeft']

const OF_FIELDS = ['disabled', 'name', 'placeholder', 'readOnly', 'required']

const OWN_PROPERTIES = new Map<string | undefined, string[]>([
  ['a', ['href']],
  ['button', ['disabled', 'name']],
  ['img', ['src', 'alt']],
  ['input', [...OF_FIELDS, 'indeterminate', 'multiple']],
  ['select', ['disabled', 'multiple', 'name', 'required']],
  ['textarea', OF_FIELDS],
])

/** Vue 3 takes these for itself. */
const RESERVED = ['key', 'ref', 'ref_for', 'class', 'style']

const ATTRIBUTE_NAME = /^[A-Za-z_$][\w$-]*(:[A-Za-z_$][\w$-]*)?$/

export const isAttributeName = (name: string): boolean => ATTRIBUTE_NAME.test(name)

/** `~click` as `onClickOnce`. An element's event keeps its dashes, since Vue 2 would read a capital as one. */
export function listenerName(written: string, { isElement }: Pick<Target, 'isElement'>): string {
  const [event, options] = splitMarks(written)
  if (!isElement) return toHandlerKey(camelize(event)) + options
  return `on${hasOwnCapital(event) ? `:${event}` : capitalize(event)}${options}`
}

/** A dot forces a name to be a property. */
export function propertyName(name: string, { tag, type }: Target): string {
  const isBare = COMMON_PROPERTIES.includes(name) || isDomProperty(name, tag, type)
  return isBare || OWN_PROPERTIES.get(tag)?.includes(name) ? name : `.${name}`
}

/** Whether Vue 2 and Vue 3 JSX both read this name as a plain attribute. A second run then leaves it as it is. */
export function isPlainName(name: string, target: Target): boolean {
  if (!isAttributeName(name)) return !name.startsWith('.') && !name.startsWith('^')
  if (RESERVED.includes(name) || splitDirective(name) || splitListener(name)) return false
  const [group, key] = sortName(name, null)
  // A component may declare a prop that has the name of a listener.
  if (isOn(name)) return !target.isElement && group === 'on' && listenerName(key, target) === name
  return group === 'attrs' && key === name && !(name === 'directives' && target.isElement)
}
