import { isReactive, toRaw } from 'vue3'
import { isObject } from '../../../shared/is-object.js'
import { isField, comparableFor, type Path, type Tracking } from '../tracked.js'

/** The parts of a ref, a reactive object or a component that tell whether Vue sees a read of it. */
interface Source extends Record<string, unknown> {
  __v_isRef?: boolean
  __v_isShallow?: boolean
  __v_skip?: boolean
  $?: { data: Source; props: Source; type: { methods?: Source } }
}

const has = (object: object | undefined, key: string): boolean =>
  !!object && Object.prototype.hasOwnProperty.call(object, key)

/** One that `ref` or `computed` made. The others run the user's code, which may read anything. */
const isPlainRef = (ref: Source): boolean => '_rawValue' in ref || 'effect' in ref

/** Whether a deeply reactive object would hand this one out as reactive too. */
const becomesReactive = (object: Source): boolean =>
  !object.__v_skip && Object.isExtensible(object) && /^\[object (Object|Array)/.test({}.toString.call(object))

const isComponent = (raw: Source): boolean => has(raw, '_') && !!raw.$?.props

/** Reads only raw objects, so that it runs no getter and adds no dependency to the rendering component. */
function isTracked(source: object, path: Path, start: number): boolean {
  let value: unknown = source
  let isDeep = false
  for (let index = start; isObject(value); index++) {
    if (index === path.length) return false
    const key = path[index] as string
    let object = value as Source
    if (index === start && isComponent(toRaw(object))) {
      const { data, props, type } = object.$ as NonNullable<Source['$']>
      if (has(type.methods, key)) return index + 1 === path.length
      object = has(toRaw(data), key) ? data : has(toRaw(props), key) ? props : {}
    }
    const raw = toRaw(object)
    if (raw.__v_isRef) {
      if (key !== 'value' || !isPlainRef(raw)) return false
      value = raw._value
      isDeep = false
      continue
    }
    if (raw !== object && isReactive(object)) isDeep = !object.__v_isShallow
    else if (!isDeep || !becomesReactive(raw)) return false
    if (!isField(raw, key)) return false
    value = raw[key]
    // A deep object unwraps a ref.
    const inner = toRaw(value as Source | undefined)
    if (isDeep && inner?.__v_isRef && isPlainRef(inner) && !Array.isArray(raw)) value = inner._value
  }
  return true
}

const TRACKING: Tracking = {
  isSource: (object) => toRaw(object) !== object || !!(object as Source).__v_isRef || isComponent(object as Source),
  follow: (source, path, start) => (isTracked(source, path, start) ? source : undefined),
}

/** Takes a variable, and the keys that a slot reads of it. */
export function tracked(): unknown {
  return comparableFor(arguments, TRACKING)
}
