// How `@vue/babel-preset-jsx` reads the name of an attribute.
import { expandXlink, isDomProperty, lowerFirst } from '@hewn/language'
import { GROUPS } from '@hewn/compiler-core/analyze/data-groups'
import type { Element, Listener, Model, Written } from '@hewn/compiler-core/ir/index'
import { findPlain, nativeName } from '@hewn/compiler-core/ir/queries'
import type { Settings } from '@hewn/compiler-core/options'

/** A group of the data object, or `''` for its root, and a key in it. */
export interface Destination {
  readonly group: string
  readonly key: string
}

const ROOT_KEYS = ['class', 'staticClass', 'style', 'key', 'ref', 'refInFor', 'slot', 'scopedSlots', 'model']
const DIRECTIVE = /^v(-|[A-Z])/

/** The `type` of an input, if it is in quotes. */
export function quotedType({ attributes }: Element): string | undefined {
  const type = findPlain(attributes, 'type')
  return type && !type.bound && type.value.node.type === 'StringLiteral' ? type.value.node.value : undefined
}

function wasProperty(key: string, element: Element): boolean {
  const tag = nativeName(element)
  return tag !== 'progress' && isDomProperty(key, tag, key === 'value' ? quotedType(element) : undefined)
}

/** Gives nothing for a name on which the preset crashed. */
export function oldDestination(
  { name, bound }: Pick<Written, 'name' | 'bound'>,
  element: Element,
): Destination | undefined {
  if (bound && GROUPS.includes(name)) return { group: '', key: name }
  const [head, ...suffixes] = name.split('_')
  const [base] = head.split(':')
  const prefix = GROUPS.find((group) => base.startsWith(group))
  const key = lowerFirst(prefix ? base.slice(prefix.length).replace(/^-/, '') : base)
  if (!key) return undefined
  if (ROOT_KEYS.includes(key)) return { group: '', key }
  if (DIRECTIVE.test(key)) return { group: 'directives', key }
  const group = bound && wasProperty(key, element) ? 'domProps' : (prefix ?? 'attrs')
  return { group, key: expandXlink([key, ...suffixes].join('_')) }
}

export const wasModel = ({ name }: Written, { vModel }: Settings): boolean =>
  vModel && /^(v-model|vModel)[^:]*$/.test(name)

export const wasListener = ({ name }: Written): boolean => /^(v-on|vOn):[^_]/.test(name)

/** The `vOn:event` attributes that were listeners to the preset too. */
export const oldListeners = ({ attributes }: Element): Listener[] =>
  attributes.filter((one): one is Listener => one.kind === 'listener' && wasListener(one.written))

/** The `vModel` that the preset knew as one too. */
export const oldModel = ({ attributes }: Element, settings: Settings): Model | undefined =>
  attributes.find((one): one is Model => one.kind === 'model' && wasModel(one.written, settings))

/** What the preset took the element of a `vModel` for. */
export function oldControl({ control }: Model, element: Element): Exclude<Model['control'], 'dynamic'> {
  if (control === 'component' || nativeName(element) !== 'input') return control === 'dynamic' ? 'text' : control
  const type = quotedType(element)
  return type === 'checkbox' || type === 'radio' ? type : 'text'
}
