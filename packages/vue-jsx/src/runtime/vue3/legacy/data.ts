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

function listenerKey(name: string): string {
  const event = name.replace(/^[&~!]+/, '')
  return toHandlerKey(camelize(event)) + name.slice(0, -event.length).replace(/./g, (mark) => MARKS[mark])
}

// The server renderer knows these by their bare names. A dot forces any other to be a property.
const propertyKey = (name: string): string =>
  /^(innerHTML|textContent|value|checked|selected|muted)$/.test(name) ? name : '.' + name

function rename(group: unknown, to: (name: string) => string | undefined): Dictionary {
  const props = Object.create(null) as Dictionary
  // Vue's `mergeProps` would assign `__proto__`, and skips the empty name.
  for (const name in group as Dictionary) props[(name !== '__proto__' && to(name)) || ''] = (group as Dictionary)[name]
  return props
}

interface Options {
  props?: string[] | Dictionary
  model?: { prop?: string; event?: string }
  mixins?: Options[]
  extends?: Options
}

function some(options: Options | undefined, test: (options: Options) => unknown): Options | undefined {
  if (!options) return undefined
  return test(options)
    ? options
    : [options.extends]
        .concat(options.mixins)
        .map((base) => some(base, test))
        .find(Boolean)
}

const declares = (type: Options, name: string): boolean =>
  !!some(type, ({ props }) => props && (Array.isArray(props) ? props.includes(name) : name in props))

// Either kind of component may be on the other end while an app is being moved.
function modelProps(type: Options, { value, callback }: Dictionary): Dictionary {
  const model = some(type, (options) => options.model)?.model
  const isLegacy = model || (declares(type, 'value') && !declares(type, 'modelValue'))
  if (!isLegacy) return { modelValue: value, 'onUpdate:modelValue': callback }
  return { [model?.prop || 'value']: value, [listenerKey(model?.event || 'input')]: callback }
}

/** Vue 2's data object as Vue 3's props. Slots and directives are not props, and are left out. */
export function toProps(data: Data, type: Component | string): Dictionary {
  const parts: Dictionary[] = []
  for (const key in data) {
    const value = data[key]
    if (key === 'attrs' || key === 'props') parts.push(rename(value, String))
    else if (key === 'on' || key === 'nativeOn') parts.push(rename(value, listenerKey))
    else if (key === 'domProps') parts.push(rename(value, propertyKey))
    else if (key === 'hook') parts.push(rename(value, (name) => HOOKS[name]))
    else if (key === 'staticClass') parts.unshift({ class: value })
    else if (key === 'staticStyle') parts.unshift({ style: value })
    else if (key === 'refInFor') parts.push({ ref_for: value })
    else if (key === 'model' && (value as Dictionary)?.callback)
      parts.unshift(modelProps(type as Options, value as Dictionary))
    else if (!/^(slot|scopedSlots|directives|is|__proto__)$/.test(key)) parts.push({ [key]: value })
  }
  return mergeProps(...parts)
}
