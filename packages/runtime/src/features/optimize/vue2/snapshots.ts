// A draft's vnodes are made later, and perhaps while another component renders. These read an object now.
import type { Dictionary } from '../../../vue2/types.js'

const isObject = (value: unknown): value is Dictionary => typeof value === 'object' && value !== null

/** A class as the text that Vue would make of it. */
export function classOf(value: unknown): unknown {
  if (!isObject(value)) return value
  const names = Array.isArray(value) ? value.map(classOf).filter((one) => one && typeof one === 'string') : []
  if (!Array.isArray(value)) for (const name in value) if (value[name]) names.push(name)
  return names.join(' ')
}

export function styleOf(value: unknown): unknown {
  if (!isObject(value)) return value
  if (Array.isArray(value)) return value.map(styleOf)
  const copy: Dictionary = {}
  for (const name in value) copy[name] = Array.isArray(value[name]) ? styleOf(value[name]) : value[name]
  return copy
}

/** A template marks its lists, so that their items get keys. */
type List = unknown[] & { _isVList?: boolean }

export function childOf(value: unknown): unknown {
  if (!Array.isArray(value)) return value
  const copy: List = value.map(childOf)
  if ((value as List)._isVList) copy._isVList = true
  return copy
}
