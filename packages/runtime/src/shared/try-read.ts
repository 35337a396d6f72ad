/** Reads something earlier than the user's own code does, when it may not be there yet. */
export function tryRead(read: () => unknown): unknown {
  try {
    return read()
  } catch {
    return undefined
  }
}
