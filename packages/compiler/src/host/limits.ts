// A parser recurses over its input, as the stages do. Deep JSX is refused before either can overflow.
import type * as t from '@babel/types'
import { checkDepth } from '../check/depth.js'
import { collectInto, describe, MAX_DEPTH, type Diagnostic } from '../diagnostics.js'

/** With fewer open tags than this, an overflow is not the doing of JSX. */
const SUSPECT_DEPTH = 20

const refusal = (message: string, loc: object | undefined): Error =>
  Object.assign(new SyntaxError(message), { code: 'nesting-too-deep', loc })

/** The parser has overflowed, and left no tree. For a position, this counts the tags in the text. */
function overflowIn(code: string): Error | undefined {
  let depth = 0
  let deepest = { depth, index: 0 }
  for (const { 0: mark, index } of code.matchAll(/<\/|\/>|<[^\s=]/g)) {
    depth = mark.includes('/') ? Math.max(0, depth - 1) : depth + 1
    if (depth > deepest.depth) deepest = { depth, index }
    if (depth > MAX_DEPTH) break
  }
  if (deepest.depth < SUSPECT_DEPTH) return undefined
  const lines = code.slice(0, deepest.index).split(/\r\n?|\n/)
  const message =
    deepest.depth > MAX_DEPTH
      ? describe('nesting-too-deep', 'Elements', MAX_DEPTH)
      : describe('nesting-too-deep', 'Elements and the code between them')
  return refusal(message, { line: lines.length, column: lines[lines.length - 1].length })
}

/** With fewer, JSX cannot overflow Babel's scopes, and the check can wait for the walk that every file gets. */
const MANY_TAGS = 100

function hasManyTags(code: string): boolean {
  let count = 0
  for (let at = code.indexOf('<'); at >= 0 && count < MANY_TAGS; at = code.indexOf('<', at + 1)) count++
  return count === MANY_TAGS
}

/** Babel builds its scopes straight after parsing, before any other hook of a plugin runs. */
export function parseWithinLimits(code: string, parse: () => t.File): t.File {
  let file: t.File
  try {
    file = parse()
  } catch (error) {
    throw ((error as Error).name === 'RangeError' && overflowIn(code)) || error
  }
  if (!hasManyTags(code)) return file
  const diagnostics: Diagnostic[] = []
  checkDepth(file.program, collectInto(diagnostics))
  if (diagnostics.length > 0) throw refusal(diagnostics[0].message, diagnostics[0].node.loc?.start)
  return file
}
