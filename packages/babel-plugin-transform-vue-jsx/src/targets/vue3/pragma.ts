import { isPragma } from '@hewn/compiler'
import type { Unit } from '../../unit.js'

/** The function that stands in for `createVNode`: the last `@jsx` comment's, or else the option's. */
export function pragmaOf({ file, settings }: Unit): string | undefined {
  const named = (file.ast.comments ?? []).map(({ value }) => /@jsx\s+([^\s*]+)/.exec(value)?.[1])
  return named.findLast((name) => name && isPragma(name)) ?? (settings.pragma || undefined)
}
