import { isOn } from '@vue/shared'
import { isConstant } from '../../analyze/constant.js'
import type { Attribute, Element } from '../../ir.js'

// Vue's `PatchFlags`.
const CLASS = 2
const STYLE = 4
const PROPS = 8
const NEED_HYDRATION = 32
/** Compare this vnode and all below it in full. */
export const BAIL = -2

const isFlaggable = (attribute: Attribute): boolean =>
  attribute.kind === 'plain' &&
  !/^(ref|ref_.*|on|nativeOn|onVnode.*|xlink[A-Z].*|value|innerHTML|textContent|contenteditable)$/.test(attribute.name)

/** Whether flags can say all that may change about the element's props. */
export const hasFlaggableProps = ({ attributes }: Element): boolean =>
  attributes.every(isFlaggable) &&
  new Set(attributes.map((one) => one.kind === 'plain' && one.name)).size === attributes.length

/** For a component, where `class` and `style` are props like any other. */
export function changingProps(element: Element): string[] | undefined {
  const attributes = element.attributes.filter(({ kind }) => kind !== 'slots')
  if (!hasFlaggableProps({ ...element, attributes })) return undefined
  return attributes.flatMap((one) => (one.kind === 'plain' && !isConstant(one.value) ? one.name : []))
}

export function patchFlagOf(attributes: readonly Attribute[]): { flag: number; dynamicProps: string[] } {
  let flag = 0
  const dynamicProps = new Set<string>()
  for (const attribute of attributes) {
    if (attribute.kind !== 'plain' || attribute.name === 'key' || isConstant(attribute.value)) continue
    const { name } = attribute
    if (name === 'class') flag |= CLASS
    else if (name === 'style') flag |= STYLE
    else {
      flag |= isOn(name) ? PROPS | NEED_HYDRATION : PROPS
      dynamicProps.add(name)
    }
  }
  return { flag, dynamicProps: [...dynamicProps] }
}
