// A component's options as they are written, with what wrappers and other code assign to them.
import { isFunction, isMember, keyName } from '@hewn/compiler-core/syntax/nodes'
import { assignmentsAt, placesOf, placesOfKey, type Assignment } from './assignments.js'
import { BASE_OPTIONS, entriesOf, isObject, itemsOf, possibleValuesOf, within, writtenDefinitionOf } from './values.js'
import type { Definition, Value } from './values.js'

export interface WholeDefinition extends Definition {
  /** The options that are assigned, the one that wins first. */
  readonly assigned: readonly Assignment[]
  /** As in `options.props.size = String`. */
  readonly assignedProps: readonly Assignment[]
}

export function definitionOf(value: Value): WholeDefinition {
  const found = writtenDefinitionOf(value)
  const assigned: Assignment[] = []
  const assignedProps: Assignment[] = []

  function addAssignments(part: Value): void {
    const places = placesOf(part)
    assignedProps.push(...places.flatMap((place) => placesOfKey(place, 'props')).flatMap(assignmentsAt))
    for (const assignment of places.flatMap(assignmentsAt)) {
      const { key, value } = assignment
      assigned.unshift(assignment)
      if (key === undefined || !BASE_OPTIONS.includes(key)) continue
      // As in `options.mixins = options.mixins || []`, which adds nothing.
      const own = new Set(places.flatMap((place) => placesOfKey(place, key)).map(({ node }) => node))
      for (const base of itemsOf(value)) if (!own.has(base.node)) writtenDefinitionOf(base, found)
    }
  }

  if (found.fn) addAssignments(found.fn)
  // The list grows on the way.
  for (const part of found.parts) addAssignments(part)
  return { ...found, unseen: found.unseen.filter((one) => !isAbsent(one)), assigned, assignedProps }
}

/** Whether it reads a key that the object or the function lacks, as a wrapper does in `model: inner.model`. */
export function isAbsent(value: Value): boolean {
  const { node } = value
  if (!isMember(node) || keyName(node) === undefined) return false
  return possibleValuesOf(within(value, node.object)).every((object) => {
    if (!isObject(object) && !isFunction(object.node)) return false
    const written = isObject(object) ? entriesOf(object).map(([key]) => key) : []
    const assigned = placesOf(object)
      .flatMap(assignmentsAt)
      .map(({ key }) => key)
    return [...written, ...assigned].every((key) => key !== undefined && key !== keyName(node))
  })
}
