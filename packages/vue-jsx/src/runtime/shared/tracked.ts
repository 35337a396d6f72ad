// A slot runs when its component renders. It need not run for its author if it would read the same as last time.

/** A variable, and then the keys that a slot reads of it, one below the other. */
export type Path = IArguments

export interface Tracking {
  /** Whether it is a reactive object, a ref or a component. */
  readonly isSource: (object: object) => boolean
  /** Whether Vue sees each read from `start` on, and they end at a primitive. */
  readonly follows: (source: object, path: Path, start: number) => boolean
}

/**
 * What to compare for a path: the primitive at its end, or the object from which Vue tracks the rest. Otherwise it is
 * a new object, which equals nothing. It runs no getter of the user's on the way.
 */
export function standInFor(path: Path, { isSource, follows }: Tracking): unknown {
  let value: unknown = path[0]
  for (let index = 1; Object(value) === value; index++) {
    const object = value as object
    if (index === path.length) return {}
    if (isSource(object)) return follows(object, path, index) ? object : {}
    const field = Object.getOwnPropertyDescriptor(object, path[index])
    if (field ? field.get : path[index] in object) return {}
    value = field?.value
  }
  return value
}
