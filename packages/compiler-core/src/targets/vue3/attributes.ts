import { camelize, expandXlink } from '@hewn/language'
import { isOn } from '@vue/shared'
import { isListenerObject, listenerProp, modifiersOf } from '../../analyze/props.js'
import { isElement } from '../../analyze/tags.js'
import type { Attribute, Element, Plain } from '../../ir/index.js'
import { findPlain, hasSpread } from '../../ir/queries.js'
import { readsVue2 } from '../../options.js'
import { call, calledLater, from, literal } from '../../plan/build.js'
import { planListener } from '../../plan/common.js'
import type { Context } from '../../plan/context.js'
import { vue3 } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { planDirective } from './directive.js'
import { modelDirective, modelListeners, modelProps } from './model.js'
import { PropsBuilder } from './props.js'

function listensToUpdate(attribute: Attribute): boolean {
  if (attribute.kind === 'listener') return attribute.event.startsWith('update')
  return attribute.kind === 'plain' && attribute.name.startsWith('onUpdate:')
}

/** `key` is for an element that has none of its own. */
export function planAttributes(
  element: Element,
  context: Context,
  key: string | undefined,
): { props: Plan | undefined; directives: Plan[] } {
  const { settings, expression } = context
  const { attributes } = element
  const on = isElement(element, settings) ? 'element' : 'component'
  const listeners = modelListeners(attributes)
  const respelt = listeners.filter(([written, passed]) => written !== passed)
  const props = new PropsBuilder(settings, respelt)
  const directives: Plan[] = []

  function addPlain(attribute: Plain): void {
    const value = expression(attribute.value)
    if (isListenerObject(attribute, settings)) return props.merge(call(vue3('toHandlers'), value))
    // Vue calls the listeners under one spelling only, so the user's own takes the model's.
    const isModels = listeners.some(([, passed]) => passed === camelize(attribute.name))
    const name = isModels ? camelize(attribute.name) : expandXlink(attribute.name)
    props.set(name, isOn(name) ? calledLater(value) : value, attribute)
  }

  function add(attribute: Attribute): unknown {
    switch (attribute.kind) {
      case 'plain':
        return addPlain(attribute)
      case 'spread':
      case 'bind':
        return props.merge(from(expression(attribute.value), attribute))
      case 'listeners': {
        const keepsCase = on === 'element' ? literal(true) : undefined
        return props.merge(call(vue3('toHandlers'), expression(attribute.value), keepsCase))
      }
      case 'listener': {
        const modifiers = modifiersOf(attribute, readsVue2(settings) ? 2 : 3)
        return props.set(listenerProp(attribute, on), planListener(attribute, modifiers, context), attribute)
      }
      case 'content': {
        const value = expression(attribute.value)
        const isText = attribute.property === 'textContent'
        return props.set(attribute.property, isText ? call(vue3('toDisplayString'), value) : value, attribute)
      }
      case 'directive':
        return directives.push(planDirective(attribute, context))
      case 'model':
        for (const [name, value] of modelProps(attribute, context)) {
          // Keys that only the running code knows may meet the user's own listener.
          if (name === undefined && attributes.some(listensToUpdate)) props.merge(value)
          else props.set(name, value, attribute)
        }
        return attribute.control !== 'component' && directives.push(modelDirective(attribute, context))
      case 'slots':
        return undefined
      default:
        return attribute satisfies never
    }
  }

  if (key && !findPlain(attributes, 'key')) props.set('key', literal(key))
  attributes.forEach(add)
  const written = attributes.filter(({ kind }) => kind !== 'directive' && kind !== 'slots')
  return { props: props.plan(written.length === 1 && hasSpread(written)), directives }
}
