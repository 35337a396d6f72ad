import { mergeProps, type Component } from 'vue3'
import { lowerFirst } from '@hewn/language/sort'
import { isObject } from '../../shared/is-object.js'
import type { Data, Dictionary } from '../../vue2/types.js'
import { declares, emits, findOptions, optionsOf, takesAnyProp, type Options } from './component.js'
import { elementKeys, isComponentListener, listenerKey, nativeKey } from './listeners.js'

const HOOKS: Record<string, string | undefined> = {
  create: 'onVnodeBeforeMount',
  insert: 'onVnodeMounted',
  prepatch: 'onVnodeBeforeUpdate',
  update: 'onVnodeBeforeUpdate',
  postpatch: 'onVnodeUpdated',
  destroy: 'onVnodeUnmounted',
}

/** The server renderer knows these properties by their bare names. */
// prettier-ignore
const BARE_PROPERTIES = [
  'innerHTML', 'textContent', 'value', 'checked', 'selected', 'muted',
  'id', 'title', 'hidden', 'name', 'href', 'src', 'placeholder', 'disabled', 'required', 'multiple',
]

const NOT_PROPS = ['props', 'slot', 'scopedSlots', 'directives', 'is', '__proto__']

/** Gives the keys that a name has among Vue 3's props. */
type Renaming = (name: string) => string | string[]

// A dot forces a name to be a property.
const propertyKey = (name: string): string => (BARE_PROPERTIES.includes(name) ? name : '.' + name)

function rename(group: unknown, keysFor: Renaming): Dictionary {
  const values = group as Dictionary
  const props = Object.create(null) as Dictionary
  for (const name in values) {
    // Vue's `mergeProps` would assign this one, and so replace a prototype.
    if (name === '__proto__') continue
    for (const key of ([] as string[]).concat(keysFor(name))) props[key] = values[name]
  }
  return props
}

function renamingOf(group: string, type: Options | string): Renaming | undefined {
  const isElement = typeof type === 'string'
  switch (group) {
    case 'attrs':
      return (name) => name
    case 'domProps':
      return propertyKey
    case 'on':
      return isElement ? elementKeys : listenerKey
    case 'nativeOn':
      return (name) => (isElement ? [] : nativeKey(name, type))
    case 'hook':
      return (name) => HOOKS[name] ?? []
    default:
      return undefined
  }
}

// While an app is being migrated, the child may follow either Vue 2's or Vue 3's `v-model` convention.
function modelProps(type: Options, { value, callback }: Dictionary): Dictionary {
  const model = findOptions(type, (options) => !!options.model)?.model
  const hasValue = declares(type, 'value') || (emits(type, 'input') && !optionsOf(type).setup)
  const isLegacy = model || (hasValue && !declares(type, 'modelValue'))
  if (!isLegacy) return { modelValue: value, 'onUpdate:modelValue': callback }
  // Unless the component declares the event, its root element gets the listener too.
  const set = (next: unknown): unknown =>
    isObject(next) && 'stopPropagation' in next ? undefined : (callback as (next: unknown) => unknown)(next)
  return { [model?.prop || 'value']: value, [listenerKey(model?.event || 'input')]: set }
}

/** Vue 3 would make an attribute of a prop that nothing declares. */
function declaredProps(props: unknown, type: Options): Dictionary {
  const takesAny = takesAnyProp(type) && !type.functional
  const declared = rename(props, (name) => (takesAny || declares(type, name) ? name : []))
  // A functional component has the group itself in its context.
  if (type.functional) declared._hewnProps = props
  return declared
}

/** Vue 2's data object as Vue 3's props. Slots and directives are not props, and are left out. */
export function toProps(data: Data, type: Component | string): Dictionary {
  const parts: Dictionary[] = []
  for (const key in data) {
    const value = data[key]
    const renaming = renamingOf(key, type as Options | string)
    if (renaming) parts.push(rename(value, renaming))
    else if (key === 'staticClass') parts.unshift({ class: value })
    else if (key === 'staticStyle') parts.unshift({ style: value })
    else if (key === 'refInFor') parts.push({ ref_for: value })
    else if (key === 'model' && typeof (value as Dictionary)?.callback === 'function')
      parts.unshift(modelProps(type as Options, value as Dictionary))
    else if (!NOT_PROPS.includes(key)) parts.push({ [key]: value })
  }
  // They win over attributes of the same names.
  if (data.props && typeof type !== 'string') parts.push(declaredProps(data.props, type as Options))
  return mergeProps(...parts)
}

/** For one of several spreads. Vue 3's `onClick` moves to `on`, where a later one adds to it and does not replace it. */
export function legacyData(given: Dictionary | undefined): Dictionary | undefined {
  const keys = isObject(given) ? Object.keys(given).filter(isComponentListener) : []
  if (keys.length === 0) return given
  const on: Dictionary = Object.assign({}, given?.on)
  const data: Dictionary = Object.assign({}, given, { on })
  for (const key of keys) {
    on[lowerFirst(key.slice('on'.length))] = data[key]
    delete data[key]
  }
  return data
}
