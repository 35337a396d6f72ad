// `list.map((row) => <tr key={row.id} />)` as `rows`, which does not run the function again for a row that stays.
import type * as t from '@babel/types'
import { variablesIn } from '../../analyze/plain-render.js'
import type { Element, List, Value } from '../../ir/index.js'
import { findPlain } from '../../ir/queries.js'
import { call, choice, copy, dictionary, entry, fn, list, literal, operation, strings } from '../../plan/build.js'
import { vaporRuntime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { isArrow, isJsx, unwrap } from '../../syntax/nodes.js'
import { contains } from '../../syntax/walk.js'
import { planVariables, type VaporContext } from './context.js'
import { liveFields, type Row } from './row-parts.js'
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

function planRows(value: List, element: Element, context: VaporContext): Plan {
  const { state, analysis, expression } = context
  const key = findPlain(element.attributes, 'key')?.value.node
  const row: Row = { fn: value.row.fn, key, parts: '', picked: [], settled: new Set() }
  const variables = planVariables([value.row.node], context)
  const items = expression(value.inputs[0])
  state.rows.set(element, row)
  const draw = expression(value.row)
  const fields = liveFields(row, analysis.tree)
  const given: Record<string, Plan | undefined> = {
    items,
    row: draw,
    parts: literal(row.parts),
    variables,
    key: key && { kind: 'twin', constness: 'closure', parameters: row.fn.params, result: copy(key) },
    fields: fields && strings(fields),
    picked: row.picked.length > 0 ? list(row.picked.map((node) => fn([], copy(node)))) : undefined,
  }
  const entries = Object.entries(given).flatMap(([name, plan]) => (plan ? entry(name, plan) : []))
  return call(vaporRuntime('rows'), state.sites.get(element), dictionary(entries))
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
