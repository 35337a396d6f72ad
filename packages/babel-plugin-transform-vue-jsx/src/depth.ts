import type * as t from '@babel/types'
import { isJsx } from './ast.js'
import { describe, MAX_DEPTH } from '@hewn/compiler'
import type { Types } from './unit.js'

type Position = { line: number; column: number }

/** Where the text seems to nest too deep. Only closing tags count: an opening one looks like a comparison. */
function findSuspect(code: string): number | undefined {
  let closers = 0
  for (let at = code.indexOf('</'); at >= 0 && closers < MAX_DEPTH; at = code.indexOf('</', at + 2)) closers++
  if (closers < MAX_DEPTH) return undefined
  const open: number[] = []
  let descent = 0
  let suspect: number | undefined
  for (const match of code.matchAll(/<\/|\/>|<[^\s=]/g)) {
    if (match[0].includes('/')) {
      const opener = open.pop()
      if (++descent === 1) suspect = undefined
      suspect ??= open[MAX_DEPTH] ?? opener
      if (descent > MAX_DEPTH) return suspect ?? match.index
    } else {
      open.push(match.index)
      descent = Math.max(0, descent - 1)
    }
  }
  return undefined
}

function findTooDeep(types: Types, file: t.Node): Position | undefined {
  const pending: [t.Node, number][] = [[file, 0]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, outer] = next
    const depth = outer + Number(isJsx(node))
    if (depth > MAX_DEPTH) return node.loc?.start
    for (const key of types.VISITOR_KEYS[node.type] ?? []) {
      for (const child of [node[key as keyof t.Node]].flat())
        if (child) pending.push([child as unknown as t.Node, depth])
    }
  }
  return undefined
}

/**
 * Refuses deep nesting before Babel parses the file and builds its scopes: both recurse, and would overflow
 * before any visitor ran. A file that only seems deep is parsed twice.
 */
export function guardDepth(types: Types, code: string, parse: () => t.Node): void {
  const suspect = findSuspect(code)
  if (suspect === undefined) return
  let loc: Position | undefined
  try {
    loc = findTooDeep(types, parse())
  } catch (error) {
    // Babel's own parse reports any other fault.
    if ((error as Error).name !== 'RangeError') return
    const lines = code.slice(0, suspect).split(/\r\n?|\n/)
    loc = { line: lines.length, column: lines[lines.length - 1].length }
  }
  if (loc) throw Object.assign(new SyntaxError(describe('nesting-too-deep', 'Elements', MAX_DEPTH)), { loc })
}
