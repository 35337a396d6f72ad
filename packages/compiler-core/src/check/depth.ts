import type * as t from '@babel/types'
import { MAX_DEPTH, MAX_NODE_DEPTH, type Report } from '../diagnostics.js'
import { findTooDeep } from '../syntax/depth.js'

/** Each level of JSX is a level of nodes, so a lower tree is within both limits. */
export const mayBeTooDeep = (height: number): boolean => height > MAX_DEPTH

/** It needs no IR, since it must run before anything recurses over the tree. */
export function checkDepth(root: t.Node, report: Report): void {
  const found = findTooDeep(root, { elements: MAX_DEPTH, nodes: MAX_NODE_DEPTH })
  if (found?.limit === 'elements') report(found.jsx, 'nesting-too-deep', 'Elements', MAX_DEPTH)
  else if (found) report(found.jsx, 'nesting-too-deep', 'Elements and the code between them')
}
