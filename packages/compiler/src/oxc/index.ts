// Reads a file with Oxc's parser, which takes a third of the time of Babel's. The stages get the same tree from both.
import type * as t from '@babel/types'
import { isStackOverflow } from '@hewn/compiler-core/check/parse-limits'
import type { Language } from '../parse.js'
import { Comments, type OxcComment } from './comments.js'
import { Lines } from './lines.js'
import { toBabel } from './to-babel.js'

/** `parseSync`, from `vite` 8, `rolldown/utils` or `oxc-parser`. */
export type OxcParser = (
  filename: string,
  source: string,
  options: { lang: Language; sourceType: 'module'; preserveParens: false },
) => { readonly program: object; readonly comments: readonly OxcComment[]; readonly errors: readonly unknown[] }

/** Oxc ends the process when it runs out of stack, at about 10,000 levels. A file with fewer openings cannot get there. */
const MAX_OPENINGS = 3000

function mayOverflow(source: string): boolean {
  const opening = /[([{<?]/g
  let count = 0
  while (count < MAX_OPENINGS && opening.test(source)) count++
  return count === MAX_OPENINGS
}

/** Gives nothing where Babel's parser must decide, so that an error reads the same whichever way a file comes in. */
export function parseWithOxc(source: string, language: Language, parser: OxcParser): t.File | undefined {
  if (mayOverflow(source)) return undefined
  const result = parser('', source, { lang: language, sourceType: 'module', preserveParens: false })
  if (result.errors.length > 0) return undefined
  const comments = new Comments(result.comments, source)
  try {
    const program = toBabel(result.program, source, new Lines(source), comments)
    return { type: 'File', program, comments: comments.all }
  } catch (error) {
    if (isStackOverflow(error)) return undefined
    throw error
  }
}
