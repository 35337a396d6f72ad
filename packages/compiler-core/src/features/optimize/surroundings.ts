// What the code around an element means for `optimize`.
import type * as t from '@babel/types'
import { isFunctionalOptions } from '../../analyze/component.js'
import type { Analysis } from '../../analyze/index.js'
import type { Element } from '../../ir/index.js'
import { objectLiteral, onlyValue } from '../../ir/queries.js'
import { isFunction, keyName } from '../../syntax/nodes.js'
import { resolve } from '../../syntax/origin.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf, variableOf } from '../../syntax/uses.js'

/** The function whose result the node is, or may be. */
function returnedBy(node: t.Node, tree: Tree): t.Function | undefined {
  const use = useOf(node, tree)
  if (use.kind === 'part' && use.whole.type !== 'ArrayExpression') return returnedBy(use.whole, tree)
  return use.kind === 'result' ? use.fn : undefined
}

/** Whether `render`, or the function that `setup` gives, returns it. */
export function isRenderResult(node: t.Node, { tree, roles }: Analysis): boolean {
  const fn = returnedBy(node, tree)
  const outer = fn && returnedBy(fn, tree)
  return !!fn && (roles.of(fn).kind === 'render' || (!!outer && roles.isSetup(outer)))
}

export const isInFunctional = (node: t.Node, { tree, roles, functionals }: Analysis): boolean =>
  !!tree.findAncestor(
    node,
    (fn): fn is t.Node => isFunction(fn) && (functionals.has(fn) || isFunctionalOptions(roles.of(fn).options)),
  )

/** Whether its tag is a functional component of this file. */
export function hasFunctionalTag({ tag }: Element, { tree }: Analysis): boolean {
  const component = tag.kind === 'value' ? resolve(tag.expression, tree) : undefined
  if (component?.type === 'ObjectExpression') return isFunctionalOptions(component)
  return !!component && isFunction(component)
}

const namesSlot = ({ attributes }: Element, names: readonly string[]): boolean =>
  attributes.some((one) => one.kind === 'slots' || (one.kind === 'plain' && names.includes(one.name)))

/** Whether it is given slots by name. */
export function hasNamedSlots(element: Element): boolean {
  const value = onlyValue(element.children)
  if (namesSlot(element, ['scopedSlots']) || (value && objectLiteral(value))) return true
  return element.children.some((child) => child.kind === 'element' && namesSlot(child, ['slot']))
}

/** The names of the file's functions and variables that give JSX. */
export function namesOfViews(tree: Tree): Set<string | undefined> {
  const nameOf = (node: t.Node): string | undefined =>
    variableOf(node, tree)?.identifier.name ?? keyName(node) ?? keyName(tree.parentOf(node) ?? node)
  const names = new Set(tree.jsxRoots.map((root) => nameOf(returnedBy(root, tree) ?? root)))
  names.delete(undefined)
  return names
}
