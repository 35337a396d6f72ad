type Entries = Map<unknown, [deps: unknown[], vnode: unknown]>

/** `render` stands for one render of the component. */
type Site = [render: unknown, current: Entries, previous: Entries | undefined]

export interface MemoHost {
  _hewn?: Record<string, Site>
}

/**
 * Returns what `create` made in the site's previous render, if the dependencies are the same. Uses of one
 * site are told apart by key, or else by their order. What a render does not ask for is dropped.
 */
export function remember<VNode>(
  host: MemoHost,
  render: unknown,
  name: string,
  key: unknown,
  deps: unknown[],
  create: (uniqueKey: string) => VNode,
): VNode {
  const sites = host._hewn || (host._hewn = {})
  let site = sites[name]
  if (!site || site[0] !== render) site = sites[name] = [render, new Map(), site && site[1]]
  const current = site[1]
  const uniqueKey = name + current.size
  // Nested lists repeat their keys, and one vnode cannot stand in two places.
  if (key == null || current.has(key)) key = uniqueKey
  let entry = site[2] && site[2].get(key)
  if (!entry || entry[0].length !== deps.length || !entry[0].every((dep, index) => Object.is(dep, deps[index]))) {
    entry = [deps.slice(), create(uniqueKey)]
  }
  current.set(key, entry)
  return entry[1] as VNode
}
