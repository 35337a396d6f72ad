// The class transforms rewrite some things on entering a class, long before the traversal reaches its JSX.
import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { attributeName, contains, findEager } from '@hewn/compiler-core'
import { splitDirective, splitListener } from '@hewn/language'

/** A directive or a modifier on `this.#name` or `super.name`, which become calls. */
function usesClassMember(node: t.Node): boolean {
  if (node.type !== 'JSXAttribute' || node.value?.type !== 'JSXExpressionContainer') return false
  const name = attributeName(node)
  const isBound = (one: t.Node): boolean => one.type === 'PrivateName' || one.type === 'Super'
  return !!(splitDirective(name) ?? splitListener(name)) && !!findEager(node.value, isBound)
}

/** The class transforms rename `this` in fields and constructors, but miss the one in `<this.Part />`. */
const isThisTag = (node: t.Node): boolean => node.type === 'JSXIdentifier' && node.name === 'this'

/** Whether the site has to be compiled before the class transforms run. */
export function isBoundToClass(site: NodePath): boolean {
  const member = site.findParent(({ parent }) => parent.type === 'ClassBody')?.node
  if (!member) return false
  const keepsThis = member.type === 'ClassMethod' && member.kind !== 'constructor'
  return contains(site.node, (node) => usesClassMember(node) || (!keepsThis && isThisTag(node)))
}
