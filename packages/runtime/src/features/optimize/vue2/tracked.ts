import { isObject } from '../../../shared/is-object.js'
import { comparableFor, type Path, type Tracking } from '../tracked.js'
import type { Dictionary, Instance } from '../../../vue2/types.js'
import { untracked } from '../../../vue2/vue.js'

const getterOf = (object: object | undefined, key: string): object | undefined =>
  object && Object.getOwnPropertyDescriptor(object, key)?.get

/**
 * What a read of this key subscribes to: a ref, or the getter that Vue has made. A key that is deleted and set again
 * has a new one. A computed option is left out, since reading it would run it.
 */
function subscriptionOf(object: Dictionary, key: string): object | undefined {
  if (object._isVue) {
    const { _data, _props } = object as unknown as Instance
    return getterOf(_data, key) ?? getterOf(_props, key)
  }
  if (object.__v_isRef) return key === 'value' && object.dep ? object : undefined
  return object.__ob__ ? getterOf(object, key) : undefined
}

function endsAtPrimitive(source: object, path: Path, start: number): boolean {
  let value: unknown = source
  for (let index = start; isObject(value); index++) {
    const object = value as Dictionary
    if (index === path.length || !subscriptionOf(object, path[index])) return false
    value = object[path[index]]
  }
  return true
}

function follow(source: object, path: Path, start: number): object | undefined {
  const { _isVue, $options } = source as Dictionary & Instance
  if (_isVue && $options.methods?.[path[start] as never]) return start + 1 === path.length ? source : undefined
  try {
    return untracked(() => endsAtPrimitive(source, path, start))
      ? subscriptionOf(source as Dictionary, path[start])
      : undefined
  } catch {
    // Vue's getter may wrap a user's getter that throws, and the slot might never have called it.
    return undefined
  }
}

const TRACKING: Tracking = {
  // In development, a component warns of a key that it lacks. Reading a list subscribes to nothing.
  isSource: (object) =>
    !!(object as Dictionary)._isVue || '__v_isRef' in object || ('__ob__' in object && !Array.isArray(object)),
  follow,
}

/** Takes a variable, and the keys that a slot reads of it. */
export function tracked(): unknown {
  return comparableFor(arguments, TRACKING)
}
