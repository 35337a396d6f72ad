import type * as t from '@babel/types'
import { expandXlink } from '@hewn/vue-jsx/names'
import { boolean, call, from, string } from '../../emit/nodes.js'
import { findPlain, type Element, type Plain } from '../../ir.js'
import type { Context } from './context.js'
import { PropsBuilder } from './data.js'
import { emitDirective } from './directive.js'
import { emitListener } from './listener.js'
import { emitModel } from './model.js'
import { foldSpreads } from './spread.js'
import { isElement } from './tag.js'

export interface Attributes {
  readonly props: t.Expression | undefined
  readonly directives: t.Expression[]
}

export interface Extras {
  /** The key to give the element, unless it has one. */
  readonly key?: string
  /** Rewrites the value of a plain attribute. */
  readonly value?: (attribute: Plain) => t.Expression
}

export function emitAttributes(element: Element, context: Context, extras: Extras = {}): Attributes {
  const { imports, unit } = context
  const props = new PropsBuilder(context)
  const directives: t.Expression[] = []
  const onElement = isElement(element, unit.settings)
  const attributes = unit.settings.optimize ? foldSpreads(element.attributes) : element.attributes
  const toHandlers = (value: t.Expression, keepsCase: boolean): t.Expression =>
    call(imports.vue3('toHandlers'), value, keepsCase ? boolean(true) : undefined)

  if (extras.key && !findPlain(attributes, 'key')) props.set('key', string(extras.key))
  for (const attribute of attributes) {
    switch (attribute.kind) {
      case 'plain':
        if (unit.settings.transformOn && /^(on|nativeOn)$/.test(attribute.name))
          props.merge(toHandlers(attribute.value, false))
        else props.set(expandXlink(attribute.name), extras.value?.(attribute) ?? attribute.value, attribute)
        break
      case 'spread':
      case 'bind':
        props.merge(from(attribute.value, attribute))
        break
      case 'listeners':
        props.merge(toHandlers(attribute.value, onElement))
        break
      case 'listener':
        props.set(...emitListener(attribute, onElement, context), attribute)
        break
      case 'html':
        props.set('innerHTML', attribute.value, attribute)
        break
      case 'text':
        props.set('textContent', call(imports.vue3('toDisplayString'), attribute.value), attribute)
        break
      case 'directive':
        directives.push(emitDirective(attribute, context))
        break
      case 'model': {
        const model = emitModel(attribute, context)
        for (const [key, value] of model.props) props.set(key, value, attribute)
        if (model.directive) directives.push(model.directive)
        break
      }
      case 'slots':
        break
      default:
        attribute satisfies never
    }
  }
  return { props: props.build(), directives }
}
