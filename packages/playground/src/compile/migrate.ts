// The source as `hewn migrate` rewrites it.
import { migrate } from '@hewn/migrate/rewrite/index'
import { resolveOptions, withPresetDefaults } from '@hewn/compiler-core/options'
import { diffLines } from 'diff'
import type { Problem, Range } from '../problem.js'
import type { State } from '../state.js'
import { compilerOptions } from './index.js'
import { Lines } from './lines.js'

export interface Migrated {
  code: string
  /** How many places were rewritten. */
  rewritten: number
  /** The lines of the code that are new. */
  changed: Range[]
  /** What has stayed, at its place in the code. */
  problems: Problem[]
}

/** Comparing takes the square of this in time. Past it, no line is marked. */
const MAX_CHANGED_LINES = 2000

function changedRanges(before: string, after: string): Range[] {
  const ranges: Range[] = []
  let from = 0
  for (const { added, removed, value } of diffLines(before, after, { maxEditLength: MAX_CHANGED_LINES }) ?? []) {
    if (added) ranges.push([from, from + value.length])
    if (!removed) from += value.length
  }
  return ranges
}

export function migrateSource(state: State): Migrated {
  const source = state.source.replace(/^\uFEFF/, '')
  const settings = resolveOptions(withPresetDefaults(compilerOptions(state)))
  const { code, rewritten, findingsInCode } = migrate(source, state.typescript ? 'tsx' : 'jsx', settings)
  const lines = new Lines(code)
  return {
    code,
    rewritten,
    changed: changedRanges(source, code),
    problems: findingsInCode.map(({ severity, message, loc }) => ({
      severity,
      message,
      place: lines.placeOf(loc.start),
    })),
  }
}
