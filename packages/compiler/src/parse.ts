import { parse as parseWith, type ParserOptions, type ParserPlugin } from '@babel/parser'
import type * as t from '@babel/types'
import { describe } from '@hewn/compiler-core/diagnostics'
import { parseWithinLimits } from '@hewn/compiler-core/check/parse-limits'
import { toFinding, type Finding } from './findings.js'

/** In `ts`, `<any>x` is a cast. */
export type Language = 'jsx' | 'tsx' | 'ts'

export function languageOf(filename: string): Language {
  if (/\.[cm]?ts$/.test(filename)) return 'ts'
  return /\.[cm]?tsx$/.test(filename) ? 'tsx' : 'jsx'
}

const LANGUAGES: Record<Language, ParserPlugin[]> = { jsx: ['jsx'], tsx: ['jsx', 'typescript'], ts: ['typescript'] }

/** Proposals that some bundlers support. Hewn parses them all, and leaves it to the bundler to refuse one. */
const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'sourcePhaseImports',
]

export const parserPlugins = (language: Language): ParserPlugin[] => [...LANGUAGES[language], ...PROPOSALS]

/** The parser options to try, the likeliest first. */
const readings = (language: Language): ParserOptions[] => [
  { sourceType: 'module', plugins: [...parserPlugins(language), 'decorators-legacy'] },
  // Standard decorators allow `export @a class`, but no parameter decorators.
  { sourceType: 'module', plugins: [...parserPlugins(language), 'decorators'] },
  // Sloppy-mode JavaScript with no JSX.
  { sourceType: 'commonjs' },
]

type ParseError = Error & { code?: string; loc?: { line: number; column: number; index?: number } }

function explain({ code, message, loc }: ParseError): Finding {
  if (code === 'nesting-too-deep') return toFinding({ severity: 'error', code, message }, { start: loc })
  const reason = describe('syntax-error', message.replace(/\.? \(\d+:\d+\)$/, ''))
  return toFinding({ severity: 'error', code: 'syntax-error', message: reason }, { start: loc })
}

/** Gives the tree, or the reason that there is none. */
export function parse(source: string, language: Language): t.File | Finding {
  let furthest: ParseError | undefined
  for (const options of readings(language)) {
    try {
      return parseWithinLimits(source, (code) => parseWith(code, { ...options, allowUndeclaredExports: true }))
    } catch (error) {
      const failure = error as ParseError
      if (failure.code === 'nesting-too-deep') return explain(failure)
      const isFurther = options.sourceType === 'module' && (failure.loc?.index ?? 0) > (furthest?.loc?.index ?? 0)
      if (!furthest || isFurther) furthest = failure
    }
  }
  return explain(furthest as ParseError)
}
