// Finds source positions that the syntax tree has no node for.
import type * as t from '@babel/types'
import type { Written } from './printer.js'

/** The position of the next such token. It skips comments, but there must be no string before the token. */
function findToken(source: string, token: string, from: number): number {
  const tokens = /\/\*[^]*?\*\/|\/\/.*|=>|\w+|\S/g
  tokens.lastIndex = from
  let match = tokens.exec(source)
  while (match && match[0] !== token) match = tokens.exec(source)
  return match ? match.index : source.length
}

export const afterToken = (source: string, token: string, from: number): number =>
  findToken(source, token, from) + token.length

/** Just inside the parentheses of a function's parameters. An arrow with one parameter may have none. */
export function parametersStart(source: string, fn: Written<t.Function>): number | undefined {
  const head = fn.typeParameters ?? ('key' in fn ? fn.key : undefined)
  const opening = findToken(source, '(', head?.end ?? fn.start)
  return opening < (fn.params[0]?.start ?? Infinity) ? opening + 1 : undefined
}

/** Where the expression of an arrow starts, with its parentheses. */
export function expressionStart(source: string, fn: Written<t.Function>): number {
  const head = fn.returnType ?? fn.params.at(-1) ?? fn.typeParameters
  const arrowEnd = afterToken(source, '=>', head?.end ?? fn.start)
  const start = fn.body.start as number
  return Math.min(findToken(source.slice(arrowEnd, start), '(', 0) + arrowEnd, start)
}

/** Where a name would go in a class or a function that has none. */
export function namePosition(source: string, node: Written<t.ClassDeclaration | t.FunctionDeclaration>): number {
  if (node.type === 'FunctionDeclaration') return node.typeParameters?.start ?? findToken(source, '(', node.start)
  return afterToken(source, 'class', node.decorators?.at(-1)?.end ?? node.start)
}
