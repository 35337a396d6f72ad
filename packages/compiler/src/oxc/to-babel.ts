// Turns Oxc's tree, which is ESTree, into Babel's, in place. Nodes that are only types keep Oxc's shape.
import type * as t from '@babel/types'
import { forEachChild } from '@hewn/compiler-core/syntax/children'
import type { Comments } from './comments.js'
import { Location, type Lines } from './lines.js'
import { RESHAPERS, type Estree } from './shapes.js'

export function toBabel(root: object, source: string, lines: Lines, comments: Comments): t.Program {
  function convert(node: t.Node): void {
    RESHAPERS.get(node.type)?.(node as unknown as Estree, source)
    const { start, end } = node as unknown as Estree
    node.loc = new Location(lines, start, end) as unknown as t.SourceLocation
    const leading = node === root ? undefined : comments.takeBefore(start)
    if (leading) node.leadingComments = leading
    if (node.type === 'JSXEmptyExpression') node.innerComments = comments.within(start, end)
    forEachChild(node, convert)
  }
  convert(root as t.Program)
  return root as t.Program
}
