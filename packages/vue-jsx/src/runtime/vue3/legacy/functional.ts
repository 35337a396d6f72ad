import { camelize, getCurrentInstance, inject, type FunctionalComponent, type VNodeChild } from 'vue3'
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

function injections(wanted: Options['inject'] = []): Dictionary {
  const found: Dictionary = {}
  if (Array.isArray(wanted)) wanted.forEach((name) => (found[name] = inject(name)))
  else {
    for (const name in wanted) {
      const source = wanted[name]
      found[name] = typeof source === 'object' ? inject(source.from || name, source.default, true) : inject(source)
    }
  }
  return found
}

/** A Vue 3 functional component that calls a Vue 2 one with the context it expects. */
export function legacyFunctional(options: Options): FunctionalComponent {
  const component: FunctionalComponent = (declared, { attrs, slots }) => {
    const data = {
      attrs: {} as Dictionary,
      on: {} as Dictionary,
      class: attrs.class,
      style: attrs.style,
      scopedSlots: slots,
    }
    const listeners: Dictionary = {}
    const props: Dictionary = options.props ? declared : {}
    for (const key in attrs) {
      if (/^on[^a-z]/.test(key)) {
        // Vue 3 forgets how the event was spelt, so both spellings answer.
        const event = lowerFirst(key.slice(2))
        Object.defineProperty(listeners, hyphenate(event), {
          value: attrs[key],
          writable: true,
          enumerable: hyphenate(event) === event,
        })
        data.on[event] = listeners[event] = attrs[key]
      } else if (key !== 'class' && key !== 'style') {
        data.attrs[key] = attrs[key]
        if (!options.props) props[camelize(key)] = attrs[key]
      }
    }
    const lazy = (target: Dictionary, key: string, slot: unknown): Dictionary =>
      Object.defineProperty(target, key, { enumerable: true, get: () => legacySlot(slot) })
    const context = {
      props,
      data,
      listeners,
      scopedSlots: slots,
      slots: () => Object.keys(slots).reduce((all, name) => lazy(all, name, slots[name]), {}),
      parent: getCurrentInstance()?.parent?.proxy,
      injections: injections(options.inject),
    }
    return options.render(legacyH, lazy(context, 'children', slots.default))
  }
  component.props = options.props as never
  component.displayName = options.name
  // In Vue 2 nothing falls through a functional component.
  component.inheritAttrs = false
  return component
}
