import {
  camelize,
  createTextVNode,
  isVNode,
  getCurrentInstance,
  inject,
  type ComponentInternalInstance,
  type FunctionalComponent,
  type SetupContext,
  type VNodeChild,
} from 'vue3'
import { lowerFirst } from '@hewn/language/sort'
import type { Dictionary } from '../../vue2/types.js'
import { optionsOf, type Options as Declared } from './component.js'
import { inBothSpellings } from './listeners.js'
import { legacyRoot, scopedSlotsOf, slotContent, slotContents } from './slot-content.js'
import type { FromChildren } from './slots.js'
import type { Slotted } from '../../vue3/slotted.js'
import { legacyH } from './vnode.js'

interface Options extends Declared {
  name?: string
  inject?: string[] | Record<string, string | { from?: string; default?: unknown }>
  render: (h: typeof legacyH, context: Dictionary) => VNodeChild
}

type Groups = Record<'attrs' | 'on' | 'nativeOn' | 'domProps', Dictionary>

/** Vue 3's own test for a listener among the attributes. */
const LISTENER_KEY = /^on[^a-z]/

const NO_ATTRIBUTES = ['class', 'style', '_hewnProps']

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

/** Vue 3 has listeners, DOM properties, `class` and `style` among the attributes. Vue 2 keeps them apart. */
function toGroups(all: Dictionary): Groups {
  const groups: Groups = { attrs: {}, on: {}, nativeOn: {}, domProps: {} }
  for (const key in all) {
    if (key.startsWith('on:')) groups.nativeOn[key.slice('on:'.length)] = all[key]
    else if (LISTENER_KEY.test(key)) groups.on[lowerFirst(key.slice('on'.length))] = all[key]
    else if (key.startsWith('.')) groups.domProps[key.slice('.'.length)] = all[key]
    else if (!NO_ATTRIBUTES.includes(key)) groups.attrs[key] = all[key]
  }
  return groups
}

function camelizeKeys(attrs: Dictionary): Dictionary {
  const props: Dictionary = {}
  for (const key in attrs) props[camelize(key)] = attrs[key]
  return props
}

const toVNode = (child: unknown): unknown => (isVNode(child) ? child : createTextVNode(String(child)))

/** The component in which the tag is written. */
function authorOf(instance: ComponentInternalInstance): unknown {
  const author = ((instance.vnode as Slotted).ctx as ComponentInternalInstance | undefined) ?? instance.parent
  return author && (author.proxy ?? authorOf(author))
}

function contextOf(
  component: Options,
  declaredProps: Dictionary,
  { attrs, slots }: Omit<SetupContext, 'expose'>,
): Dictionary {
  const instance = getCurrentInstance() as ComponentInternalInstance
  const groups = toGroups(attrs)
  const key = instance.vnode.key ?? undefined
  const given = (instance.vnode.children ?? {}) as Record<string, FromChildren | undefined>
  const scopedSlots: Dictionary = {}
  let children: unknown[] | undefined
  for (const name of Object.keys(slots)) {
    if (given[name]?._hewnChildren) children = given[name]._hewnChildren
    else scopedSlots[name] = slots[name]
  }
  return {
    // A component that declares no props gets every attribute as one.
    props: component.props ? declaredProps : camelizeKeys(Object.assign({}, groups.attrs, attrs._hewnProps)),
    data: Object.assign(groups, { props: attrs._hewnProps, class: attrs.class, style: attrs.style, key, scopedSlots }),
    listeners: inBothSpellings(groups.on),
    scopedSlots: scopedSlotsOf(slots),
    slots: () => slotContents(slots),
    parent: authorOf(instance),
    injections: injections(component.inject),
    get children() {
      return children ? slotContent(() => children?.map(toVNode)) : slotContent(slots.default)
    },
  }
}

/** A Vue 3 functional component that calls a Vue 2 one with the context it expects, and has all its other options. */
export function legacyFunctional(given: Options): FunctionalComponent {
  const { name, ...options } = optionsOf(given) as Options
  const component = ((props, context) =>
    legacyRoot(component.render(legacyH, contextOf(component, props, context)))) as FunctionalComponent & Options
  Object.defineProperty(component, 'name', { value: name, writable: true, configurable: true })
  return Object.assign(component, { model: {} }, options, {
    displayName: name,
    // In Vue 2 nothing falls through a functional component.
    inheritAttrs: false,
    // `@vue/compat` takes any other function for an async component.
    __isBuiltIn: true,
  })
}
