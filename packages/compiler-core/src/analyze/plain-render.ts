// Whether the expressions of a render function give the same when each runs by itself, later, as a template's do.
import type * as t from '@babel/types'
import { isElementTag } from '../lower/tag.js'
import { isName, isRead } from '../syntax/names.js'
import { isFunction, isLoop, isSuspension, oneOf, unwrap } from '../syntax/nodes.js'
import type { Binding } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { useOf, usesOf, variableOf, type Use } from '../syntax/uses.js'
import { walk } from '../syntax/walk.js'

const acts = oneOf('AssignmentExpression', 'UpdateExpression', 'ExpressionStatement', 'TryStatement')

const isForLater = (use: Use): boolean => use.kind === 'attribute' && /^(on[^a-z]|v-?[oO]n|ref$)/.test(use.name)

/** A function that only runs on an event, so that it may do anything. */
function isHandler(node: t.Node, tree: Tree): boolean {
  if (!isFunction(node)) return false
  const variable = variableOf(node, tree)
  return (variable ? usesOf(variable, tree) : [useOf(node, tree)]).every(isForLater)
}

/** What is made empty, or with `new`, is there to be filled or used up, as a `Set` of the groups seen so far. */
function isScratch(node: t.Node): boolean {
  const value = node.type === 'VariableDeclarator' && node.init ? unwrap(node.init) : undefined
  if (value?.type === 'ArrayExpression') return value.elements.length === 0
  return value?.type === 'ObjectExpression' ? value.properties.length === 0 : value?.type === 'NewExpression'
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
      if (runsInRender && (acts(node) || isLoop(node) || isSuspension(node) || isScratch(node))) isPlain = false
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
