import type { NodePath } from '@babel/core'
import { walk } from '../ast.js'
import type { Unit } from '../unit.js'
import type { FunctionPath } from './component.js'

/** The methods that hold JSX and use an `h` that nobody has declared. They expect the injected one. */
export function findFreeH({ types, program }: Unit, sites: readonly NodePath[]): FunctionPath[] {
  if (!program.scope.hasGlobal('h')) return []
  const functions = new Set<FunctionPath>()
  for (const site of sites) for (let fn = site.getFunctionParent(); fn; fn = fn.getFunctionParent()) functions.add(fn)
  return [...functions].filter((fn) => {
    if (!(fn.isObjectMethod() || (fn.isClassMethod() && fn.node.kind !== 'constructor')) || fn.scope.getBinding('h'))
      return false
    let usesH = false
    walk(types, fn.node.body, (node, parent) => {
      usesH ||= node.type === 'Identifier' && node.name === 'h' && !!parent && types.isReferenced(node, parent)
      return !usesH
    })
    return usesH
  })
}
