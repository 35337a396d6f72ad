import type * as t from '@babel/types'
import type { Callback, Child, Element, Markup, Value } from './index.js'

type Expression = Value | Callback<t.Node>

/** The expressions directly inside another. Those of JSX are reached through its children. */
function partsOf(value: Expression): readonly Expression[] {
  switch (value.kind) {
    case 'markup':
      return []
    case 'callback':
      return [...value.results, ...value.inner]
    case 'callbacks':
      return value.members
    case 'list':
      return [...value.inputs, value.row]
    case 'choice':
      return [value.test, ...value.options]
    case 'logical':
      return [value.left, value.right]
    case 'items':
      return value.items
    case 'helper':
    case 'code':
      return value.inner
  }
}

export function childrenOf(node: Child): readonly Child[] {
  switch (node.kind) {
    case 'element':
    case 'fragment':
      return node.children
    case 'conditional':
      return node.branches.map(({ content }) => content)
    case 'memo':
      return [node.content]
    case 'text':
    case 'hole':
      return []
  }
}

/** The element that a node was written as. */
export const writtenAs = (node: Child): Element | undefined =>
  node.kind === 'element' ? node : node.kind === 'fragment' ? node.template : undefined

/** The expressions that a node holds itself: in its attributes, or as a hole. */
export function valuesOf(node: Child): Value[] {
  if (node.kind === 'hole') return [node.value]
  const element = writtenAs(node)
  const values: Value[] = []
  for (const { value } of element?.written ?? []) if (value) values.push(value)
  for (const attribute of element?.attributes ?? []) if (attribute.kind === 'spread') values.push(attribute.value)
  return values
}

/** Visits a node and its children, but no JSX inside their expressions. */
export function forEachNode(node: Child, visit: (node: Child) => void): void {
  visit(node)
  for (const child of childrenOf(node)) forEachNode(child, visit)
}

/** All the JSX in an expression, outer before inner. */
export function markupsIn(root: Expression): Markup[] {
  const found: Markup[] = []
  function visit(value: Expression): void {
    if (value.kind !== 'markup') return partsOf(value).forEach(visit)
    found.push(value)
    forEachNode(value.root, (node) => valuesOf(node).forEach(visit))
  }
  visit(root)
  return found
}

/** The JSX in an expression that is in no other. */
export function outermostMarkups(value: Expression, found: Markup[] = []): Markup[] {
  if (value.kind === 'markup') found.push(value)
  else for (const part of partsOf(value)) outermostMarkups(part, found)
  return found
}

/** The JSX that an expression may give, through conditions and lists. */
export function possibleMarkups(value: Value): Markup[] {
  switch (value.kind) {
    case 'markup':
      return [value]
    case 'choice':
      return value.options.flatMap(possibleMarkups)
    case 'logical':
      return [value.left, value.right].flatMap(possibleMarkups)
    case 'items':
      return value.items.flatMap(possibleMarkups)
    case 'list':
      return value.row.results.flatMap(possibleMarkups)
    default:
      return []
  }
}
