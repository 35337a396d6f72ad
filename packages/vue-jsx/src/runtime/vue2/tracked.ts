import type { Dictionary, Instance } from './types.js'
import { untracked } from './vue.js'

const hasGetter = (object: object | undefined, key: string): boolean =>
  !!object && !!Object.getOwnPropertyDescriptor(object, key)?.get

/** Whether Vue sees a read of this key. A computed value is left out, since reading it would run it. */
function isReactiveKey(object: Dictionary, key: string): boolean {
  if (object._isVue) {
    const { _data, _props } = object as unknown as Instance
    return hasGetter(_data, key) || hasGetter(_props, key)
  }
  if (object.__v_isRef) return key === 'value' && !!object.dep
  return !!object.__ob__ && (hasGetter(object, key) || (key === 'length' && Array.isArray(object)))
}

const isMethod = (object: Dictionary, key: string): boolean =>
  !!object._isVue && !!(object as unknown as Instance).$options.methods?.[key as never]

function follows(keys: IArguments): boolean {
  let value: unknown = keys[0]
  for (let index = 1; index < keys.length; index++) {
    if (Object(value) !== value) return true
    if (isMethod(value as Dictionary, keys[index])) return index + 1 === keys.length
    if (!isReactiveKey(value as Dictionary, keys[index])) return false
    value = (value as Dictionary)[keys[index]]
  }
  return Object(value) !== value
}

/**
 * For a slot that reads these keys of a variable, one below the other. Gives the variable if Vue would see any change
 * to the result, and else something that equals nothing.
 */
export function tracked(variable: unknown): unknown {
  return untracked(follows, arguments) ? variable : {}
}
