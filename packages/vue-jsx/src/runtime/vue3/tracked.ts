import { isReactive, toRaw } from 'vue3'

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

/** It reads raw objects only, so that the component which asks depends on nothing new. */
function follows(keys: IArguments): boolean {
  let value: unknown = keys[0]
  let isDeep = false
  for (let index = 1; ; index++) {
    if (Object(value) !== value) return true
    if (index === keys.length || typeof value === 'function') return false
    const key = keys[index] as string
    let object = value as Source
    if (index === 1 && '$' in toRaw(object) && object.$?.props) {
      const { data, props, type } = object.$
      if (has(type.methods, key)) return index + 1 === keys.length
      object = has(toRaw(data), key) ? data : has(toRaw(props), key) ? props : {}
    }
    const raw = toRaw(object)
    if (raw.__v_isRef) {
      if (key !== 'value' || !isPlainRef(raw)) return false
      value = raw._value
      isDeep = false
      continue
    }
    const isProxied = raw !== object && isReactive(object)
    if (!isProxied && !(isDeep && becomesReactive(raw))) return false
    if (isProxied) isDeep = !object.__v_isShallow
    value = raw[key]
    // A deep object unwraps a ref.
    const inner = value as Source | undefined
    if (isDeep && inner && toRaw(inner).__v_isRef && isPlainRef(inner) && !Array.isArray(raw)) value = inner._value
  }
}

/**
 * For a slot that reads these keys of a variable, one below the other. Gives the variable if Vue would see any change
 * to the result, and else something that equals nothing.
 */
export function tracked(variable: unknown): unknown {
  return follows(arguments) ? variable : {}
}
