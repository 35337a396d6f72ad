// The compiler's edits, gathered by the node that they change.
import type * as t from '@babel/types'
import type { Edit, Helper } from '@hewn/compiler-core/generate/edit'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import type { Written } from './printer.js'

export interface NodeChange {
  readonly node: Written
  /** Outer before inner. */
  readonly wrappers: (t.Expression | t.Statement)[]
  replacement?: t.Expression
  /** For a function. */
  parameter?: t.Identifier
  /** For a function or a block. */
  readonly declarations: t.Statement[]
  /** For a call. */
  isPure?: boolean
  /** For a default export, its variable. For an import, the export to take. */
  name?: string
}

export interface Changes {
  /** In the order of the source, outer before inner. */
  readonly nodes: readonly NodeChange[]
  readonly helpers: readonly Helper[]
  readonly prepended: readonly t.Statement[]
  readonly appended: readonly t.Statement[]
  /**
   * Helpers that only the appended statements use. Some come from the user's own modules, whose load order must not
   * change.
   */
  readonly lateHelpers: readonly Helper[]
}

export function gatherChanges(edits: readonly Edit[], tree: Tree): Changes {
  const byNode = new Map<t.Node, NodeChange>()
  const helpers = new Map<string, Helper>()
  const lateHelpers = new Map<string, Helper>()
  const prepended: t.Statement[] = []
  const appended: t.Statement[] = []
  const absorbed = new Set<t.Node | null>()
  const shortened = new Set<t.ArrayExpression>()

  function changeOf(node: t.Node): NodeChange {
    let change = byNode.get(node)
    if (!change) byNode.set(node, (change = { node: node as Written, wrappers: [], declarations: [] }))
    return change
  }

  function add(edit: Edit): unknown {
    switch (edit.kind) {
      case 'replace':
        // A generated node has no text to replace.
        if (typeof edit.node.start !== 'number') return Object.assign(edit.node, edit.replacement)
        for (const item of edit.absorbs ?? []) absorbed.add(item)
        if (edit.absorbs?.length) shortened.add(tree.parentOf(edit.node) as t.ArrayExpression)
        return (changeOf(edit.node).replacement = edit.replacement)
      case 'wrap':
        return changeOf(edit.node).wrappers.push(edit.wrapper)
      case 'declare':
        return changeOf(edit.node).declarations.push(edit.statement)
      case 'add-parameter':
        return (changeOf(edit.node).parameter = edit.parameter)
      case 'name-export':
      case 'reimport':
        return (changeOf(edit.node).name = edit.name)
      case 'drop':
        return changeOf(edit.node)
      case 'mark-pure':
        return (changeOf(edit.node).isPure = true)
      case 'prepend':
        return (edit.node.type === 'Program' ? prepended : changeOf(edit.node).declarations).push(edit.statement)
      case 'append':
        return appended.push(edit.statement)
      case 'provide':
        return undefined
      default:
        return edit satisfies never
    }
  }

  for (const edit of edits) {
    for (const helper of edit.helpers) (edit.kind === 'append' ? lateHelpers : helpers).set(helper.local, helper)
    add(edit)
  }
  // Each item may have parentheses of its own, so the array is written anew.
  for (const array of shortened)
    changeOf(array).replacement = {
      type: 'ArrayExpression',
      elements: array.elements.filter((one) => !absorbed.has(one)),
    }
  const nodes = [...byNode.values()].sort((a, b) => a.node.start - b.node.start || b.node.end - a.node.end)
  const late = [...lateHelpers.values()].filter(({ local }) => !helpers.has(local))
  return { nodes, helpers: [...helpers.values()], prepended, appended, lateHelpers: late }
}
