import { closest, distance } from 'fastest-levenshtein'

/** The known name that is most like `written`, whatever its case. */
export function nearest(written: string, known: readonly string[]): { name: string; distance: number } {
  const lowered = known.map((name) => name.toLowerCase())
  const best = closest(written.toLowerCase(), lowered)
  return { name: known[lowered.indexOf(best)], distance: distance(written.toLowerCase(), best) }
}
