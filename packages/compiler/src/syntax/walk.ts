// Walks over bare nodes. They pass over types, which hold no code.
import { VISITOR_KEYS } from '@babel/types'
import type * as t from '@babel/types'
import { isFunction, isSuspension, unwrap } from './nodes.js'

const TYPE_KEYS = [
  'typeAnnotation',
  'typeArguments',
  'typeParameters',
  'superTypeArguments',
  'superTypeParameters',
  'returnType',
  'implements',
  'predicate',
  'variance',
]

const TYPE_DECLARATIONS = [
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
  'TSDeclareFunction',
  'TSDeclareMethod',
  'TSIndexSignature',
  'InterfaceDeclaration',
  'TypeAlias',
  'OpaqueType',
]

const CODE_KEYS = new Map(
  Object.entries(VISITOR_KEYS).map(([type, keys]) => [
    type,
    TYPE_DECLARATIONS.includes(type) ? [] : keys.filter((key) => !TYPE_KEYS.includes(key)),
  ]),
)

/** The fields of a node that hold code. */
export const codeKeys = (node: t.Node): readonly string[] => CODE_KEYS.get(node.type) ?? []

type Field = t.Node | (t.Node | null)[] | null | undefined

export const fieldOf = (node: t.Node, key: string): Field => (node as unknown as Record<string, Field>)[key]

export function forEachChild(node: t.Node, visit: (child: t.Node, parent: t.Node) => void): void {
  for (const key of codeKeys(node)) {
    const field = fieldOf(node, key)
    if (!field) continue
    if (!Array.isArray(field)) visit(field, node)
    else for (const item of field) if (item) visit(item, node)
  }
}

/** Visits a node and all below it. Where `visit` returns false, it goes no deeper. */
export function walk(root: t.Node, visit: (node: t.Node, parent: t.Node | undefined) => boolean | void): void {
  function step(node: t.Node, parent: t.Node | undefined): void {
    if (visit(node, parent) !== false) forEachChild(node, step)
  }
  step(root, undefined)
}

/** Whether the node, or any below it, passes the test. */
export function contains(root: t.Node, test: (node: t.Node, parent: t.Node | undefined) => boolean): boolean {
  let isFound = false
  walk(root, (node, parent) => !(isFound ||= test(node, parent)))
  return isFound
}

/** The first node that passes the test, not counting what is inside functions. */
export function findEager(root: t.Node, test: (node: t.Node) => boolean): t.Node | undefined {
  let found: t.Node | undefined
  walk(root, (node) => {
    if (!found && test(node)) found = node
    return !found && !isFunction(node)
  })
  return found
}

/** An `await` or a `yield`, which cannot be moved into a function. */
export const findSuspension = (root: t.Node): t.Node | undefined => findEager(root, isSuspension)

/** The expressions that a function returns. */
export function resultsOf(fn: t.Function): t.Expression[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body]
  const results: t.Expression[] = []
  walk(fn.body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument)
    return node.type !== 'ReturnStatement' && !isFunction(node)
  })
  return results
}

/** The one expression that a function returns, if it can return nothing else but `null`. */
export function onlyResult(fn: t.Function): t.Expression | undefined {
  const results = resultsOf(fn).filter(({ type }) => type !== 'NullLiteral')
  return results.length === 1 ? unwrap(results[0]) : undefined
}
