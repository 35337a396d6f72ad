// Each helper completes the fresh data object of a form control. Reading `type` and `value` from that object
// evaluates them once, and finds them in a spread too.
import { castModel, type ModelModifiers } from '../shared/cast.js'
import { toText } from './text.js'
import type { Data, Dictionary } from './types.js'

export { castModel }

type Control = HTMLInputElement & { composing?: boolean; options: (HTMLOptionElement & { _value?: unknown })[] }
export type Model = (data: Data, get: () => unknown, set: (value: unknown) => void, modifiers: ModelModifiers) => Data

// The model's listener runs first, so that the element's own listeners see the new value.
function listen(data: Data, event: string, handle: (control: Control) => unknown): void {
  const on = data.on || (data.on = {})
  const listener = (event: Event): void => void handle(event.target as Control)
  on[event] = on[event] ? ([listener] as unknown[]).concat(on[event]) : listener
}

// Vue's `model` directive tracks IME composition and selects options.
function bind(data: Data, value: unknown, modifiers: ModelModifiers, property?: string, state?: unknown): Data {
  // Without `rawName`, Vue would build one from the modifiers at each patch.
  ;(data.directives || (data.directives = [])).push({ name: 'model', rawName: 'model', value, modifiers })
  if (property) (data.domProps || (data.domProps = {}))[property] = state
  return data
}

function read(data: Data, name: string, fallback?: unknown): unknown {
  const group = data.domProps && name in data.domProps ? data.domProps : data.attrs
  return group && name in group ? group[name] : fallback
}

// As Vue compares form values: objects by content, the rest as strings.
function looseEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (Object(a) !== a) return Object(b) !== b && String(a) === String(b)
  if (Object(b) !== b) return false
  if (a instanceof Date) return +a === +(b as Date)
  const keys = Object.keys(a as object)
  return (
    keys.length === Object.keys(b as object).length &&
    keys.every((key) => looseEqual((a as Dictionary)[key], (b as Dictionary)[key]))
  )
}

export const textModel: Model = (data, get, set, modifiers) => {
  // Vue turns `__r` into the event that this browser's range input fires.
  const event = modifiers.lazy ? 'change' : read(data, 'type') === 'range' ? '__r' : 'input'
  listen(data, event, (input) => (input.composing && !modifiers.direct) || set(castModel(input.value, modifiers)))
  if (modifiers.trim || modifiers.number) listen(data, 'blur', (input) => (input.value = toText(get())))
  const value = get()
  return bind(data, value, modifiers, 'value', value)
}

export const checkboxModel: Model = (data, get, set, modifiers) => {
  const item = castModel(read(data, 'value', null), modifiers)
  const yes = read(data, 'true-value', read(data, 'trueValue', true))
  const no = read(data, 'false-value', read(data, 'falseValue', false))
  const has = (list: unknown[]): boolean => list.some((one) => looseEqual(one, item))
  listen(data, 'change', ({ checked }) => {
    const list = get()
    if (!Array.isArray(list)) set(checked ? yes : no)
    else if (checked !== has(list)) set(checked ? list.concat([item]) : list.filter((one) => !looseEqual(one, item)))
  })
  const value = get()
  const checked = Array.isArray(value) ? has(value) : yes === true ? value : looseEqual(value, yes)
  return bind(data, value, modifiers, 'checked', checked)
}

export const radioModel: Model = (data, get, set, modifiers) => {
  const item = castModel(read(data, 'value', null), modifiers)
  listen(data, 'change', () => set(item))
  const value = get()
  return bind(data, value, modifiers, 'checked', looseEqual(value, item))
}

export const selectModel: Model = (data, get, set, modifiers) => {
  listen(data, 'change', (select) => {
    const values = ([] as Control['options']).filter
      .call(select.options, (option) => option.selected)
      .map((option) => castModel('_value' in option ? option._value : option.value, modifiers))
    set(select.multiple ? values : values[0])
  })
  return bind(data, get(), modifiers)
}

/** For an `<input>` whose type is known only when it renders. */
export const dynamicModel: Model = (data, get, set, modifiers) => {
  const type = read(data, 'type')
  return (type === 'checkbox' ? checkboxModel : type === 'radio' ? radioModel : textModel)(data, get, set, modifiers)
}
