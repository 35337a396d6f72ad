// On Vue 3 a transition and `keep-alive` are the `$parent` of what they hold.
import type * as t from '@babel/types'
import { builtInNamed } from '@hewn/compiler-core/analyze/tags'
import type { Element } from '@hewn/compiler-core/ir/index'
import { isMember, keyName } from '@hewn/compiler-core/syntax/nodes'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { walk } from '@hewn/compiler-core/syntax/walk'
import type { OwnKey } from '../project/own-keys.js'
import { possibleValuesOf } from '../project/values.js'
import type { Migration } from './migration.js'
import { Refusal } from './reasons.js'

/** Code that only climbs on, or tests what it has found, gets past one more parent. */
function countsOnParent({ name, node, module }: OwnKey): boolean {
  if (name !== '$parent') return false
  const use = useOf(node, module.tree)
  if (use.kind === 'object') return keyName(use.member) !== '$options'
  const variable =
    use.kind === 'initial-value' && use.declarator.id.type === 'Identifier' ? use.declarator.id : undefined
  const binding = variable && module.tree.bindingOf(variable)
  return !isMember(node) || (!!binding && !module.tree.isReassigned(binding))
}

export function checkParent(outer: Element, elements: ReadonlyMap<t.Node, Element>, migration: Migration): void {
  const { project, module } = migration
  const builtIn = outer.tag.kind === 'named' ? builtInNamed(outer.tag.name) : undefined
  if (builtIn !== 'Transition' && builtIn !== 'KeepAlive') return
  const reached = new Set<t.Node>(outer.source.children)
  for (const code of reached) {
    walk(code, (node) => {
      const element = elements.get(node)
      if (!element) {
        if (node.type === 'JSXExpressionContainer')
          for (const value of possibleValuesOf(migration.at(node.expression)))
            if (value.module === module) reached.add(value.node)
        return true
      }
      if (project.componentOfElement(element, module)?.keys.some(countsOnParent) && !migration.isLeft(node))
        migration.leave(new Refusal(node, 'parent'))
      return element.tag.kind === 'native'
    })
  }
}
