// Where the vnodes of a site go. Caching one is safe only if nothing but Vue's patch will see it.
import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { splitDirective } from '@hewn/vue-jsx/names'
import { calleeName, isJsx, pairsOf, unwrap, walk } from '../ast.js'
import type { Element } from '../ir.js'
import { isElementName } from '../parse/tag.js'
import { attributeName } from '../parse/written.js'
import type { Types } from '../unit.js'
import { outermost, returnedBy, type Render } from './component.js'

export interface Placement {
  /** It may be evaluated several times in one render. */
  readonly repeats: boolean
  /** It may be the root of the component, which Vue and the parent write to. */
  readonly mayBeRoot: boolean
}

/** Whether a spread may bring an `is`, a directive or a hook, and so hand the vnode to other code. */
const isOpaque = (spread: t.Expression): boolean =>
  pairsOf(spread)?.some(([key]) => /^(is|directives|hook|onVnode.*)$/.test(key)) ?? true

export const hasOpaqueSpread = ({ attributes }: Element): boolean =>
  attributes.some((one) => (one.kind === 'spread' || one.kind === 'bind') && isOpaque(one.value))

/** Whether only Vue sees the children: a component or a custom directive can read and change them. */
export const hidesChildren = (element: Element): boolean =>
  element.tag.kind === 'native' &&
  !hasOpaqueSpread(element) &&
  element.attributes.every((one) => one.kind !== 'directive' || one.name === 'show')

function isPlainParent(node: t.JSXElement): boolean {
  const { name, attributes } = node.openingElement
  const isPlain = (one: (typeof attributes)[number]): boolean =>
    one.type === 'JSXSpreadAttribute'
      ? !isOpaque(one.argument)
      : /^(if|else-if|else|show|on|model)$/.test(splitDirective(attributeName(one))?.name ?? 'show')
  return name.type === 'JSXIdentifier' && isElementName(name.name) && attributes.every(isPlain)
}

/** Follows a value to the `return` of the render function. Gives nothing if it could go anywhere else. */
export function findPlacement(path: NodePath, render: Render, seen = new Set<t.Node>()): Placement | undefined {
  const outer = outermost(path)
  const { parent, key } = outer
  const parentPath = outer.parentPath as NodePath
  const onward = (next: NodePath, changes?: Partial<Placement>): Placement | undefined => {
    const placement = findPlacement(next, render, seen)
    return placement && { ...placement, ...changes }
  }

  const fn = returnedBy(path)
  if (fn === render.fn) return { repeats: false, mayBeRoot: true }
  if (fn) {
    const callback = outermost(fn)
    const isMapped = callback.listKey === 'arguments' && /^(map|flatMap|from)$/.test(calleeName(callback.parent) ?? '')
    return isMapped ? onward(callback.parentPath as NodePath, { repeats: true }) : undefined
  }
  switch (parent.type) {
    case 'ConditionalExpression':
      return key === 'test' ? undefined : onward(parentPath)
    case 'LogicalExpression':
    case 'ArrayExpression':
    case 'SpreadElement':
    case 'JSXExpressionContainer':
    case 'JSXSpreadChild':
    case 'JSXFragment':
      return onward(parentPath)
    case 'JSXElement':
      return isPlainParent(parent) ? onward(parentPath, { mayBeRoot: false }) : undefined
    case 'VariableDeclarator': {
      const binding = parent.id.type === 'Identifier' ? parentPath.scope.getBinding(parent.id.name) : undefined
      if (!binding?.constant || binding.referencePaths.length !== 1 || seen.has(parent)) return undefined
      seen.add(parent)
      const [reference] = binding.referencePaths
      return reference.getFunctionParent() === parentPath.getFunctionParent() ? onward(reference) : undefined
    }
    default:
      return undefined
  }
}

/** What a function can return, apart from `null`. */
function resultsOf(types: Types, fn: t.Function): t.Node[] {
  if (fn.body.type !== 'BlockStatement') return [unwrap(fn.body)]
  const results: t.Node[] = []
  walk(types, fn.body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument && node.argument.type !== 'NullLiteral')
      results.push(unwrap(node.argument))
    return !types.isFunction(node) && !types.isExpression(node)
  })
  return results
}

/** The one JSX node that a function returns, if that is all it can return. */
export function onlyResult(types: Types, fn: t.Function): t.Node | undefined {
  const [first, second] = resultsOf(types, fn)
  return first && !second && isJsx(first) ? first : undefined
}
