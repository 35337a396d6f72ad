// Tells Babel's caller, such as babel-loader, which other files a result depends on.

interface Api {
  /** From Babel 7.17 on. */
  readonly addExternalDependency?: (files: string[]) => void
}

/**
 * Babel takes dependencies only while it sets a plugin up, which it does once for all files. But it flattens them anew
 * for each result, so it is given a list that is filled later. Gives the function that adds to that list.
 */
export function openDependencies(api: object): (files: readonly string[]) => void {
  const pending: string[] = []
  ;(api as Api).addExternalDependency?.(pending)
  return (files) => {
    if (files.length === 0) return
    pending.push(...files)
    // Not at the next file: an asynchronous build may start that one before Babel has read the list for this one.
    setTimeout(() => pending.splice(0, files.length))
  }
}
