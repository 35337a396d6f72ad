import { camelize, CONTENT_PROPERTIES, expandXlink } from '@hewn/language'
import { accumulates, isListenerObject, listenerProp, modifiersOf } from '../../analyze/props.js'
import { isElement } from '../../analyze/tags.js'
import type { Attribute, Element, Located, Plain } from '../../ir/index.js'
import { findPlain } from '../../ir/queries.js'
import type { Settings } from '../../options.js'
import type { AttributesPlan, DirectivePlan, Prop, PropsPart, PropValue } from './decisions.js'
import { modelListeners, modelProps } from './model.js'

function listensToUpdate(attribute: Attribute): boolean {
  if (attribute.kind === 'listener') return attribute.event.startsWith('update')
  return attribute.kind === 'plain' && attribute.name.startsWith('onUpdate:')
}

function joiningOf(parts: readonly PropsPart[], { mergeProps }: Settings): AttributesPlan['joining'] {
  const isOwnKey = (part: PropsPart): boolean =>
    part.kind === 'literal' &&
    part.props.size === 1 &&
    !!part.props.get('key')?.values.every(({ kind }) => kind === 'key')
  const written = parts.filter((part) => !isOwnKey(part))
  // `mergeProps` would change the values of a lone spread, and `createVNode` would write to the object itself.
  if (written.length === 1 && written[0].kind === 'spread') return 'copied'
  return mergeProps && parts.some(({ kind }) => kind !== 'literal') ? 'merged' : 'literal'
}

/** `key` is for an element that has none of its own. */
export function planAttributes(element: Element, settings: Settings, key: string | undefined): AttributesPlan {
  const parts: PropsPart[] = []
  const directives: DirectivePlan[] = []
  const on = isElement(element, settings) ? 'element' : 'component'
  const { attributes } = element
  const listeners = modelListeners(attributes)
  const hasOwnUpdate = attributes.some(listensToUpdate)

  /** Vue calls the listeners under one spelling only, so the user's own takes the model's. */
  function plainKey({ name }: Plain): string {
    return listeners.some(([, key]) => key === camelize(name)) ? camelize(name) : expandXlink(name)
  }

  function set(name: Prop['key'], given: PropValue, origin?: Located): void {
    let last = parts.at(-1)
    if (last?.kind !== 'literal') parts.push((last = { kind: 'literal', props: new Map() }))
    const earlier = name && last.props.get(name)
    if (!earlier) last.props.set(name ?? given, { key: name, origin, values: [given] })
    else if (accumulates(name as string, settings)) earlier.values.push(given)
    // `@vue/babel-plugin-jsx` keeps the first when it merges. Vue 2 and an object literal keep the last.
    else if (!settings.mergeProps || settings.vue2Syntax) earlier.values = [given]
  }

  function add(attribute: Attribute): unknown {
    switch (attribute.kind) {
      case 'plain':
        return isListenerObject(attribute, settings)
          ? parts.push({ kind: 'handlers', node: attribute.value.node, keepsCase: false })
          : set(plainKey(attribute), { kind: 'code', node: attribute.value.node }, attribute)
      case 'spread':
      case 'bind':
        return parts.push({ kind: 'spread', node: attribute.value.node, origin: attribute })
      case 'listeners':
        return parts.push({ kind: 'handlers', node: attribute.value.node, keepsCase: on === 'element' })
      case 'listener': {
        const modifiers = modifiersOf(attribute, settings.vue2Syntax ? 2 : 3)
        const handler: PropValue = { kind: 'handler', listener: attribute, modifiers }
        return set(listenerProp(attribute, on), handler, attribute)
      }
      case 'html':
        return set(CONTENT_PROPERTIES.html, { kind: 'code', node: attribute.value.node }, attribute)
      case 'text':
        return set(CONTENT_PROPERTIES.text, { kind: 'display', node: attribute.value.node }, attribute)
      case 'directive':
        return directives.push({ kind: 'own', directive: attribute, defaultsToTrue: settings.vue2Syntax })
      case 'model':
        for (const [name, given] of modelProps(attribute)) {
          if (name === undefined && hasOwnUpdate) parts.push({ kind: 'computed', value: given })
          else set(name, given, attribute)
        }
        return attribute.control !== 'component' && directives.push({ kind: 'model', model: attribute })
      case 'slots':
        return undefined
      default:
        return attribute satisfies never
    }
  }

  if (key && !findPlain(attributes, 'key')) set('key', { kind: 'key', place: key })
  attributes.forEach(add)
  const respelt = listeners.filter(([written, key]) => written !== key)
  return { parts, directives, respelt, joining: joiningOf(parts, settings) }
}
