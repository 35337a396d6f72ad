// A parser recurses over its input, as the stages do. Code that is too deep for it is refused at its place.
import type * as t from '@babel/types'
import { checkDepth } from './depth.js'
import { collectInto, describe, MAX_DEPTH, type Diagnostic } from '../diagnostics.js'

/** Firefox has an error of its own. */
export const isStackOverflow = (error: unknown): boolean =>
  /^(RangeError: .*call stack|InternalError: .*recursion)/.test(String(error))

const refusal = (message: string, loc: object | undefined): Error =>
  Object.assign(new SyntaxError(message), { code: 'nesting-too-deep', loc })

function positionAt(code: string, offset: number): object {
  const lines = code.slice(0, offset).split(/\r\n|[\n\r\u2028\u2029]/)
  return { line: lines.length, column: lines[lines.length - 1].length }
}

/** The offset of the first element past the limit. With no tree, it has to count the tags in the text. */
function findDeepTag(code: string): number | undefined {
  const marks = [...code.matchAll(/<\/|\/>|<[^\s=]/g)].map(({ 0: text, index }) => ({
    index,
    step: text.includes('/') ? -1 : 1,
  }))
  // What nothing closes, as in `Array<T>` or `a<b`, is no tag.
  const open: typeof marks = []
  for (const mark of marks) {
    if (mark.step > 0) open.push(mark)
    else if (!open.pop()) mark.step = 0
  }
  for (const mark of open) mark.step = 0
  let depth = 0
  return marks.find(({ step }) => (depth += step) > MAX_DEPTH)?.index
}

type Parse = (code: string) => t.File

/**
 * An overflow has no position, so the parser runs again on a string that notes where it is being read.
 * Near the limit it may get through this time, since optimized functions need less of the stack.
 */
function parseToOverflow(code: string, parse: Parse): t.File {
  let offset = 0
  const watched = Object.assign(new String(code), { charCodeAt: (index: number) => code.charCodeAt((offset = index)) })
  try {
    return parse(watched as string)
  } catch (error) {
    if (!isStackOverflow(error)) throw error
    throw refusal(describe('nesting-too-deep', 'Expressions'), positionAt(code, offset))
  }
}

function parseOrRefuse(code: string, parse: Parse): t.File {
  try {
    return parse(code)
  } catch (error) {
    if (!isStackOverflow(error)) throw error
    const tag = findDeepTag(code)
    if (tag === undefined) return parseToOverflow(code, parse)
    throw refusal(describe('nesting-too-deep', 'Elements', MAX_DEPTH), positionAt(code, tag))
  }
}

/** With fewer, JSX cannot overflow Babel's scopes, and the check can wait for the walk that every file gets. */
const MANY_TAGS = 100

function hasManyTags(code: string): boolean {
  let count = 0
  for (let at = code.indexOf('<'); at >= 0 && count < MANY_TAGS; at = code.indexOf('<', at + 1)) count++
  return count === MANY_TAGS
}

/** Babel builds its scopes straight after parsing, before any other hook of a plugin runs. */
export function parseWithinLimits(code: string, parse: Parse): t.File {
  const file = parseOrRefuse(code, parse)
  if (!hasManyTags(code)) return file
  const diagnostics: Diagnostic[] = []
  checkDepth(file.program, collectInto(diagnostics))
  if (diagnostics.length > 0) throw refusal(diagnostics[0].message, diagnostics[0].node.loc?.start)
  return file
}
