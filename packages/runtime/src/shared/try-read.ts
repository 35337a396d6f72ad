/** Evaluates an expression ahead of the user's own code. It may throw that early, and then gives `undefined`. */
export function tryRead(read: () => unknown): unknown {
  try {
    return read()
  } catch {
    return undefined
  }
}
