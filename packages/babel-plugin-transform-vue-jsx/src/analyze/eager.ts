import type * as t from '@babel/types'
import { findSuspension, walk } from '../ast.js'
import type { Child } from '../ir.js'
import type { Site } from '../unit.js'

/** The variables that the site's own result is assigned to. */
function assignedNames({ path, unit }: Site): string[] {
  const names: string[] = []
  for (
    let outer = path.parentPath;
    outer?.isExpression() || outer?.isJSX() || outer?.isObjectProperty() || outer?.isSpreadElement();
    outer = outer.parentPath!
  ) {
    if (outer.isFunction()) break
    if (outer.isAssignmentExpression()) names.push(...Object.keys(unit.types.getBindingIdentifiers(outer.node.left)))
  }
  return names
}

/**
 * Whether a component's children must be evaluated where they stand, not in a slot function: they suspend, or
 * they read the variable that the component is about to be assigned to.
 */
export function needsEagerChildren(children: readonly Child[], site: Site): boolean {
  const { types } = site.unit
  const fn = site.path.getFunctionParent()?.node
  const sources = children.flatMap(sourcesOf)
  if ((!fn || fn.async || fn.generator) && sources.some((source) => findSuspension(types, source))) return true
  const names = assignedNames(site)
  let readsTarget = false
  for (const source of names.length > 0 ? sources : []) {
    walk(types, source, (node, parent) => {
      if (node.type === 'Identifier' || node.type === 'JSXIdentifier')
        readsTarget ||= names.includes(node.name) && (!parent || types.isReferenced(node, parent))
    })
  }
  return readsTarget
}

/** The source of a child. A `v-if` chain spans several nodes. */
export const sourcesOf = (child: Child): t.Node[] =>
  child.kind === 'conditional' ? child.branches.map(({ content }) => content.source) : [child.source]
