// Babel's paths cost far more than its nodes. These functions walk plain nodes, and create paths only for the matches.
import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { codeKeys, fieldOf } from '@hewn/compiler-core'

interface PathClass {
  get(place: object): NodePath
}

/** The path of a child, as Babel has it cached or would make it. A new one has no scope yet. */
function cachedPath(parentPath: NodePath, key: string, index?: number): NodePath {
  const { node: parent, hub } = parentPath
  const paths = parentPath.constructor as unknown as PathClass
  return index === undefined
    ? paths.get({ hub, parentPath, parent, container: parent, key })
    : paths.get({ hub, parentPath, parent, container: fieldOf(parent, key), listKey: key, key: index })
}

/** For a function that is new to Babel, this makes its scope, which records all the references inside. */
export const withScope = (path: NodePath): NodePath => (path.scope ? path : path.setContext())

/** Unlike `path.get`, it takes constant time in a list, and leaves a traversal that is under way alone. */
export const childPath = (parentPath: NodePath, key: string, index?: number): NodePath =>
  withScope(cachedPath(parentPath, key, index))

/** The path of whatever now stands in the place of this one. */
export const pathInPlaceOf = ({ parentPath, listKey, key }: NodePath): NodePath =>
  listKey
    ? cachedPath(parentPath as NodePath, listKey, key as number)
    : cachedPath(parentPath as NodePath, key as string)

/** Puts a statement in a block. Gives its path. */
export function insertStatement(block: NodePath, index: number, statement: t.Statement): NodePath {
  const { body } = block.node as t.BlockStatement
  body.splice(index, 0, statement)
  // Each of the later paths would otherwise search the list for its own new index.
  for (let later = index + 1; later < body.length; later++) cachedPath(block, 'body', later)
  return childPath(block, 'body', index)
}

/** `path` gives the node's path, which has no scope if it is new. Where this returns false, the walk goes no deeper. */
type Visit = (node: t.Node, parent: t.Node, path: () => NodePath) => boolean | void

interface Step {
  key: string
  index: number | undefined
  path: NodePath | undefined
}

/** Visits all that is below a path. */
export function descend(root: NodePath, visit: Visit): void {
  const trail: Step[] = []
  let level = -1

  function pathAt(depth: number): NodePath {
    if (depth < 0) return root
    const step = trail[depth]
    return (step.path ??= cachedPath(withScope(pathAt(depth - 1)), step.key, step.index))
  }
  const currentPath = (): NodePath => pathAt(level)

  function visitChild(node: t.Node, parent: t.Node, key: string, index?: number): void {
    const step = (trail[++level] ??= { key, index, path: undefined })
    step.key = key
    step.index = index
    step.path = undefined
    if (visit(node, parent, currentPath) !== false) visitChildren(node)
    level--
  }

  function visitChildren(parent: t.Node): void {
    for (const key of codeKeys(parent)) {
      const field = fieldOf(parent, key)
      if (!field) continue
      if (!Array.isArray(field)) visitChild(field, parent, key)
      else
        for (let index = 0; index < field.length; index++)
          if (field[index]) visitChild(field[index] as t.Node, parent, key, index)
    }
  }

  visitChildren(root.node)
}

/** The paths of the outermost nodes below the root that pass the test. It searches where `enters` allows. */
export function findOutermost(
  root: NodePath,
  test: (node: t.Node) => boolean,
  enters = (_: t.Node): boolean => true,
): NodePath[] {
  const found: NodePath[] = []
  descend(root, (node, _, path) => {
    if (!test(node)) return enters(node)
    found.push(withScope(path()))
    return false
  })
  return found
}
