// Which old item of a list each new one follows, by the rules that vnodes have.
import { identityWith, type Jsx } from './jsx.js'

interface Row {
  readonly identity: string
  readonly key: string
}

/** Gives a function that takes each version of the list, and gives a key for each item. */
export function listKeys(): (items: readonly Jsx[]) => string[] {
  let before: Row[] = []
  let count = 0
  return (items) => {
    const identities = items.map(({ site, key }) => identityWith(site, key))
    const shared = Math.min(before.length, items.length)
    let [start, end] = [0, 0]
    while (start < shared && before[start].identity === identities[start]) start++
    while (start + end < shared && before[before.length - 1 - end].identity === identities[items.length - 1 - end])
      end++

    // Between the ends that are the same, each takes the first that is left of its own identity.
    const left = new Map<string, Row[]>()
    for (const row of before.slice(start, before.length - end).reverse()) {
      if (!left.has(row.identity)) left.set(row.identity, [])
      left.get(row.identity)?.push(row)
    }
    const middle = identities
      .slice(start, items.length - end)
      .map((identity) => left.get(identity)?.pop() ?? { identity, key: `${count++}` })
    before = before.slice(0, start).concat(middle, before.slice(before.length - end))
    return before.map(({ key }) => key)
  }
}
