// `{list.length && <ul />}`, which shows "0" for an empty list.
import type * as t from '@babel/types'
import { isJsx, isMember, isWrapper, keyName, unwrap } from '@hewn/compiler-core/syntax/nodes'
import { resolve } from '@hewn/compiler-core/syntax/origin'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { walk } from '@hewn/compiler-core/syntax/walk'
import type { Rule } from 'eslint'
import { compiled, type CompiledScript } from '../compiled.js'
import { rangeOf, reportAll, warningAt, type Problem } from '../report.js'

const MESSAGE = 'When this length is 0, the page shows "0". Make it a boolean, as in `!!list.length && …`.'

/** Whether it gives a length as its own value when that is 0. */
function isLength(expression: t.Node, tree: Tree): boolean {
  const node = unwrap(expression)
  if (node.type === 'LogicalExpression')
    return isLength(node.right, tree) || (node.operator === '??' && isLength(node.left, tree))
  const value = resolve(node, tree)
  return isMember(value) && keyName(value) === 'length'
}

/** In `a && b && c`, the outer `&&` tests `b`, and the inner one `a`. */
function testedBy({ left }: t.LogicalExpression): t.Node {
  return left.type === 'LogicalExpression' && left.operator === '&&' ? left.right : left
}

function givesJsx(expression: t.Node): boolean {
  const node = unwrap(expression)
  if (node.type === 'ConditionalExpression') return givesJsx(node.consequent) || givesJsx(node.alternate)
  return node.type === 'LogicalExpression' ? givesJsx(node.right) : isJsx(node)
}

/** Whether a 0 from this expression reaches the page. Outside of children, it goes wherever the JSX would. */
function isShown(node: t.Node, tree: Tree): boolean {
  const parent = tree.parentOf(node) as t.Node
  if (parent.type === 'LogicalExpression' && parent.operator === '||' && parent.left === node) return false
  if (parent.type === 'ConditionalExpression' && parent.test === node) return false
  const isPassedOn = isWrapper(parent) || parent.type === 'LogicalExpression' || parent.type === 'ConditionalExpression'
  if (isPassedOn) return isShown(parent, tree)
  return givesJsx(node) || (parent.type === 'JSXExpressionContainer' && isJsx(tree.parentOf(parent) as t.Node))
}

/** `> 0` would be wrong for a `length` that is missing, or is a string such as '2em'. */
function fixOf(tested: t.Node): Rule.Fix | undefined {
  const parenthesis = tested.extra?.parenStart as number | undefined
  // The cast would then be of the boolean.
  if (isWrapper(tested) && parenthesis === undefined) return undefined
  const start = parenthesis ?? rangeOf(tested)[0]
  return { range: [start, start], text: '!!' }
}

function checkScript({ tree }: CompiledScript): Problem[] {
  const problems: Problem[] = []
  walk(tree.program, (node) => {
    if (node.type !== 'LogicalExpression' || node.operator !== '&&') return
    const tested = testedBy(node)
    if (isLength(tested, tree) && isShown(node, tree))
      problems.push(warningAt(tested, 'no-leaked-zero', MESSAGE, fixOf(tested)))
  })
  return problems
}

export const noLeakedZero: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a length before `&&`, which shows "0"' },
    fixable: 'code',
    schema: [],
  },
  create: (context) => ({ Program: (): void => reportAll(context, compiled(context).scripts.flatMap(checkScript)) }),
}
