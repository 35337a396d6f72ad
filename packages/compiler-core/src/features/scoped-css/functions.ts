// On Vue 3 any function may be a component. A scope on one that is only called does no harm.
import type * as t from '@babel/types'
import { offeredName } from '../../analyze/vue-api.js'
import { isUsedAsComponent } from '../../lower/tag.js'
import { isFunctionLiteral } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf, variableOf } from '../../syntax/uses.js'

/** `Object.assign` is how a function gets its `props` in one expression. */
const TAKES_COMPONENT = ['h', 'createVNode', 'assign']

function standsAsComponent(node: t.Node, tree: Tree): boolean {
  const use = useOf(node, tree)
  if (use.kind === 'default-export' || isUsedAsComponent(node, tree)) return true
  return (
    use.kind === 'argument' && use.index === 0 && TAKES_COMPONENT.includes(offeredName(use.call.callee, tree) ?? '')
  )
}

export function mayBeFunctional(node: t.Node, tree: Tree): node is t.Function {
  if (node.type !== 'FunctionDeclaration' && !isFunctionLiteral(node)) return false
  const variable = variableOf(node, tree)
  if (/^[A-Z]/.test(variable?.identifier.name ?? '')) return true
  return [node, ...(variable ? tree.referencesOf(variable) : [])].some((one) => standsAsComponent(one, tree))
}
