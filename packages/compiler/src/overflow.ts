// How deep code outside JSX may go depends on its kind and on the stack, so it is refused only once it has overflowed.
import { describe, MAX_DEPTH } from '@hewn/compiler-core/diagnostics'
import { isStackOverflow } from '@hewn/compiler-core/check/parse-limits'
import { findDeepest } from '@hewn/compiler-core/syntax/depth'
import { toFinding, type Finding } from './findings.js'
import { parse, type Language } from './parse.js'

/** Gives the finding for an error that the depth of this source has caused. Any other is thrown again. */
export function explainOverflow(error: unknown, source: string, language: Language): Finding {
  // Under Babel the parser has less of the stack, and may refuse what it gets through here.
  if (!isStackOverflow(error) && !String(error).includes('(nesting-too-deep)')) throw error
  const file = parse(source.replace(/^\uFEFF/, ''), language)
  if (!('program' in file)) return file
  const { node, depth } = findDeepest(file.program)
  // The source is not at fault: something, such as a Babel plugin, calls itself without end.
  if (depth <= MAX_DEPTH) throw error
  const message = describe('nesting-too-deep', 'Expressions')
  return toFinding({ severity: 'error', code: 'nesting-too-deep', message }, node.loc)
}
