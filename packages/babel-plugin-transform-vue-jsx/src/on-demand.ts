// `babel-plugin-component` removes an import at once, and then rewrites the uses that it knows. An argument of
// `h(…)` is not among them, but one of a method is. So such a tag is passed as `[].reduce(() => 0, Tag)`.
import type { NodePath } from '@babel/core'
import { cloneNode } from '@babel/types'
import type * as t from '@babel/types'
import { build, walk } from '@hewn/compiler-core'

const { array, arrow, call, member, number } = build

export class OnDemandImports {
  private readonly imported: ReadonlySet<string>
  /** Each call of `reduce`, by its `[]`. */
  private readonly calls = new Map<t.Node, t.CallExpression>()

  constructor({ scope: { bindings } }: NodePath) {
    this.imported = new Set(Object.keys(bindings).filter((name) => bindings[name].kind === 'module'))
  }

  /** `isEarly` is whether the traversal has yet to reach the imports, so that any may be removed. */
  expose(site: NodePath, isEarly = false): void {
    if (this.imported.size === 0) return
    const isRemoved = (node: t.Node): node is t.Identifier =>
      node.type === 'Identifier' && this.imported.has(node.name) && (isEarly || !site.scope.getBinding(node.name))
    walk(site.node, (node) => {
      if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.start != null) return
      node.arguments = node.arguments.map((argument) => (isRemoved(argument) ? this.asArgument(argument) : argument))
    })
  }

  /**
   * By the time the traversal reaches the `[]`, `babel-plugin-component` has put one shared node at every use. Clone
   * it, or the CommonJS transform would rewrite only the first.
   */
  unshare(node: t.Node): void {
    const reduce = this.calls.get(node)
    if (reduce) reduce.arguments = reduce.arguments.map((argument) => cloneNode(argument))
  }

  private asArgument(tag: t.Identifier): t.Expression {
    const empty = array([])
    const reduce = call(member(empty, 'reduce'), arrow([], number(0)), tag)
    this.calls.set(empty, reduce)
    return reduce
  }
}
