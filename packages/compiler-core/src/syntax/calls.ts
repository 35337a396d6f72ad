// The calls of a file's own functions: by their variable, or as `this.name(…)` beside them.
import type * as t from '@babel/types'
import { isFunction, isMember, isMethod, keyName, unwrap, type Call } from './nodes.js'
import { resolve } from './origin.js'
import type { Tree } from './tree.js'
import { useOf, usesOf, variableOf } from './uses.js'

type AnyCall = Call | t.NewExpression

interface Members {
  readonly functions: t.Function[]
  readonly calls: AnyCall[]
}

const isOnThis = (node: t.Node): boolean => isMember(node) && unwrap(node.object).type === 'ThisExpression'

const known = new WeakMap<Tree, Map<string, Members>>()

/** The methods of this name, and the calls of it on `this`. */
function membersNamed(name: string, tree: Tree): Members {
  const byName = known.get(tree) ?? new Map<string, Members>()
  known.set(tree, byName)
  let members = byName.get(name)
  if (members) return members
  byName.set(name, (members = { functions: [], calls: [] }))
  for (const occurrence of tree.parents.named(name)) {
    const holder = tree.parentOf(occurrence) as t.Node
    if (keyName(holder) !== name) continue
    const value = holder.type === 'ObjectProperty' ? unwrap(holder.value) : holder
    const use = isOnThis(holder) ? useOf(holder, tree) : undefined
    if (use?.kind === 'callee') members.calls.push(use.call)
    else if (isFunction(value)) members.functions.push(value)
  }
  return members
}

export function functionCalledBy({ callee }: AnyCall, tree: Tree): t.Function | undefined {
  const node = resolve(callee, tree)
  if (isFunction(node)) return node
  const name = isOnThis(node) ? keyName(node) : undefined
  const functions = name ? membersNamed(name, tree).functions : []
  return functions.length === 1 ? functions[0] : undefined
}

export function callsOf(fn: t.Function, tree: Tree): AnyCall[] {
  const variable = variableOf(fn, tree)
  if (variable) return usesOf(variable, tree).flatMap((use) => (use.kind === 'callee' ? use.call : []))
  const use = useOf(fn, tree)
  const name = isMethod(fn) ? keyName(fn) : use.kind === 'property' ? keyName(use.property) : undefined
  const members = name ? membersNamed(name, tree) : undefined
  return members?.functions.length === 1 ? members.calls : []
}
