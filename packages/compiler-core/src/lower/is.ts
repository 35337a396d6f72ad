// The attribute `is`, which may give the tag.
import type * as t from '@babel/types'
import type { Element, Tag } from '../ir/index.js'
import { CONTROLS, findPlain } from '../ir/queries.js'
import { readsVue2 } from '../options.js'
import { attributeName } from '../syntax/jsx.js'
import { unwrap } from '../syntax/nodes.js'
import type { Context } from './context.js'

const COMPONENT_PREFIX = 'vue:'

/** `my-row`, for `is="vue:my-row"`. */
function prefixedName({ value }: t.JSXAttribute): string | undefined {
  const node = value?.type === 'JSXExpressionContainer' ? unwrap(value.expression) : value
  const isPrefixed = node?.type === 'StringLiteral' && node.value.startsWith(COMPONENT_PREFIX)
  return isPrefixed ? node.value.slice(COMPONENT_PREFIX.length) : undefined
}

const findIs = ({ attributes }: t.JSXOpeningElement): t.JSXAttribute | undefined =>
  attributes.findLast((one): one is t.JSXAttribute => one.type === 'JSXAttribute' && attributeName(one) === 'is')

/** The tag that the attributes are read for. A form control keeps its own `v-model`, in case it stays one. */
export function tagForAttributes(tag: Tag, opening: t.JSXOpeningElement, { settings }: Context): Tag {
  const is = tag.kind === 'native' ? findIs(opening) : undefined
  if (tag.kind !== 'native' || !is?.value) return tag
  const name = prefixedName(is)
  if (name) return { kind: 'named', name }
  return readsVue2(settings) && !CONTROLS.includes(tag.name) ? { kind: 'named', name: tag.name } : tag
}

export function withIs(element: Element, { settings }: Context): Element {
  const { tag, attributes, source } = element
  const is = findPlain(attributes, 'is')
  if (!is) return element
  const replaced = (other: Tag): Element => ({
    ...element,
    tag: other,
    attributes: attributes.filter((one) => one !== is),
  })
  if (tag.kind === 'named' && ['component', 'Component'].includes(tag.name))
    return replaced({ kind: 'dynamic', value: is.value })
  const written = findIs(source.openingElement)
  if (tag.kind !== 'native' || !written?.value) return element
  const name = prefixedName(written)
  if (name) return replaced({ kind: 'named', name })
  // On Vue 3, any other `is` is the browser's.
  return readsVue2(settings) ? replaced({ kind: 'dynamic', value: is.value, element: tag.name }) : element
}
