// The script of a `.vue` file arrives with its own line numbers, and often with no source map.
import { existsSync, readFileSync } from 'node:fs'
import type { Finding, Position } from '@hewn/compiler'
import { linesOf } from './columns.js'
import type { Module } from './files.js'

export interface Located {
  /** The text that the positions are in. */
  readonly text: string
  readonly diagnostics: readonly Finding[]
}

/** Finds a line by its text, since `<script setup>` is rearranged. The script may have lost its indentation. */
function locate({ line, column }: Position, script: readonly string[], file: readonly string[]): Position {
  const text = script[line - 1].trim()
  const matching = (lines: readonly string[]): number[] =>
    lines.flatMap((one, index) => (one.includes(text) ? index : []))
  const index = matching(file)[matching(script).indexOf(line - 1)]
  if (index === undefined) return { line, column }
  return { line: index + 1, column: column - script[line - 1].indexOf(text) + file[index].indexOf(text) }
}

/** Moves each diagnostic to its place in the file that the user wrote. */
export function inWrittenFile(diagnostics: readonly Finding[], source: string, { kind, file }: Module): Located {
  // The file may be virtual.
  if (kind !== 'vue-script' || diagnostics.length === 0 || !existsSync(file)) return { text: source, diagnostics }
  const text = readFileSync(file, 'utf8')
  const [script, whole] = [source, text].map(linesOf)
  const moved = diagnostics.map((one) => {
    const start = locate(one.loc.start, script, whole)
    return { ...one, loc: { start, end: start } }
  })
  return { text, diagnostics: moved }
}
