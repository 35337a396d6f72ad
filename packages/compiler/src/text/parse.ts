import { parse as parseWith, type ParserPlugin } from '@babel/parser'
import type * as t from '@babel/types'
import { describe } from '../diagnostics.js'
import { parseWithinLimits } from '../host/limits.js'
import type { Finding } from './findings.js'

/** In `ts`, `<any>x` is a cast. */
export type Language = 'jsx' | 'tsx' | 'ts'

export function languageOf(filename: string): Language {
  if (/\.[cm]?ts$/.test(filename)) return 'ts'
  return /\.[cm]?tsx$/.test(filename) ? 'tsx' : 'jsx'
}

const LANGUAGES: Record<Language, ParserPlugin[]> = { jsx: ['jsx'], tsx: ['jsx', 'typescript'], ts: ['typescript'] }

/** Syntax that some bundler takes. Whether this one does is for it to say. */
const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'sourcePhaseImports',
]

export const parserPlugins = (language: Language): ParserPlugin[] => [...LANGUAGES[language], ...PROPOSALS]

/** The ways to read a file, the likeliest first. */
const READINGS: { sourceType: 'module' | 'commonjs'; decorators: ParserPlugin }[] = [
  { sourceType: 'module', decorators: 'decorators-legacy' },
  // It has `export @a class`, but no decorators of parameters.
  { sourceType: 'module', decorators: 'decorators' },
  // It need not be strict, and may `return`.
  { sourceType: 'commonjs', decorators: 'decorators-legacy' },
]

type ParseError = Error & { code?: string; loc?: { line: number; column: number; index?: number } }

function toFinding({ code, message, loc }: ParseError): Finding {
  const start = { line: loc?.line ?? 1, column: loc?.column ?? 0 }
  const place = { severity: 'error', loc: { start, end: start } } as const
  if (code === 'nesting-too-deep') return { ...place, code, message }
  return { ...place, code: 'syntax-error', message: describe('syntax-error', message.replace(/\.? \(\d+:\d+\)$/, '')) }
}

/** Gives the tree, or the reason that there is none. */
export function parse(source: string, language: Language): t.File | Finding {
  let furthest: ParseError | undefined
  for (const { sourceType, decorators } of READINGS) {
    const plugins = [...parserPlugins(language), decorators]
    try {
      return parseWithinLimits(source, () => parseWith(source, { sourceType, plugins, allowUndeclaredExports: true }))
    } catch (error) {
      const failure = error as ParseError
      const isFurther = sourceType === 'module' && (failure.loc?.index ?? 0) > (furthest?.loc?.index ?? 0)
      if (!furthest || isFurther) furthest = failure
    }
  }
  return toFinding(furthest as ParseError)
}
