// A literal `class` as `staticClass` and a literal `style` as `staticStyle`, which Vue need not parse.
import { parseStringStyle } from '@vue/shared'
import type { Attribute, Element } from '../../ir/index.js'
import { hasSpread } from '../../ir/queries.js'
import { code, type Operand } from '../data/layout.js'
import type { OwnOperand } from './decisions.js'

export type StaticForms = ReadonlyMap<Attribute, { readonly key: string; readonly value: Operand<OwnOperand> }>

export function findStaticForms({ attributes }: Element): StaticForms {
  const forms = new Map<Attribute, { key: string; value: Operand<OwnOperand> }>()
  // A spread may hold a class or a style too, which would then merge in another order.
  if (hasSpread(attributes)) return forms
  const isAlone = (names: string[]): boolean =>
    attributes.filter((one) => one.kind === 'plain' && names.includes(one.name)).length === 1
  for (const attribute of attributes) {
    if (attribute.kind !== 'plain' || attribute.value.node.type !== 'StringLiteral') continue
    const { node } = attribute.value
    if (attribute.name === 'class' && isAlone(['class', 'staticClass']))
      forms.set(attribute, { key: 'staticClass', value: code(node) })
    // Vue 2 leaves a comment in a style string to the browser, where Vue 3's parser drops it.
    if (attribute.name === 'style' && isAlone(['style']) && !node.value.includes('/*')) {
      const rules = Object.entries(parseStringStyle(node.value)).map(([name, value]) => [name, String(value)] as const)
      forms.set(attribute, { key: 'staticStyle', value: { kind: 'own', value: { kind: 'style', rules } } })
    }
  }
  return forms
}
