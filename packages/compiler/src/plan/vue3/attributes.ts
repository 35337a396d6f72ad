import { expandXlink } from '@hewn/vue-jsx/names'
import { accumulates, isListenerObject, listenerProp, modifiersOf } from '../../analyze/props.js'
import { isElement } from '../../analyze/tags.js'
import type { Attribute, Element, Located, Plain } from '../../ir/index.js'
import { findPlain } from '../../ir/queries.js'
import type { Settings } from '../../options.js'
import type { AttributesPlan, DirectivePlan, Prop, PropsPart, PropValue } from './decisions.js'
import { modelProps } from './model.js'
import { foldSpreads } from './spread.js'

export interface Extras {
  /** The key to give the element, unless it has one. */
  readonly key?: string
  /** For an attribute's value to be other than as written. */
  readonly value?: (attribute: Plain) => PropValue
}

const asWritten = ({ value }: Plain): PropValue => ({ kind: 'code', node: value.node })

export function planAttributes(
  element: Element,
  settings: Settings,
  { key, value = asWritten }: Extras,
): AttributesPlan {
  const parts: PropsPart[] = []
  const directives: DirectivePlan[] = []
  const on = isElement(element, settings) ? 'element' : 'component'
  const attributes = settings.optimize ? foldSpreads(element.attributes) : element.attributes

  function set(name: Prop['key'], given: PropValue, origin?: Located): void {
    let last = parts.at(-1)
    if (last?.kind !== 'literal') parts.push((last = { kind: 'literal', props: new Map() }))
    const earlier = last.props.get(name)
    if (!earlier) last.props.set(name, { key: name, origin, values: [given] })
    else if (accumulates(name as string, settings)) earlier.values.push(given)
    // `@vue/babel-plugin-jsx` keeps the first when it merges. Vue 2 and an object literal keep the last.
    else if (!settings.mergeProps || settings.vue2Syntax) earlier.values = [given]
  }

  function add(attribute: Attribute): unknown {
    switch (attribute.kind) {
      case 'plain':
        return isListenerObject(attribute, settings)
          ? parts.push({ kind: 'handlers', node: attribute.value.node, keepsCase: false })
          : set(expandXlink(attribute.name), value(attribute), attribute)
      case 'spread':
      case 'bind':
        return parts.push({ kind: 'spread', node: attribute.value.node, origin: attribute })
      case 'listeners':
        return parts.push({ kind: 'handlers', node: attribute.value.node, keepsCase: on === 'element' })
      case 'listener': {
        const handler: PropValue = { kind: 'handler', listener: attribute, modifiers: modifiersOf(attribute) }
        return set(listenerProp(attribute, on), handler, attribute)
      }
      case 'html':
        return set('innerHTML', { kind: 'code', node: attribute.value.node }, attribute)
      case 'text':
        return set('textContent', { kind: 'display', node: attribute.value.node }, attribute)
      case 'directive':
        return directives.push({ kind: 'own', directive: attribute, defaultsToTrue: settings.vue2Syntax })
      case 'model':
        for (const [name, given] of modelProps(attribute)) set(name, given, attribute)
        return attribute.control !== 'component' && directives.push({ kind: 'model', model: attribute })
      case 'slots':
        return undefined
      default:
        return attribute satisfies never
    }
  }

  if (key && !findPlain(attributes, 'key')) set('key', { kind: 'key', place: key })
  attributes.forEach(add)
  // Even a lone spread is copied, because `createVNode` writes to the object.
  return { parts, directives, isMerged: settings.mergeProps && parts.some(({ kind }) => kind !== 'literal') }
}
