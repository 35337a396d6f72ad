// `list.map((row) => <tr key={row.id} />)` as `rows`, which does not run the function again for a row that stays.
import type * as t from '@babel/types'
import { variablesIn } from '../../analyze/plain-render.js'
import type { Element, List, Value } from '../../ir/index.js'
import { findPlain } from '../../ir/queries.js'
import { call, choice, code, copy, fn, list, operation, variable } from '../../plan/build.js'
import { vaporRuntime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { isName } from '../../syntax/names.js'
import { isArrow, isFunction, isJsx, isLiteral, isMember, unwrap } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import { contains, walk } from '../../syntax/walk.js'
import { codeId, planVariables, type VaporContext } from './context.js'
import { isPlainElement, rowOf } from './tree.js'

/** Whether all the variables that the key reads from the render function are the row's parameters. */
function isKeyOfParameters(key: t.Node, row: t.Function, { render, analysis: { tree } }: VaporContext): boolean {
  const isParameter = (name: string): boolean => tree.scopeOf(key).lookup(name)?.declaration === row
  return !contains(key, isJsx) && variablesIn([key], render as t.Node, tree).every(isParameter)
}

/** The element of a list that `rows` can draw. */
function directRow(value: List, context: VaporContext): Element | undefined {
  const { method, inputs, node, row } = value
  const { params, body } = row.fn
  const element = rowOf(value)
  if (!element || method !== 'map' || inputs.length > 1 || unwrap(node).type !== 'CallExpression') return undefined
  const isSimple = (one: t.Node): boolean =>
    one.type !== 'RestElement' && !contains(one, ({ type }) => type === 'AssignmentPattern')
  const isAlwaysReturned =
    body.type !== 'BlockStatement' ||
    body.body.every(({ type }) => type === 'VariableDeclaration' || type === 'ReturnStatement')
  if (!isArrow(row.fn) || params.length > 2 || !params.every(isSimple) || !isAlwaysReturned) return undefined
  const key = findPlain(element.attributes, 'key')?.value.node
  return isPlainElement(element, context) && (!key || isKeyOfParameters(key, row.fn, context)) ? element : undefined
}

/** `a.b.c`, which is cheap and does nothing but read. */
function headOf(expression: t.Node): t.Identifier | undefined {
  const node = unwrap(expression)
  if (node.type === 'Identifier') return node
  return isMember(node) && (!node.computed || isLiteral(node.property)) ? headOf(node.object) : undefined
}

interface Comparison {
  readonly node: t.BinaryExpression
  readonly own: t.Expression
  readonly picked: t.Expression
}

/** Each `row.id === picked.value` that runs when the row is drawn. */
function findComparisons(row: t.Function, tree: Tree): Comparison[] {
  const isOwn = (node: t.Node): boolean => {
    const binding = isName(node) && tree.bindingOf(node)
    return !!binding && tree.isInside(binding.identifier, row)
  }
  const isShared = (node: t.Node): boolean => isMember(unwrap(node)) && !!headOf(node) && !isOwn(headOf(node) as t.Node)
  const found: Comparison[] = []
  walk(row.body, (node) => {
    if (node.type === 'BinaryExpression' && node.operator === '===') {
      const [own, picked] = isShared(node.left) ? [node.right, node.left] : [node.left, node.right]
      const head = headOf(own)
      if (head && isOwn(head) && isShared(picked)) found.push({ node, own, picked } as Comparison)
    }
    return !isFunction(node)
  })
  return found
}

function planRows(value: List, element: Element, context: VaporContext): Plan {
  const { state, names, analysis, expression } = context
  const { fn: row, node } = value.row
  const key = findPlain(element.attributes, 'key')?.value.node
  const keyOf: Plan | undefined = key && {
    kind: 'twin',
    constness: 'closure',
    parameters: row.params,
    result: copy(key),
  }
  const own = planVariables([node], context)
  const variables = context.settings.hmr ? list([...own.items, codeId(context)]) : own
  const comparisons = findComparisons(row, analysis.tree).filter(
    (one) => !key || !analysis.tree.isInside(one.node, key),
  )
  const selectors = comparisons.map((one, index) => {
    const name = names.local('isPicked', index)
    state.file.changes.push({ kind: 'replace', node: one.node, value: call(variable(name), code(one.own)) })
    return name
  })
  const picked = comparisons.length > 0 ? list(comparisons.map((one) => fn([], copy(one.picked)))) : undefined
  const items = expression(value.inputs[0])
  state.rows.add(element)
  const draw = fn(selectors, expression(value.row))
  return call(vaporRuntime('rows'), state.sites.get(element), items, keyOf, variables, draw, picked)
}

function hasRows(value: Value, context: VaporContext): boolean {
  if (value.kind === 'choice') return value.options.some((one) => hasRows(one, context))
  if (value.kind === 'logical') return isAnd(value) && hasRows(value.right, context)
  return value.kind === 'list' && !!directRow(value, context)
}

const isAnd = ({ node }: Value): boolean => (unwrap(node) as t.LogicalExpression).operator === '&&'

/** A list counts wherever nothing but the hole gets its result. */
export function planHole(value: Value, context: VaporContext): Plan {
  const { expression } = context
  if (!context.render || !hasRows(value, context)) return expression(value)
  if (value.kind === 'logical') return operation(expression(value.left), '&&', planHole(value.right, context))
  if (value.kind !== 'choice') return planRows(value as List, rowOf(value as List) as Element, context)
  return choice(expression(value.test), planHole(value.options[0], context), planHole(value.options[1], context))
}
