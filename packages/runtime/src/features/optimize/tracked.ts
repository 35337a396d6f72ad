// A slot runs in the child's render. The parent need not force that render if the slot would read the same values.
import { isObject } from '../../shared/is-object.js'
import { CHANGED, Late } from './late.js'

/** A variable, followed by the chain of keys that a slot reads from it: `user, 'address', 'city'`. */
export type Path = IArguments

export interface Tracking {
  /** Whether it is a reactive object, a ref or a component. */
  readonly isSource: (object: object) => boolean
  /**
   * If Vue tracks every read from `start` on, and the path ends at a primitive, gives a token that stays the same for
   * as long as the child's subscriptions are valid.
   */
  readonly follow: (source: object, path: Path, start: number) => object | undefined
}

/** Whether reading the key runs no code. */
export function isField(object: object, key: string): boolean {
  const field = Object.getOwnPropertyDescriptor(object, key)
  return field ? !field.get : !(key in object)
}

/** The primitive at the end of the path, or the token for the part that Vue tracks. */
function read(path: Path, { isSource, follow }: Tracking): unknown {
  let value: unknown = path[0]
  for (let index = 1; isObject(value); index++) {
    const object = value as Record<string, unknown>
    if (index === path.length) return CHANGED
    if (isSource(object)) return follow(object, path, index) ?? CHANGED
    if (!isField(object, path[index])) return CHANGED
    value = object[path[index]]
  }
  return value
}

/** The value to compare between renders for a path. The rest of the render may yet change a plain object. */
export function comparableFor(path: Path, tracking: Tracking): unknown {
  const isPlain = Object(path[0]) === path[0] && !tracking.isSource(path[0] as object)
  return isPlain ? new Late(path, (_, content) => content.push(read(path, tracking))) : read(path, tracking)
}
