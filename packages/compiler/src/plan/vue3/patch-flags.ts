import { isOn } from '@vue/shared'
import type { Attribute, Element } from '../../ir/index.js'
import { isConstant } from '../../syntax/nodes.js'

// Vue's `PatchFlags`.
const CLASS = 2
const STYLE = 4
const PROPS = 8
const NEED_HYDRATION = 32
/** Compare this vnode and all below it in full. */
export const BAIL = -2

/** Vue does more with these than to set them when they change. */
const SPECIAL_NAMES = ['ref', 'on', 'nativeOn', 'value', 'innerHTML', 'textContent', 'contenteditable']
const SPECIAL_PREFIXES = [/^ref_/, /^onVnode/, /^xlink[A-Z]/]

const isFlaggable = (attribute: Attribute): boolean =>
  attribute.kind === 'plain' &&
  !SPECIAL_NAMES.includes(attribute.name) &&
  !SPECIAL_PREFIXES.some((prefix) => prefix.test(attribute.name))

/** Whether flags can say all that may change about these props. */
export const areFlaggable = (attributes: readonly Attribute[]): boolean =>
  attributes.every(isFlaggable) &&
  new Set(attributes.map((one) => one.kind === 'plain' && one.name)).size === attributes.length

/** For a component, where `class` and `style` are props like any other. */
export function changingProps(element: Element): string[] | undefined {
  const attributes = element.attributes.filter(({ kind }) => kind !== 'slots')
  if (!areFlaggable(attributes)) return undefined
  return attributes.flatMap((one) => (one.kind === 'plain' && !isConstant(one.value.node) ? one.name : []))
}

export function patchFlagOf(attributes: readonly Attribute[]): { flag: number; dynamicProps: string[] } {
  let flag = 0
  const dynamicProps: string[] = []
  for (const attribute of attributes) {
    if (attribute.kind !== 'plain' || attribute.name === 'key' || isConstant(attribute.value.node)) continue
    const { name } = attribute
    if (name === 'class') flag |= CLASS
    else if (name === 'style') flag |= STYLE
    else {
      flag |= isOn(name) ? PROPS | NEED_HYDRATION : PROPS
      dynamicProps.push(name)
    }
  }
  return { flag, dynamicProps }
}
