import type * as t from '@babel/types'
import type { Control, Model, Tag } from '../ir/index.js'
import { readsVue3 } from '../options.js'
import { attributeName } from '../syntax/jsx.js'
import { isText, unwrap } from '../syntax/nodes.js'
import type { Context } from './context.js'
import { arrayParts, namedParts } from './directive-parts.js'
import type { WrittenDirective } from './written.js'

/** The element that an attribute stands on. */
export interface Carrier {
  readonly tag: Tag
  readonly source: t.JSXElement
}

const READ_ONLY_NAMES = ['undefined', 'NaN', 'Infinity', 'arguments', 'eval']

/** In lower case, with no dashes or colons. */
const TYPE_SETTERS = ['type', 'attrs', 'domprops', 'attrstype', 'dompropstype', 'vbind', 'vbindtype']

const maySetType = (attribute: t.JSXAttribute | t.JSXSpreadAttribute): boolean =>
  attribute.type === 'JSXSpreadAttribute' ||
  TYPE_SETTERS.includes(
    attributeName(attribute)
      .toLowerCase()
      .replace(/[-:]|_.*/g, ''),
  )

/** The `type` of an input, or nothing if only the running code can tell. The last attribute that could set it decides. */
export function inputType({ attributes }: t.JSXOpeningElement): string | undefined {
  const last = attributes.findLast(maySetType)
  if (!last) return 'text'
  return last.type === 'JSXAttribute' && last.value?.type === 'StringLiteral' ? last.value.value : undefined
}

function controlOf({ tag, source }: Carrier, { settings }: Context): Control {
  if (tag.kind === 'named' && readsVue3(settings) && settings.isCustomElement(tag.name)) return 'text'
  if (tag.kind !== 'native') return 'component'
  if (tag.name === 'select') return 'select'
  const type = tag.name === 'input' ? inputType(source.openingElement) : 'text'
  if (type === undefined) return 'dynamic'
  return type === 'checkbox' || type === 'radio' ? type : 'text'
}

function toModel(
  written: WrittenDirective,
  value: t.Expression,
  control: Control,
  { settings, isConstant }: Context,
): Model {
  const isArgument = (item: t.Expression): boolean =>
    control === 'component' ? item.type !== 'ObjectExpression' : isText(item)
  const { value: given, ...parts } = readsVue3(settings)
    ? arrayParts(written, value, isArgument)
    : namedParts(written, value)
  const target = unwrap(given ?? value)
  const isReadOnly = target.type === 'Identifier' && (READ_ONLY_NAMES.includes(target.name) || isConstant(target.name))
  return { kind: 'model', target, isReadOnly, control, ...parts, written, source: written.source }
}

export function lowerModel(written: WrittenDirective, context: Context, carrier: Carrier): Model[] {
  const { value, bound } = written
  return value && bound ? [toModel(written, value.node, controlOf(carrier, context), context)] : []
}

/** Vue 3's `v-models={[[a], [b, 'name']]}` */
export function lowerModels(written: WrittenDirective, context: Context): Model[] {
  const list = written.value && unwrap(written.value.node)
  if (list?.type !== 'ArrayExpression') return []
  return list.elements.flatMap((item) =>
    item?.type === 'ArrayExpression' ? toModel(written, item, 'component', context) : [],
  )
}
