import {
  DIRECTIVES,
  isKnownDirective,
  listenerPlace,
  sortModifiers,
  splitDirective,
  splitListener,
  type DirectiveName,
  type ListenerName,
} from '@hewn/language'
import { bindProps, mergeProps, scopedSlots, sortProps } from '@hewn/runtime'
import { methods } from '@hewn/runtime/vue2/vue'
import { entry } from '@hewn/runtime/vue2/props'
import type { CreateElement, Data, Dictionary } from '@hewn/runtime/vue2/types'
import { fail } from './fail.js'
import { withKeys, withModifiers } from './guards.js'
import { applyModel } from './model.js'

/** What compilers add to the props for their own use. */
const COMPILER_PROPS = ['children', '__self', '__source']

function listener(name: ListenerName, value: unknown): Data {
  const sorted = sortModifiers(name)
  let handler = value === true ? null : value
  if (sorted.guards.length || !handler) handler = withModifiers(handler, sorted.guards)
  if (sorted.keys.length) handler = withKeys(handler, sorted.keys)
  const place = listenerPlace(sorted)
  return entry(place[0], place[1], handler)
}

function directive({ name, argument, modifiers }: DirectiveName, value: unknown, tag: unknown, h: CreateElement): Data {
  const form = isKnownDirective(name) ? DIRECTIVES[name] : undefined
  if (form?.needsCompiler) {
    fail(
      'needs-babel',
      'v-' +
        name +
        ' is not available in the automatic runtime. Write it in plain JavaScript, or see what the Babel preset offers.',
    )
  }
  if (name === 'on' && argument) return listener({ event: argument, modifiers }, value)
  if (name === 'on') return entry('', modifiers.indexOf('native') < 0 ? 'on' : 'nativeOn', value)
  if (name === 'bind' && argument) return sortProps(entry('', argument, value), tag)
  if (form?.content) return entry('domProps', form.content, methods()._s(value))
  if (name === 'slots') return { scopedSlots: scopedSlots(value as Dictionary, h) }
  const flags: Dictionary = {}
  for (const modifier of modifiers) flags[modifier] = true
  return { directives: [{ name, value, arg: argument, modifiers: flags }] }
}

/** The data object for the props that a compiler passes to `jsx`. */
export function toData(tag: unknown, props: Dictionary, first: Data, h: CreateElement): Data {
  const parts = [first]
  const binds: unknown[] = []
  const models: [DirectiveName, unknown][] = []
  for (const name in props) {
    if (COMPILER_PROPS.indexOf(name) >= 0) continue
    const value = props[name]
    const asDirective = splitDirective(name)
    const asListener = splitListener(name)
    if (asListener) parts.push(listener(asListener, value))
    else if (name === 'muted' && tag === 'video' && value === '') parts.push(entry('domProps', name, true))
    else if (!asDirective) parts.push(sortProps(entry('', name, value), tag, props.type))
    else if (asDirective.name === 'model') models.push([asDirective, value])
    else if (asDirective.name === 'bind' && !asDirective.argument) binds.push(value)
    else parts.push(directive(asDirective, value, tag, h))
  }
  const data = binds.reduce<Data>((data, bound) => bindProps(data, bound as Dictionary, tag), mergeProps(parts))
  return models.reduce((data, model) => applyModel(data, tag, model[0], model[1]), data)
}
