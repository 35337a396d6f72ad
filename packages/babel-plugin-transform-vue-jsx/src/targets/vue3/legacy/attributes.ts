// `vue2Syntax`. An element with a Vue 2 spelling gets its data object from the Vue 2 target, oddities and all,
// and the runtime turns that into props.
import type * as t from '@babel/types'
import { expandXlink } from '@hewn/vue-jsx/names'
import { toHandlerKey } from '@vue/shared'
import { object } from '../../../emit/nodes.js'
import type { SiteContext } from '../../../emit/target.js'
import type { Attribute, Element, Model } from '../../../ir.js'
import { DataBuilder } from '../../vue2/data.js'
import { componentModel } from '../../vue2/model.js'
import { placeOf } from '../../vue2/names.js'

const isDefaultModel = (one: Attribute): one is Model =>
  one.kind === 'model' && one.control === 'component' && !one.argument

function differsOnVue3(attribute: Attribute, element: Element): boolean {
  if (attribute.kind !== 'plain') return attribute.kind === 'spread' || isDefaultModel(attribute)
  const [group, key] = placeOf(attribute, element) ?? ['', '']
  if (group === 'on') return toHandlerKey(key) !== attribute.name
  return group ? key !== expandXlink(attribute.name) : !/^(class|style|key|ref)$/.test(key)
}

export const needsLegacy = (element: Element): boolean => element.attributes.some((one) => differsOnVue3(one, element))

/** The Vue 2 data object, and the element with the attributes that remain for Vue 3's own forms. */
export function splitLegacy(element: Element, context: SiteContext): { data: t.Expression; rest: Element } | undefined {
  if (!needsLegacy(element)) return undefined
  const data = new DataBuilder(element, context)
  const rest: Attribute[] = []
  for (const attribute of element.attributes) {
    if (attribute.kind === 'spread') data.addSpread(attribute)
    else if (isDefaultModel(attribute)) data.merge(componentModel(attribute, context))
    else if (attribute.kind !== 'plain') rest.push(attribute)
    else {
      const [group, key] = placeOf(attribute, element) ?? []
      if (group === 'hook' || (!group && key === 'hook')) {
        context.unit.warn(
          attribute.source,
          'vue2-only',
          'The vnode that a hook receives',
          '`onVnodeMounted` and its like, and read `vnode.el`',
        )
      }
      data.addPlain(attribute)
    }
  }
  return { data: data.build() ?? object([]), rest: { ...element, attributes: rest } }
}
