// Mistakes that the parser reports in a way that misleads, or not at all.
import type * as t from '@babel/types'
import { walk } from '@hewn/compiler/syntax/walk'
import type { Place, Problem } from '../problem.js'
import type { State } from '../state.js'
import type { Lines } from './lines.js'
import { parseTsx } from './parse.js'
import { findUnclosedTag } from './unclosed-tag.js'
import { findUnendedTag } from './unended-tag.js'

const TURN_IT_ON = 'This looks like TypeScript. Turn on the TypeScript switch above.'

/** Gives a better account of the parser's error at this place, if there is one. */
export function explainSyntaxError({ source, typescript }: State, place: Place, lines: Lines): Problem | undefined {
  const [offset] = place.range
  const asTypeScript = typescript ? offset : parseTsx(source)
  // It may have a real mistake further down as well.
  const getsFurther = typeof asTypeScript !== 'number' || source.slice(offset, asTypeScript).trim().includes('\n')
  if (getsFurther) return { severity: 'error', message: TURN_IT_ON, place }
  const mistake = findUnendedTag(source, offset) ?? findUnclosedTag(source, offset)
  return mistake && { severity: 'error', message: mistake.message, place: lines.placeOfRange(mistake.range) }
}

/** `ref<string>('')` is JavaScript too, where it compares three values. */
export function warnOfTypeScript({ source, typescript }: State, lines: Lines): Problem[] {
  const file = typescript ? undefined : parseTsx(source)
  if (typeof file !== 'object') return []
  let found: t.SourceLocation | undefined
  walk(file.program, (node) => {
    if (node.type === 'CallExpression' || node.type === 'NewExpression') found ??= node.typeParameters?.loc ?? undefined
    return !found
  })
  return found ? [{ severity: 'warning', message: TURN_IT_ON, place: lines.placeOf(found.start, found.end) }] : []
}
