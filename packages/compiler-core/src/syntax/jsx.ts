// What JSX itself defines, whatever it is compiled to.
import type * as t from '@babel/types'
import { isJsx, type Jsx } from './nodes.js'
import { walk } from './walk.js'

export const attributeName = ({ name }: t.JSXAttribute): string =>
  name.type === 'JSXIdentifier' ? name.name : `${name.namespace.name}:${name.name.name}`

/** Whether the node is JSX that stands as an expression, and not as a child of other JSX. */
export const isJsxRoot = (node: t.Node, parent: t.Node | undefined): node is Jsx =>
  isJsx(node) && !(parent && isJsx(parent))

/** All such JSX in a node, outer before inner. */
export function jsxRootsIn(root: t.Node): Jsx[] {
  const found: Jsx[] = []
  walk(root, (node, parent) => {
    if (isJsxRoot(node, parent)) found.push(node)
  })
  return found
}

/** Whether the node can be compiled as one piece: JSX, or an array whose items are, since those may belong together. */
export const isSite = (node: t.Node): node is Jsx | t.ArrayExpression =>
  isJsx(node) || (node.type === 'ArrayExpression' && node.elements.some((item) => item && isJsx(item)))

/** JSX's rule: lines are trimmed, blank ones go, and the rest join with one space. */
export function cleanText(text: string): string {
  if (!/[\t\r\n]/.test(text)) return text
  if (!/[^ \t\r\n]/.test(text) && /[\r\n]/.test(text)) return ''
  const lines = text.replaceAll('\t', ' ').split(/\r\n?|\n/)
  const kept: string[] = []
  lines.forEach((line, index) => {
    let start = 0
    let end = line.length
    if (index > 0) while (line[start] === ' ') start++
    if (index < lines.length - 1) while (end > start && line[end - 1] === ' ') end--
    if (end > start) kept.push(line.slice(start, end))
  })
  return kept.join(' ')
}

const tagName = (name: t.Node): string =>
  name.type === 'JSXMemberExpression'
    ? `${tagName(name.object)}.${name.property.name}`
    : String((name as t.JSXIdentifier).name)

/** The tags of an element and of those around it. */
export function tagPath(node: t.Node | undefined, parentOf: (node: t.Node) => t.Node | undefined): string {
  if (!node) return ''
  return tagPath(parentOf(node), parentOf) + (node.type === 'JSXElement' ? `/${tagName(node.openingElement.name)}` : '')
}
