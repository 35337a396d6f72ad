// A draft's vnodes are made later, and perhaps while another component renders. These do now what `h` would have.
import { isObject } from '../../../shared/is-object.js'
import { Late, readList, readStyle } from '../late.js'

/** For a class or a style. `h` makes the render depend on all that is in it, but Vue applies it as it is at the patch. */
export function styleOf(value: unknown): unknown {
  if (!isObject(value)) return value
  readStyle(value, [])
  return new Late(value, readStyle)
}

/** A template marks its lists, so that their items get keys. */
type List = unknown[] & { _isVList?: boolean }

function copyOf(value: unknown): unknown {
  if (!Array.isArray(value)) return value
  const copy: List = value.map(copyOf)
  if ((value as List)._isVList) copy._isVList = true
  return copy
}

export function childOf(value: unknown): unknown {
  if (!Array.isArray(value)) return value
  const copy = copyOf(value) as List
  return copy.some(isObject) ? copy : new Late(copy, readList)
}
