// What is assigned to an object after it is made, wherever the project passes it.
import type * as t from '@babel/types'
import { originAt } from '@hewn/compiler-core/analyze/vue-api'
import { endsOf, givenTo } from '@hewn/compiler-core/syntax/flow'
import { isFunction, isMember, keyName, parametersOf } from '@hewn/compiler-core/syntax/nodes'
import { useOf, variableOf } from '@hewn/compiler-core/syntax/uses'
import { contains } from '@hewn/compiler-core/syntax/walk'
import { entriesOf, givenInCall, possibleValuesOf, within, type Value } from './values.js'

export interface Assignment {
  /** Nothing, if it is computed. */
  readonly key: string | undefined
  readonly value: Value
}

const ADDING_METHODS = ['push', 'unshift']

/** It bounds the time for an object that is passed all over the project. */
const MAX_PLACES = 200

function mentionsOf(variable: Value): Value[] {
  const { node, module } = variable
  const name = node.type === 'AssignmentPattern' ? node.left : node
  const binding = name.type === 'Identifier' ? module.tree.bindingOf(name) : undefined
  return binding ? module.tree.referencesOf(binding).map((one) => within(variable, one)) : []
}

/** Where the object goes from an argument: into the function, and out again if that returns it. */
function passedOn(end: Value, object: Value): Value[] {
  const use = useOf(end.node, end.module.tree)
  if (use.kind !== 'argument') return []
  const args = use.call.arguments.map((node) => within(end, node))
  const inside = possibleValuesOf(within(end, use.call.callee)).flatMap((fn) => {
    const node = isFunction(fn.node) && parametersOf(fn.node)[use.index]
    return node ? mentionsOf({ node, module: fn.module, given: givenInCall(fn as Value<t.Function>, args) }) : []
  })
  const result = within(end, use.call)
  return possibleValuesOf(result).some(({ node }) => node === object.node) ? [...inside, result] : inside
}

/** Each place where code does something with the object or the function. */
export function placesOf(object: Value): Value[] {
  const { node, module } = object
  const name = node.type === 'FunctionDeclaration' ? variableOf(node, module.tree)?.identifier : undefined
  const starts = [...(name ? mentionsOf(within(object, name)) : [object]), ...module.modules.importedMentionsOf(node)]
  const places = new Map<t.Node, Value>()
  for (const start of starts) {
    for (const end of endsOf(start.node, start.module.tree).map((one) => within(start, one))) {
      if (places.has(end.node) || places.size > MAX_PLACES) continue
      places.set(end.node, end)
      starts.push(...passedOn(end, object))
    }
  }
  return [...places.values()]
}

/** As in `props[name] = props[name].def(value)`, which adds no key. */
function readsSameKey(value: t.Node, target: t.Node, { module }: Value): boolean {
  const sourceOf = (node: t.Node): string => module.source.text.slice(node.start as number, node.end as number)
  return contains(value, (node) => isMember(node) && sourceOf(node) === sourceOf(target))
}

/** `object.key = value`, `object.key.push(value)` or `Object.assign(object, { key: value })`. */
export function assignmentsAt(place: Value): Assignment[] {
  const { tree } = place.module
  const use = useOf(place.node, tree)
  if (use.kind === 'argument') {
    const isTarget = use.index === 0 && originAt(use.call.callee, tree)?.path.join('.') === 'Object.assign'
    const sources = isTarget ? use.call.arguments.slice(1) : []
    return sources.flatMap((one) => entriesOf(within(place, one))).map(([key, value]) => ({ key, value }))
  }
  if (use.kind !== 'object') return []
  const key = keyName(use.member)
  const written = givenTo(tree.outermost(use.member), tree)
  if (written)
    return key === undefined && readsSameKey(written, use.member, place) ? [] : [{ key, value: within(place, written) }]
  return endsOf(use.member, tree).flatMap((list) => {
    const method = useOf(list, tree)
    const isAdding = method.kind === 'object' && ADDING_METHODS.includes(keyName(method.member) ?? '')
    const call = isAdding ? useOf(method.member, tree) : undefined
    const added = call?.kind === 'callee' ? call.call.arguments : []
    return added.map((node) => ({ key, value: within(place, node.type === 'SpreadElement' ? node.argument : node) }))
  })
}

/** The places where `object.key` is used, if the object is used so at this place. */
export function placesOfKey(place: Value, key: string): Value[] {
  const { tree } = place.module
  const use = useOf(place.node, tree)
  const isKey = use.kind === 'object' && keyName(use.member) === key
  return isKey ? [use.member, ...endsOf(use.member, tree)].map((node) => within(place, node)) : []
}
