// Code to be written, with the user's own expressions as they stand.
import type * as t from '@babel/types'
import { isCall, isJsx, isMember, oneOf } from '@hewn/compiler-core/syntax/nodes'
import type { HelperName } from './helpers.js'
import { spanOf, type Piece } from './rewriter.js'

/** One of Vue's exports, which is imported only if the code is written. */
export interface VueExport {
  readonly vue: string
}

/** A small function, which is added to the file only if the code is written. */
export interface HelperUse {
  readonly helper: HelperName
}

export type Code = readonly (string | Piece | VueExport | HelperUse)[]

const isWhole = oneOf('Identifier', 'ThisExpression', 'ObjectExpression', 'ArrayExpression', 'TSNonNullExpression')

/** The expression, parenthesized if an argument or array item needs it. */
export const item = (node: t.Node): Code =>
  node.type === 'SequenceExpression' ? ['(', spanOf(node), ')'] : [spanOf(node)]

/** The expression, parenthesized if an operand needs it. */
export const operand = (node: t.Node): Code =>
  isWhole(node) || isMember(node) || isCall(node) || isJsx(node) ? [spanOf(node)] : ['(', spanOf(node), ')']

export const joined = (items: readonly Code[], separator: string): Code =>
  items.flatMap((one, index) => (index > 0 ? [separator, ...one] : one))

export const listOf = (items: readonly Code[]): Code => ['[', ...joined(items, ', '), ']']

export const vueCall = (name: string, ...args: Code[]): Code => [{ vue: name }, '(', ...joined(args, ', '), ')']

export const helperCall = (helper: HelperName, argument: Code): Code => [{ helper }, '(', ...argument, ')']
