import { camelize, mergeProps, toHandlerKey, type Component } from 'vue3'
import type { Data, Dictionary } from '../../vue2/types.js'

const HOOKS: Record<string, string | undefined> = {
  create: 'onVnodeBeforeMount',
  insert: 'onVnodeMounted',
  prepatch: 'onVnodeBeforeUpdate',
  update: 'onVnodeBeforeUpdate',
  postpatch: 'onVnodeUpdated',
  destroy: 'onVnodeUnmounted',
}
const MARKS: Record<string, string> = { '&': 'Passive', '~': 'Once', '!': 'Capture' }
const LEADING_MARKS = /^[&~!]+/

/** The server renderer knows these properties by their bare names. */
const BARE_PROPERTIES = ['innerHTML', 'textContent', 'value', 'checked', 'selected', 'muted']

const NOT_PROPS = ['slot', 'scopedSlots', 'directives', 'is', '__proto__']

/** `~click` as `onClickOnce`. */
function listenerKey(name: string): string {
  const event = name.replace(LEADING_MARKS, '')
  const marks = name.slice(0, -event.length).split('')
  return toHandlerKey(camelize(event)) + marks.map((mark) => MARKS[mark]).join('')
}

// A dot forces a name to be a property.
const propertyKey = (name: string): string => (BARE_PROPERTIES.includes(name) ? name : '.' + name)

/** A group's values under new keys. One that is given no key is left out. */
function rename(group: unknown, keyFor: (name: string) => string | undefined): Dictionary {
  const values = group as Dictionary
  const props = Object.create(null) as Dictionary
  for (const name in values) {
    // Vue's `mergeProps` would assign this one, and so replace a prototype.
    if (name === '__proto__') continue
    const key = keyFor(name)
    if (key) props[key] = values[name]
  }
  return props
}

interface Options {
  props?: string[] | Dictionary
  model?: { prop?: string; event?: string }
  mixins?: Options[]
  extends?: Options
}

/** The first that passes the test, of a component's options and those that it inherits. */
function findOptions(options: Options | undefined, test: (options: Options) => boolean): Options | undefined {
  if (!options || test(options)) return options
  for (const base of [options.extends].concat(options.mixins)) {
    const found = findOptions(base, test)
    if (found) return found
  }
  return undefined
}

function listsProp({ props }: Options, name: string): boolean {
  if (!props) return false
  return Array.isArray(props) ? props.includes(name) : name in props
}

const declares = (type: Options, name: string): boolean => !!findOptions(type, (options) => listsProp(options, name))

// Either kind of component may be on the other end while an app is being moved.
function modelProps(type: Options, { value, callback }: Dictionary): Dictionary {
  const model = findOptions(type, (options) => !!options.model)?.model
  const isLegacy = model || (declares(type, 'value') && !declares(type, 'modelValue'))
  if (!isLegacy) return { modelValue: value, 'onUpdate:modelValue': callback }
  return { [model?.prop || 'value']: value, [listenerKey(model?.event || 'input')]: callback }
}

/** Vue 2's data object as Vue 3's props. Slots and directives are not props, and are left out. */
export function toProps(data: Data, type: Component | string): Dictionary {
  const parts: Dictionary[] = []
  for (const key in data) {
    const value = data[key]
    if (key === 'attrs' || key === 'props') parts.push(rename(value, (name) => name))
    else if (key === 'on' || key === 'nativeOn') parts.push(rename(value, listenerKey))
    else if (key === 'domProps') parts.push(rename(value, propertyKey))
    else if (key === 'hook') parts.push(rename(value, (name) => HOOKS[name]))
    else if (key === 'staticClass') parts.unshift({ class: value })
    else if (key === 'staticStyle') parts.unshift({ style: value })
    else if (key === 'refInFor') parts.push({ ref_for: value })
    else if (key === 'model' && (value as Dictionary)?.callback)
      parts.unshift(modelProps(type as Options, value as Dictionary))
    else if (!NOT_PROPS.includes(key)) parts.push({ [key]: value })
  }
  return mergeProps(...parts)
}
