import type { HotSummary, Reuse } from '@hewn/compiler-core'
import type { Finding } from './findings.js'
import type { Language } from './parse.js'
import type { SourceMap } from './writer.js'

export interface Input {
  readonly source: string
  readonly filename: string
  readonly language: Language
  readonly sourceMap: boolean
}

export interface TransformResult {
  /** The source itself, if it has no JSX or does not parse. JSX that has an error becomes `null`. */
  readonly code: string
  /** Only if it was asked for, and the code has changed. */
  readonly map: SourceMap | null
  /** Errors and warnings, in the order of the source. */
  readonly diagnostics: readonly Finding[]
  /** Whether the code has decorators, which are left for the next tool. */
  readonly hasDecorators: boolean
  /** With `optimize`, an entry for each element. */
  readonly reuse: readonly Reuse[]
  /** The other files that props and events were read from. Compile this one again when any of them changes. */
  readonly dependencies: readonly string[]
  /** With `hmr`. */
  readonly hot?: HotSummary
}

export const unchanged = ({ source }: Input, ...diagnostics: Finding[]): TransformResult => ({
  code: source,
  map: null,
  diagnostics,
  hasDecorators: false,
  reuse: [],
  dependencies: [],
})
