// What can be seen of a Vue 2 data object, wherever it is made and in however many steps.
import type * as t from '@babel/types'
import { endsOf, givenTo } from '@hewn/compiler-core/syntax/flow'
import { isCall, keyName, methodName } from '@hewn/compiler-core/syntax/nodes'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { entriesOf, isObject, possibleValuesOf, within, type Value } from './values.js'

export interface SeenField {
  readonly key: string
  readonly value: Value
}

/** Merges of merges. It ends a cycle. */
const MAX_DEPTH = 4

function addedAt(end: t.Node, object: Value, depth: number): SeenField[] {
  const { tree } = object.module
  const use = useOf(end, tree)
  if (use.kind === 'object') {
    const key = keyName(use.member)
    const value = givenTo(use.member, tree)
    return key && value ? [{ key, value: within(object, value) }] : []
  }
  // As in `Object.assign(data, { on })`.
  const merges = use.kind === 'argument' && use.index === 0 && methodName(use.call) !== 'defineProperty'
  const others = merges ? use.call.arguments.slice(1) : []
  return others.flatMap((other) => fieldsSeenIn(within(object, other), depth + 1))
}

/** The keys that it is written with, and those that are assigned or merged into it. */
export function fieldsSeenIn(data: Value, depth = 0): SeenField[] {
  if (depth > MAX_DEPTH) return []
  return possibleValuesOf(data).flatMap((one): SeenField[] => {
    // A function that is out of sight may merge its arguments.
    if (isCall(one.node)) return one.node.arguments.flatMap((node) => fieldsSeenIn(within(one, node), depth + 1))
    if (!isObject(one)) return []
    const written = entriesOf(one).flatMap(([key, value]) => (key ? { key, value } : []))
    return [...written, ...endsOf(one.node, one.module.tree).flatMap((end) => addedAt(end, one, depth))]
  })
}
