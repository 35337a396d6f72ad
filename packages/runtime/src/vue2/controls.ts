// Each helper completes the fresh data object of a form control. Reading `type` and `value` from that object
// evaluates them once, and finds them in a spread too.
import { castWith, type ModelModifiers } from '../shared/cast.js'
import type { Data } from './types.js'

/** The functions that Vue gives each instance for its template. */
export interface Conversions {
  _n: (value: unknown) => unknown
  _q: (a: unknown, b: unknown) => boolean
}

/** Vue keeps a bound value that is not a string in `_value`. */
type Option = HTMLOptionElement & { _value?: unknown }
type Control = HTMLInputElement & { composing?: boolean; options: ArrayLike<Option> }
export type Binding = [data: Data, get: () => unknown, set: (value: unknown) => void, modifiers: ModelModifiers]
type Bind<Needs extends keyof Conversions> = (vm: Pick<Conversions, Needs>, ...binding: Binding) => Data

/** Vue turns this into the event that the browser's range input fires. */
const RANGE_EVENT = '__r'

// The model's listener runs first, so that the element's own listeners see the new value.
function listen(data: Data, event: string, handle: (control: Control) => void): void {
  const listener = ({ target }: Event): void => {
    handle(target as Control)
  }
  if (!data.on) data.on = {}
  const own = data.on[event]
  data.on[event] = own ? ([listener] as unknown[]).concat(own) : listener
}

// Vue's `model` directive tracks IME composition and selects options.
function addDirective(data: Data, value: unknown, modifiers: ModelModifiers): void {
  if (!data.directives) data.directives = []
  // Without `rawName`, Vue would build one from the modifiers at each patch.
  data.directives.push({ name: 'model', rawName: 'model', value, modifiers })
}

function setProperty(data: Data, name: string, value: unknown): void {
  if (!data.domProps) data.domProps = {}
  data.domProps[name] = value
}

function read({ domProps, attrs }: Data, name: string, fallback?: unknown): unknown {
  if (domProps && name in domProps) return domProps[name]
  if (attrs && name in attrs) return attrs[name]
  return fallback
}

function textEvent(data: Data, modifiers: ModelModifiers): string {
  if (modifiers.lazy) return 'change'
  return read(data, 'type') === 'range' ? RANGE_EVENT : 'input'
}

export const textControl: Bind<'_n'> = (vm, data, get, set, modifiers) => {
  listen(data, textEvent(data, modifiers), (input) => {
    if (!input.composing || modifiers.direct) set(castWith(vm._n, input.value, modifiers))
  })
  if (modifiers.trim || modifiers.number) {
    // While it has focus, the input keeps what was typed, which may differ from the model.
    listen(data, 'blur', (input) => {
      const value = get()
      input.value = value == null ? '' : String(value)
    })
  }
  const value = get()
  addDirective(data, value, modifiers)
  setProperty(data, 'value', value)
  return data
}

export const checkboxControl: Bind<'_n' | '_q'> = (vm, data, get, set, modifiers) => {
  const item = castWith(vm._n, read(data, 'value', null), modifiers)
  const trueValue = read(data, 'true-value', read(data, 'trueValue', true))
  const falseValue = read(data, 'false-value', read(data, 'falseValue', false))
  const isItem = (other: unknown): boolean => vm._q(other, item)

  listen(data, 'change', ({ checked }) => {
    const current = get()
    if (!Array.isArray(current)) set(checked ? trueValue : falseValue)
    else if (checked && !current.some(isItem)) set(current.concat([item]))
    else if (!checked && current.some(isItem)) set(current.filter((other) => !isItem(other)))
  })

  const value = get()
  addDirective(data, value, modifiers)
  if (Array.isArray(value)) setProperty(data, 'checked', value.some(isItem))
  else setProperty(data, 'checked', trueValue === true ? value : vm._q(value, trueValue))
  return data
}

export const radioControl: Bind<'_n' | '_q'> = (vm, data, get, set, modifiers) => {
  const item = castWith(vm._n, read(data, 'value', null), modifiers)
  listen(data, 'change', () => set(item))
  const value = get()
  addDirective(data, value, modifiers)
  setProperty(data, 'checked', vm._q(value, item))
  return data
}

export const selectControl: Bind<'_n'> = (vm, data, get, set, modifiers) => {
  listen(data, 'change', (select) => {
    const options: Option[] = Array.prototype.slice.call(select.options)
    const values = options
      .filter((option) => option.selected)
      .map((option) => castWith(vm._n, '_value' in option ? option._value : option.value, modifiers))
    set(select.multiple ? values : values[0])
  })
  addDirective(data, get(), modifiers)
  return data
}

/** For an `<input>` whose type is known only when it renders. */
export const dynamicControl: Bind<'_n' | '_q'> = (vm, data, get, set, modifiers) => {
  const type = read(data, 'type')
  if (type === 'checkbox') return checkboxControl(vm, data, get, set, modifiers)
  if (type === 'radio') return radioControl(vm, data, get, set, modifiers)
  return textControl(vm, data, get, set, modifiers)
}
