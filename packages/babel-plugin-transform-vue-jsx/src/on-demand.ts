import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { build, walk } from '@hewn/compiler'

const { array, call, member, number } = build

/**
 * `babel-plugin-component` removes an import at once, and then rewrites the uses that it knows. An argument of
 * `h(…)` is not among them, but one of a method is. So such a tag is passed as `[].concat(Tag)[0]`.
 */
export function exposeRemovedImports(site: NodePath, imported: readonly string[]): void {
  const removed = imported.filter((name) => !site.scope.getBinding(name))
  if (removed.length === 0) return
  walk(site.node, (node) => {
    if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.start != null) return
    node.arguments = node.arguments.map((argument): typeof argument => {
      const isRemoved = argument.type === 'Identifier' && removed.includes(argument.name)
      return isRemoved ? member(call(member(array([]), 'concat'), argument as t.Identifier), number(0)) : argument
    })
  })
}
