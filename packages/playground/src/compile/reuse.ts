import type { Reuse } from '@hewn/compiler-core'
import type { Place, Range } from '../problem.js'
import type { Lines } from './lines.js'
import { startOfTag } from './tag.js'

/** What `optimize` does with one element. */
export interface Verdict {
  /** Of the whole element. */
  place: Place
  tag: string
  tagRange: Range
  /** Why it is left plain. Absent if it is reused. */
  reason?: string
}

/** In the order of the source. */
export function toVerdicts(reuse: Reuse[], source: string, lines: Lines): Verdict[] {
  const verdicts = reuse.flatMap(({ loc, message }): Verdict[] => {
    if (!loc) return []
    const place = lines.placeOf(loc.start, loc.end)
    const { name, range } = startOfTag(source, place.range[0])
    return [{ place, tag: name, tagRange: range, reason: message }]
  })
  return verdicts.sort((a, b) => a.place.range[0] - b.place.range[0])
}
