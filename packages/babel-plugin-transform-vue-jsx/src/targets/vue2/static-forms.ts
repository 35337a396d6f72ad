import { parseStringStyle } from '@vue/shared'
import { object, property, string } from '../../emit/nodes.js'
import { hasSpread, type Attribute, type Element } from '../../ir.js'

/** The element with a literal `class` as `staticClass` and a literal `style` as `staticStyle`, which Vue need not parse. */
export function toStaticForms(element: Element): Element {
  // A spread may hold a class or a style too, which would then merge in another order.
  if (hasSpread(element.attributes)) return element
  const count = (pattern: RegExp): number =>
    element.attributes.filter((one) => one.kind === 'plain' && pattern.test(one.name)).length
  const attributes = element.attributes.map((one): Attribute => {
    if (one.kind !== 'plain' || one.value.type !== 'StringLiteral') return one
    if (one.name === 'class' && count(/^(class|staticClass)$/) === 1) return { ...one, name: 'staticClass' }
    // Vue 2 leaves a comment in a style string to the browser, where Vue 3's parser drops it.
    if (one.name !== 'style' || count(/^style$/) > 1 || one.value.value.includes('/*')) return one
    const rules = Object.entries(parseStringStyle(one.value.value)).map(([name, value]) =>
      property(name, string(String(value))),
    )
    return { ...one, name: STATIC_STYLE, value: object(rules) }
  })
  return { ...element, attributes }
}

/** No attribute can be written with this name. A written `staticStyle` is an ordinary attribute. */
export const STATIC_STYLE = ':staticStyle'
