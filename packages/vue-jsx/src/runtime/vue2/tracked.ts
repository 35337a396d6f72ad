import { standInFor, type Tracking } from '../shared/tracked.js'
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

const VUE2: Tracking = {
  // In development, a component warns of a key that it lacks.
  isSource: (object) => !!(object as Dictionary)._isVue || '__ob__' in object || '__v_isRef' in object,
  follows: (source, path, start) =>
    untracked(() => {
      let value: unknown = source
      for (let index = start; Object(value) === value; index++) {
        if (index === path.length) return false
        if (isMethod(value as Dictionary, path[index])) return index + 1 === path.length
        if (!isReactiveKey(value as Dictionary, path[index])) return false
        value = (value as Dictionary)[path[index]]
      }
      return true
    }),
}

/** Takes a variable, and the keys that a slot reads of it. */
export function tracked(): unknown {
  return standInFor(arguments, VUE2)
}
