// Babel recurses over a tree when it parses, builds scopes and traverses. Deep JSX is refused before each can overflow.
import type * as t from '@babel/types'
import { checkDepth, collectInto, describe, forEachChild, MAX_DEPTH, MAX_NODE_DEPTH } from '@hewn/compiler'
import type { Diagnostic } from '@hewn/compiler'

/** With fewer open tags than this, an overflow is not the doing of JSX. */
const SUSPECT_DEPTH = 20

const refusal = (message: string, loc: object | undefined): Error => Object.assign(new SyntaxError(message), { loc })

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

/** Whether generated code is too deep to traverse. `arrowLevels` is what an arrow may become on the way. */
export function isTooDeep(root: t.Node, rootLevel: number, arrowLevels: number): boolean {
  let level = rootLevel
  let isFound = false
  function visit(node: t.Node): void {
    const levels = node.type === 'ArrowFunctionExpression' && node.body.type !== 'BlockStatement' ? arrowLevels : 1
    level += levels
    isFound ||= level > MAX_NODE_DEPTH
    if (!isFound) forEachChild(node, visit)
    level -= levels
  }
  visit(root)
  return isFound
}
