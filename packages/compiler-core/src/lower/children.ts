import type * as t from '@babel/types'
import type { Child } from '../ir/index.js'
import { cleanText } from '../syntax/jsx.js'
import { isJsx, type Jsx } from '../syntax/nodes.js'
import { addChild, endsInCustomIf } from './condition.js'
import type { Context } from './context.js'

export type Comments = readonly t.Comment[] | undefined

interface Children {
  readonly children: readonly Child[]
  /** The comments that no child follows. */
  readonly trailing: Comments
}

export const joinComments = (first: Comments, second: Comments | null): Comments =>
  second ? [...(first ?? []), ...second] : first

function lowerExpression(
  source: t.JSXExpressionContainer | t.JSXSpreadChild,
  context: Context,
  comments: Comments,
): Child {
  const expression = source.expression as t.Expression
  const spread = source.type === 'JSXSpreadChild'
  if (expression.type === 'StringLiteral' && expression.value && !spread)
    return { kind: 'text', value: expression.value, isQuoted: true, source, comments }
  return { kind: 'hole', value: context.value(expression), spread, source, comments }
}

export function lowerChildren(
  parent: Jsx,
  context: Context,
  lowerElement: (source: Jsx, comments: Comments, followsCustomIf: boolean) => Child,
): Children {
  const children: Child[] = []
  let comments: Comments
  for (const source of parent.children) {
    if (source.type === 'JSXText') {
      const value = cleanText(source.value)
      if (!value) continue
      children.push({ kind: 'text', value, source, comments })
    } else if (isJsx(source)) {
      addChild(children, lowerElement(source, comments, endsInCustomIf(children)))
    } else if (source.type !== 'JSXExpressionContainer' && source.type !== 'JSXSpreadChild') {
      // Another plugin has put an expression in the place of an element.
      children.push({ kind: 'hole', value: context.value(source), spread: false, source, comments })
    } else if (source.expression.type === 'JSXEmptyExpression') {
      comments = joinComments(comments, source.expression.innerComments)
      continue
    } else children.push(lowerExpression(source, context, comments))
    comments = undefined
  }
  return { children, trailing: comments }
}
