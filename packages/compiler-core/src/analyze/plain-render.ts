// Whether the expressions of a render function give the same when each runs by itself, later, as a template's do.
import type * as t from '@babel/types'
import { isElementTag } from '../lower/tag.js'
import { ROW_ARGUMENTS } from '../lower/value.js'
import { identifiersIn } from '../syntax/declarations.js'
import { isName, isRead } from '../syntax/names.js'
import {
  isArrow,
  isCall,
  isFunction,
  isLoop,
  isSuspension,
  keyName,
  methodName,
  oneOf,
  unwrap,
} from '../syntax/nodes.js'
import type { Binding } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { useOf, usesOf, variableOf, type Use } from '../syntax/uses.js'
import { contains, findEager, walk } from '../syntax/walk.js'
import { originAt } from './vue-api.js'

const acts = oneOf('AssignmentExpression', 'UpdateExpression', 'ExpressionStatement', 'TryStatement')

const isForLater = (use: Use): boolean => use.kind === 'attribute' && /^(on[^a-z]|v-?[oO]n|ref$)/.test(use.name)

/** A function that only runs on an event, so that it may do anything. */
function isHandler(node: t.Node, tree: Tree): boolean {
  if (!isFunction(node)) return false
  const variable = variableOf(node, tree)
  return (variable ? usesOf(variable, tree) : [useOf(node, tree)]).every(isForLater)
}

const ITERATORS = ['values', 'keys', 'entries', 'matchAll']
const CHANGE_ARRAYS = ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin']

const onlyReads = (method: string): boolean =>
  !CHANGE_ARRAYS.includes(method) &&
  (method === 'get' || method === 'has' || [[], '', 0].some((one) => method in Object(one)))

const makesValue = oneOf('CallExpression', 'OptionalCallExpression', 'ArrayExpression', 'ObjectExpression')

/** Whether a variable holds something that each render makes anew, and may then fill or use up. */
function isUsedUp(node: t.Node, tree: Tree): boolean {
  if (node.type !== 'VariableDeclarator' || !node.init) return false
  const value = unwrap(node.init)
  if (value.type === 'NewExpression') return true
  if (value.type === 'ArrayExpression' && value.elements.length === 0) return true
  if (value.type === 'ObjectExpression' && value.properties.length === 0) return true
  if (isCall(value) && value.arguments.length < 2 && ITERATORS.includes(methodName(value) ?? ''))
    return originAt(value.callee, tree)?.path[0] !== 'Object'
  function mayChange(use: Use): boolean {
    if (use.kind !== 'object') return use.kind === 'callee'
    const next = useOf(use.member, tree)
    return next.kind === 'callee' ? !onlyReads(keyName(use.member) ?? 'push') : mayChange(next)
  }
  const variables = findEager(value, makesValue) ? identifiersIn(node.id).map((one) => tree.bindingOf(one)) : []
  return variables.some((variable) => variable && usesOf(variable, tree).some(mayChange))
}

/** A row or a slot that is written in place. Any other function may be called at any time, and with anything. */
export function isPartOfJsx(fn: t.Function, tree: Tree): boolean {
  const holder = fn.type === 'ObjectMethod' ? undefined : useOf(fn, tree)
  const member = holder?.kind === 'property' ? holder.property : holder ? undefined : fn
  const use = member ? useOf(tree.parentOf(member) as t.Node, tree) : (holder as Use)
  if (!isArrow(fn) && contains(fn, ({ type }) => type === 'ThisExpression')) return false
  if (!isArrow(fn) && contains(fn, (node) => isName(node) && node.name === 'arguments')) return false
  if (use.kind === 'argument') return !member && ROW_ARGUMENTS.get(methodName(use.call)) === use.index
  return use.kind === 'child' || (use.kind === 'attribute' && /^v-?slots/i.test(use.name))
}

function variableAt(node: t.Node, parent: t.Node | undefined, tree: Tree): Binding | undefined {
  const isUse = isName(node) && isRead(node, parent, parent && tree.parentOf(parent)) && !isElementTag(node, tree)
  return isUse ? tree.bindingOf(node) : undefined
}

/** A function's own name is not one of its variables. */
const isDeclaredIn = ({ identifier, declaration, kind }: Binding, code: t.Node, tree: Tree): boolean =>
  tree.isInside(identifier, code) && !(kind === 'function' && declaration === code)

const isReadEarly = (use: t.Node, { kind, declaration }: Binding): boolean =>
  kind !== 'parameter' && kind !== 'function' && (use.start as number) < (declaration.end as number)

export function isPlainRender(render: t.Node, tree: Tree): boolean {
  let isPlain = true
  function visit(root: t.Node, runsInRender: boolean): void {
    walk(root, (node, parent) => {
      if (runsInRender && node !== render && isHandler(node, tree)) return (visit(node, false), false)
      const variable = variableAt(node, parent, tree)
      const isOwn = !!variable && isDeclaredIn(variable, render, tree)
      if (variable && (runsInRender || isOwn) && tree.isReassigned(variable)) isPlain = false
      if (variable && isOwn && isReadEarly(node, variable)) isPlain = false
      if (runsInRender && (acts(node) || isLoop(node) || isSuspension(node) || isUsedUp(node, tree))) isPlain = false
      return isPlain
    })
  }
  visit(render, true)
  return isPlain
}

/** The variables of `render` that some of its code takes from around it. */
export function variablesIn(nodes: readonly t.Node[], render: t.Node, tree: Tree): string[] {
  const names = new Set<string>()
  for (const root of nodes) {
    walk(root, (node, parent) => {
      const variable = variableAt(node, parent, tree)
      if (variable && isDeclaredIn(variable, render, tree) && !isDeclaredIn(variable, root, tree))
        names.add(variable.identifier.name)
    })
  }
  return [...names]
}
