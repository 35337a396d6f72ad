import { parse } from '@babel/parser'
import type * as t from '@babel/types'
import { parser } from '@lezer/javascript'

/** The editor's parser, which gets past errors. */
export const TSX = parser.configure({ dialect: 'jsx ts' })

/** Gives the tree, or the offset at which the parser gave up. All the JavaScript that matters here is TypeScript too. */
export function parseTsx(source: string): t.File | number {
  try {
    return parse(source, { sourceType: 'module', plugins: ['jsx', 'typescript'] })
  } catch (error) {
    return (error as { pos?: number }).pos ?? 0
  }
}
