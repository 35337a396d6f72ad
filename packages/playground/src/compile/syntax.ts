// Mistakes that the parser reports in a way that misleads, or not at all.
import type * as t from '@babel/types'
import { walk } from '@hewn/compiler-core/syntax/walk'
import type { Place, Problem } from '../problem.js'
import type { State } from '../state.js'
import type { Lines } from './lines.js'
import { parseTsx } from './parse.js'
import { findUnclosedTag } from './unclosed-tag.js'
import { findUnendedTag } from './unended-tag.js'

const HINT = 'If this is TypeScript, turn on the TypeScript switch above.'

/** Babel leaves these to `tsc`, so they vanish with TypeScript on although they are still mistakes. */
const LEFT_TO_TSC = ['VarRedeclaration', 'DuplicateExport', 'DuplicateDefaultExport', 'ModuleExportUndefined']

interface ParseError {
  message: string
  place: Place
  reasonCode: string
}

function mayBeTypeScript(source: string, { place, reasonCode }: ParseError): boolean {
  const parsed = parseTsx(source)
  if (typeof parsed !== 'number') return !LEFT_TO_TSC.includes(reasonCode)
  // It may have a real mistake further down as well.
  return source.slice(place.range[0], parsed).trim().includes('\n')
}

export function explainSyntaxError({ source, typescript }: State, error: ParseError, lines: Lines): Problem {
  const { message, place } = error
  if (!typescript && mayBeTypeScript(source, error))
    return { severity: 'error', message: `${message.replace(/\.$/, '')}. ${HINT}`, place }
  const [offset] = place.range
  const mistake = findUnendedTag(source, offset) ?? findUnclosedTag(source, offset)
  if (!mistake) return { severity: 'error', message, place }
  return { severity: 'error', message: mistake.message, place: lines.placeOfRange(mistake.range) }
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
  const message = `JavaScript reads this as two comparisons. ${HINT}`
  return found ? [{ severity: 'warning', message, place: lines.placeOf(found.start, found.end) }] : []
}
