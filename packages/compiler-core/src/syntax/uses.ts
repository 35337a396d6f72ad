// What the code around an expression does with its value.
import type * as t from '@babel/types'
import { attributeName } from './jsx.js'
import { isCall, isMember, type Call, type Member } from './nodes.js'
import type { Binding } from './scope.js'
import type { Tree } from './tree.js'

export type Use =
  | { readonly kind: 'callee'; readonly call: Call | t.NewExpression }
  | { readonly kind: 'argument'; readonly call: Call | t.NewExpression; readonly index: number }
  /** The object of `object.key`. */
  | { readonly kind: 'object'; readonly member: Member }
  /** Calculated with, or used as a key. */
  | { readonly kind: 'operand' }
  | { readonly kind: 'discarded' }
  | { readonly kind: 'result'; readonly fn: t.Function }
  /** It is, or becomes part of, the value of a conditional, a logical expression or an array. */
  | { readonly kind: 'part'; readonly whole: t.Node }
  | { readonly kind: 'initial-value'; readonly declarator: t.VariableDeclarator }
  | { readonly kind: 'property'; readonly property: t.ObjectProperty }
  | { readonly kind: 'default-export' }
  | { readonly kind: 'tag'; readonly element: t.Node }
  | { readonly kind: 'attribute'; readonly name: string }
  | { readonly kind: 'spread-attribute' }
  | { readonly kind: 'child' }
  | { readonly kind: 'other' }

const OTHER: Use = { kind: 'other' }
const OPERAND: Use = { kind: 'operand' }
const EQUALITIES = ['==', '!=', '===', '!==', 'instanceof']
const ARITHMETIC = ['+', '-', '~']

export function useOf(expression: t.Node, tree: Tree): Use {
  const node = tree.outermost(expression)
  const parent = tree.parentOf(node)
  if (!parent) return OTHER
  if (isMember(parent)) return parent.object === node ? { kind: 'object', member: parent } : OPERAND
  if (isCall(parent) || parent.type === 'NewExpression') {
    const index = (parent.arguments as t.Node[]).indexOf(node)
    return index < 0 ? { kind: 'callee', call: parent } : { kind: 'argument', call: parent, index }
  }
  switch (parent.type) {
    case 'BinaryExpression':
      return EQUALITIES.includes(parent.operator) ? OTHER : OPERAND
    case 'UnaryExpression':
      return ARITHMETIC.includes(parent.operator) ? OPERAND : OTHER
    case 'UpdateExpression':
    case 'TemplateLiteral':
      return OPERAND
    case 'ExpressionStatement':
      return { kind: 'discarded' }
    case 'ReturnStatement': {
      const fn = tree.functionOf(parent)
      return fn ? { kind: 'result', fn } : OTHER
    }
    case 'ArrowFunctionExpression':
      return parent.body === node ? { kind: 'result', fn: parent } : OTHER
    case 'ConditionalExpression':
      return parent.test === node ? OTHER : { kind: 'part', whole: parent }
    case 'LogicalExpression':
    case 'ArrayExpression':
    case 'SpreadElement':
      return { kind: 'part', whole: parent }
    case 'VariableDeclarator':
      return { kind: 'initial-value', declarator: parent }
    case 'ObjectProperty':
      return parent.value === node ? { kind: 'property', property: parent } : OPERAND
    case 'ExportDefaultDeclaration':
      return { kind: 'default-export' }
    case 'JSXOpeningElement':
      return { kind: 'tag', element: tree.parentOf(parent) as t.Node }
    case 'JSXSpreadAttribute':
      return { kind: 'spread-attribute' }
    case 'JSXSpreadChild':
      return { kind: 'child' }
    case 'JSXExpressionContainer': {
      const holder = tree.parentOf(parent)
      return holder?.type === 'JSXAttribute' ? { kind: 'attribute', name: attributeName(holder) } : { kind: 'child' }
    }
    default:
      return OTHER
  }
}

/** The variable that is declared with this function or value. */
export function variableOf(node: t.Node, tree: Tree): Binding | undefined {
  if (node.type === 'FunctionDeclaration') return node.id ? tree.scopeOf(node).lookup(node.id.name) : undefined
  const use = useOf(node, tree)
  const id = use.kind === 'initial-value' ? use.declarator.id : undefined
  return id?.type === 'Identifier' ? tree.bindingOf(id) : undefined
}

export const usesOf = (binding: Binding, tree: Tree): Use[] =>
  tree.referencesOf(binding).map((reference) => useOf(reference, tree))
