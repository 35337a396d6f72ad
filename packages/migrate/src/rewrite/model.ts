// `v-model` on a component of the project. It is written out, so the component keeps the names that all its users know.
import type * as t from '@babel/types'
import { findOption } from '@hewn/compiler-core/analyze/holder'
import type { Model } from '@hewn/compiler-core/ir/index'
import type { Component } from '../project/component.js'
import { item, type Code } from './code.js'
import { removeMember } from './edits.js'
import type { Entry } from './entry.js'
import type { Migration } from './migration.js'
import { isPlainName, listenerName } from './names.js'
import { Refusal } from './reasons.js'
import type { Target } from './target.js'

/** `value` and `callback` are as in Vue 2's data object. */
export function entriesOfBinding(source: t.Node, value: t.Node, callback: t.Node | Code, target: Target): Entry[] {
  const model = target.component?.model
  if (!model || target.component?.hasUnseenModel) throw new Refusal(source, 'component-model')
  if (!isPlainName(model.prop, target)) throw new Refusal(source, 'other-meaning', model.prop)
  return [
    { kind: 'prop', source, name: model.prop, value, group: 'attrs' },
    // The value is set before any other listener of the event runs.
    { kind: 'prop', source, name: listenerName(model.event, target), value: callback, group: 'on', rank: -1 },
  ]
}

/** Gives nothing for one that means the same on Vue 3. */
export function entriesOfModel(model: Model, target: Target, { layout }: Migration): Entry[] | undefined {
  const { control, argument, modifiers, source } = model
  if (modifiers.includes('direct')) throw new Refusal(source, 'hewn-only', 'The modifier `direct`')
  if (control !== 'component') return undefined
  if (argument && modifiers.length > 0) throw new Refusal(source, 'model-modifiers')
  if (argument || (target.component && !target.component.model)) return undefined
  let value = '$event'
  if (modifiers.includes('trim')) value = `(typeof $event === ${layout.quote('string')} ? $event.trim() : $event)`
  if (modifiers.includes('number')) value = `(isNaN(parseFloat($event)) ? ${value} : parseFloat($event))`
  const setter = [`(${layout.untyped('$event')}) => (`, ...item(model.target), ` = ${value})`]
  return entriesOfBinding(source, model.target, setter, target)
}

export function rewriteModelOption(options: t.ObjectExpression, component: Component, migration: Migration): void {
  const { project, module } = migration
  const { model } = component
  const option = findOption(options, 'model')
  if (!model || component.hasUnseenModel) return
  const isBindable = component.props.has(model.prop) && component.events.includes(model.event)
  const isOwn = component.parts[0].node === options && (component.template || component.options('render').length > 0)
  const isPublished = project.files.isPublished(module.path)
  if (isPublished && isBindable && isOwn)
    migration.leave(new Refusal(option ?? options, 'published-model', model.prop, model.event))
  // A later run, and `vue2Syntax`, need the option for each `v-model` that is left.
  const isNeeded = isPublished || project.usesOf(options).some((use) => use.hasModel && !use.isRewritten)
  // What it only declares does not count, or the `emits` that this run writes would have the next one remove the option.
  const isAllSeen = isBindable && component.emittedEvents.includes(model.event)
  if (option?.type === 'ObjectProperty' && option.value.type === 'ObjectExpression' && isAllSeen && !isNeeded)
    removeMember(option, migration)
}
