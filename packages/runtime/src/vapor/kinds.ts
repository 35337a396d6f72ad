// What kind of component a tag holds.
import { isObject } from '../shared/is-object.js'

export const isPlainFunction = (type: unknown): boolean =>
  typeof type === 'function' && !('__vapor' in type) && !('__vccOpts' in type)

/** On a server, only `setup` has the mark. */
export const hasVNodes = (type: unknown): boolean =>
  isObject(type) && !isPlainFunction(type) && !type.__vapor && !(isObject(type.setup) && type.setup.__vapor)
