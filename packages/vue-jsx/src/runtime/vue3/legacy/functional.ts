import { camelize, getCurrentInstance, inject, type FunctionalComponent, type Slots, type VNodeChild } from 'vue3'
import { hyphenate } from '../../../names/directive.js'
import { lowerFirst } from '../../../names/sort.js'
import type { Dictionary } from '../../vue2/types.js'
import { legacySlot } from './slots.js'
import { legacyH } from './vnode.js'

interface Options {
  name?: string
  props?: string[]
  inject?: string[] | Record<string, string | { from?: string; default?: unknown }>
  render: (h: typeof legacyH, context: Dictionary) => VNodeChild
}

/** Vue 3's own test for a listener among the attributes. */
const LISTENER_KEY = /^on[^a-z]/

function injections(wanted: Options['inject'] = []): Dictionary {
  const found: Dictionary = {}
  if (Array.isArray(wanted)) {
    for (const name of wanted) found[name] = inject(name)
    return found
  }
  for (const name in wanted) {
    const source = wanted[name]
    // With `true`, a default that is a function is called, as in Vue 2.
    found[name] = typeof source === 'object' ? inject(source.from || name, source.default, true) : inject(source)
  }
  return found
}

/** Vue 3 has listeners, `class` and `style` among the attributes. Vue 2 keeps them apart. */
function splitAttrs(all: Dictionary): { attrs: Dictionary; on: Dictionary } {
  const attrs: Dictionary = {}
  const on: Dictionary = {}
  for (const key in all) {
    if (LISTENER_KEY.test(key)) on[lowerFirst(key.slice('on'.length))] = all[key]
    else if (key !== 'class' && key !== 'style') attrs[key] = all[key]
  }
  return { attrs, on }
}

// Vue 3 forgets how an event was spelt, so both spellings answer. Only one is listed, or a spread would listen twice.
function inBothSpellings(on: Dictionary): Dictionary {
  const listeners: Dictionary = {}
  for (const event in on) {
    const dashed = hyphenate(event)
    Object.defineProperty(listeners, dashed, { value: on[event], writable: true, enumerable: dashed === event })
    listeners[event] = on[event]
  }
  return listeners
}

function camelizeKeys(attrs: Dictionary): Dictionary {
  const props: Dictionary = {}
  for (const key in attrs) props[camelize(key)] = attrs[key]
  return props
}

// A getter, so that a slot runs only if the component reads it.
function defineSlot(target: Dictionary, key: string, slot: unknown): void {
  Object.defineProperty(target, key, { enumerable: true, get: () => legacySlot(slot) })
}

function slotContents(slots: Slots): Dictionary {
  const contents: Dictionary = {}
  for (const name of Object.keys(slots)) defineSlot(contents, name, slots[name])
  return contents
}

/** A Vue 3 functional component that calls a Vue 2 one with the context it expects. */
export function legacyFunctional(options: Options): FunctionalComponent {
  const component: FunctionalComponent = (declaredProps, { attrs: given, slots }) => {
    const { attrs, on } = splitAttrs(given)
    const context = {
      // A component that declares no props gets every attribute as one.
      props: options.props ? declaredProps : camelizeKeys(attrs),
      data: { attrs, on, class: given.class, style: given.style, scopedSlots: slots },
      listeners: inBothSpellings(on),
      scopedSlots: slots,
      slots: () => slotContents(slots),
      parent: getCurrentInstance()?.parent?.proxy,
      injections: injections(options.inject),
    }
    defineSlot(context, 'children', slots.default)
    return options.render(legacyH, context)
  }
  component.props = options.props as never
  component.displayName = options.name
  // In Vue 2 nothing falls through a functional component.
  component.inheritAttrs = false
  return component
}
