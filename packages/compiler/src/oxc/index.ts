// Reads a file with Oxc's parser, which is faster than Babel's. The tree gets Babel's shape wherever the stages look.
import type * as t from '@babel/types'
import type { Language } from '../parse.js'
import { Comments, type OxcComment } from './comments.js'
import { Lines } from './lines.js'
import { toBabel } from './to-babel.js'

/** `parseSync`, from `vite` 8, `rolldown/utils` or `oxc-parser`. */
export type OxcParser = (
  filename: string,
  source: string,
  options: { lang: Language; sourceType: 'module'; preserveParens: false; showSemanticErrors: true },
) => { readonly program: object; readonly comments: readonly OxcComment[]; readonly errors: readonly unknown[] }

/**
 * Oxc ends the process when it runs out of stack, which takes 6,000 levels or more. Each level needs a bracket or an
 * operator, so a file with fewer of those is safe.
 */
const MAX_SIGNS = 5000

function mayOverflow(source: string): boolean {
  const sign = /[([{<?=!~+\-*%&|^]/g
  let count = 0
  while (count < MAX_SIGNS && sign.test(source)) count++
  return count === MAX_SIGNS
}

/** Gives nothing for a file that is too large or has an error. Babel's parser then reads it, and words the error. */
export function parseWithOxc(source: string, language: Language, parser: OxcParser): t.File | undefined {
  if (mayOverflow(source)) return undefined
  const options = { lang: language, sourceType: 'module', preserveParens: false, showSemanticErrors: true } as const
  const result = parser('', source, options)
  if (result.errors.length > 0) return undefined
  const comments = new Comments(result.comments, source)
  try {
    const program = toBabel(result.program, source, new Lines(source), comments)
    return { type: 'File', program, comments: comments.all }
  } catch (error) {
    // Too deep a tree, or an entity that is no character.
    if (error instanceof RangeError || error instanceof SyntaxError) return undefined
    throw error
  }
}
