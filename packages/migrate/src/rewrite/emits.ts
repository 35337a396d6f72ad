// The option `emits`, without which Vue 3 gives a component's listeners to its root too.
import type * as t from '@babel/types'
import { camelize, toHandlerKey } from '@vue/shared'
import { valueOf } from '@hewn/compiler-core/analyze/component'
import { findOption } from '@hewn/compiler-core/analyze/holder'
import { isSameName, type Component } from '../project/component.js'
import type { Project } from '../project/index.js'
import { addOption } from './edits.js'
import { isWrittenForVue3, listenersReadByName, passesListenersOn } from './fallthrough.js'
import type { Migration } from './migration.js'
import { keyOf } from './printer.js'
import { Refusal } from './reasons.js'
import { spanOf } from './rewriter.js'

const MAX_LIST_WIDTH = 80

/** These end the names of listeners that only Vue 3 has. */
const NO_EVENT = /^vnode[A-Z]|^hook:|.(Once|Passive|Capture)$/

const distinct = (events: readonly string[]): string[] =>
  events.filter((event, index) => events.findIndex((one) => camelize(one) === camelize(event)) === index)

/** The events that it is to declare. One that is only listened to must stay as silent as it is on Vue 2. */
export function eventsOf(component: Component, project: Project): string[] {
  const known = [...component.events, ...listenersReadByName(component)]
  const isOpen = component.options('emits').length > 0 || passesListenersOn(component) || isWrittenForVue3(component)
  const uses = isOpen ? [] : project.usesOf(component.parts[0].node)
  const heard = uses.flatMap(({ events, hasModel }) => (hasModel ? [...events, component.model?.event ?? []] : events))
  const isEvent = (event: string): boolean =>
    !NO_EVENT.test(event) && !component.props.has(toHandlerKey(camelize(event)))
  return distinct([...known, ...new Set(heard.flat().filter(isEvent))])
}

function listOf(events: readonly string[], indent: string, { layout }: Migration): string {
  const items = events.map((event) => layout.quote(event))
  if (items.join(', ').length <= MAX_LIST_WIDTH) return `[${items.join(', ')}]`
  return ['[', ...items.map((one) => `${indent}${layout.step}${one},`), `${indent}]`].join(layout.lineEnd)
}

function addTo(option: t.Node, events: readonly string[], migration: Migration): void {
  const { layout, tree } = migration
  const value = valueOf(option, tree)
  const isList = value.type === 'ArrayExpression'
  if ((!isList && value.type !== 'ObjectExpression') || !tree.isInside(value, option))
    throw new Refusal(option, 'more-emits', events.map((event) => `\`${event}\``).join(', '))
  const last = isList ? value.elements.at(-1) : value.properties.at(-1)
  const items = events.map((event) => (isList ? layout.quote(event) : `${keyOf(event, layout)}: null`))
  const position = last ? spanOf(last).end : spanOf(value).start + '['.length
  migration.replace(option, { start: position, end: position }, [(last ? ', ' : '') + items.join(', ')])
}

function reportUnseen(options: t.ObjectExpression, component: Component, migration: Migration): void {
  const { tree, module } = migration
  const unnamed = component.emitted.find(({ event }) => event === undefined)?.at
  const unseen = component.unseen.at(0)
  const placeOf = ({ node, module: other }: { node: t.Node; module: unknown }): t.Node =>
    other === module && tree.isInside(node, options) ? node : (findOption(options, 'mixins') ?? options)
  if (unnamed) migration.leave(new Refusal(placeOf(unnamed), 'unnamed-event'))
  if (unseen) migration.leave(new Refusal(placeOf(unseen), 'unseen-mixin'))
}

export function declareEvents(options: t.ObjectExpression, component: Component, migration: Migration): void {
  const { project } = migration
  const own = findOption(options, 'emits')
  if (isWrittenForVue3(component) && !own) return
  const events = eventsOf(component, project)
  const declared = component.declaredEvents
  const missing = events.filter((event) => !declared.some((one) => one === undefined || isSameName(one, event)))
  // Under `vue2Syntax`, the option shows that a listener which was native may reach the root.
  const isHeardNatively = project.usesOf(component.parts[0].node).some((use) => use.hasNativeListener)
  const isFirst = component.options('emits').length === 0
  if (own && missing.length > 0) addTo(own, missing, migration)
  else if (missing.length > 0 || (isFirst && isHeardNatively))
    addOption(options, (indent) => `emits: ${listOf(events, indent, migration)}`, migration)
  if (!own) reportUnseen(options, component, migration)
}
