export type Components = Record<string, unknown>

/** Swaps the new version of a component in. Returns false if that takes more than a swap. */
export type Swap = (id: string, component: object, earlier: object[]) => boolean

const versions: Record<string, object[]> = {}
const signatures: Record<string, string> = {}

/**
 * Runs each time a module does. `signature` stands for its exports that are not components: importers hold
 * those by value, so when it changes the result is false and the update has to travel on.
 */
export function register(file: string, components: Components, signature: string, swap: Swap): boolean {
  let isDone = !(file in signatures) || signatures[file] === signature
  signatures[file] = signature
  for (const name in components) {
    const id = file + '#' + name
    const component = components[name] as object
    const earlier = versions[id] || []
    if (!swap(id, component, earlier)) isDone = false
    versions[id] = earlier.concat([component])
  }
  return isDone
}
