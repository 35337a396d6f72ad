// Which keys a function reads of one of its parameters.
import type * as t from '@babel/types'
import { keyName } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf } from '../../syntax/uses.js'

/** With no key, the object goes where any may be read. */
export interface Read {
  readonly key?: string
  /** The member expression or the pattern that has the value. */
  readonly value?: t.Node
}

function readsAt(expression: t.Node, tree: Tree): Read[] {
  const use = useOf(expression, tree)
  if (use.kind === 'object') return [{ key: keyName(use.member), value: use.member }]
  return use.kind === 'initial-value' ? readsOf(use.declarator.id, tree) : [{}]
}

/** `holder` is a pattern that takes the object, or an expression that gives it. */
export function readsOf(holder: t.Node | undefined, tree: Tree): Read[] {
  if (!holder) return []
  switch (holder.type) {
    case 'AssignmentPattern':
      return readsOf(holder.left, tree)
    case 'ObjectPattern':
      return holder.properties.map((one) => (one.type === 'RestElement' ? {} : { key: keyName(one), value: one.value }))
    case 'Identifier': {
      const binding = tree.bindingOf(holder)
      // A `var` may be declared twice, and lead back to itself.
      return binding?.identifier === holder ? tree.referencesOf(binding).flatMap((one) => readsAt(one, tree)) : [{}]
    }
    default:
      return readsAt(holder, tree)
  }
}
