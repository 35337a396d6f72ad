// The groups of Vue 2's data object, as entries.
import type * as t from '@babel/types'
import { isDomProperty, isListenerGroup, LEADING_MARKS } from '@hewn/language'
import { camelize, isOn } from '@vue/shared'
import { GROUPS } from '@hewn/compiler-core/analyze/data-groups'
import { hasOption } from '@hewn/compiler-core/analyze/component'
import { keyName, pairsOf, unwrap } from '@hewn/compiler-core/syntax/nodes'
import { resolve } from '@hewn/compiler-core/syntax/origin'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { contains } from '@hewn/compiler-core/syntax/walk'
import { item, operand, vueCall } from './code.js'
import type { Entry, Prop } from './entry.js'
import { CONTENT_PROPERTIES, isPlainName, listenerName, propertyName } from './names.js'
import { Refusal, Reported } from './reasons.js'
import type { Target } from './target.js'

/** A key of the data object or of one of its groups, with its value. */
export interface Field {
  readonly key: string
  readonly value: t.Node | undefined
  readonly source: t.Node
}

/** The keys of the root that Vue 3 has too, by their names there. */
const ROOT_NAMES = new Map([
  ['class', 'class'],
  ['style', 'style'],
  ['key', 'key'],
  ['ref', 'ref'],
  ['staticClass', 'class'],
  ['staticStyle', 'style'],
  ['refInFor', 'ref_for'],
  ['scopedSlots', 'v-slots'],
])

const OTHER_DATA_KEYS = ['slot', 'is', 'directives']

/** Whether the key shows an object to be Vue 2's. */
export const isVue2Key = (key: string): boolean =>
  GROUPS.includes(key) || OTHER_DATA_KEYS.includes(key) || (ROOT_NAMES.get(key) ?? key) !== key

function nameOf(group: string, { key, source }: Field, target: Target): string {
  if (isListenerGroup(group)) {
    if (key.startsWith('hook:') || (group === 'nativeOn' && target.isElement)) throw new Reported()
    const event = key.replace(LEADING_MARKS, '')
    if (group === 'nativeOn' && target.emits.includes(camelize(event)))
      throw new Refusal(source, 'native-and-emitted', event)
    return listenerName(key, target)
  }
  if (group === 'domProps') {
    if (CONTENT_PROPERTIES.includes(key) && target.hasChildren) throw new Refusal(source, 'content-and-children', key)
    return propertyName(key, target)
  }
  const isDropped = target.isElement || (target.props && !target.props.includes(camelize(key)))
  if (group === 'props' && isDropped) throw new Refusal(source, 'undeclared-prop', key)
  // Vue takes a prop in either spelling.
  if (group === 'props' && !isPlainName(key, target) && isPlainName(camelize(key), target)) return camelize(key)
  if (!isPlainName(key, target) || isDomProperty(key, target.tag, target.type))
    throw new Refusal(source, 'other-meaning', key)
  return key
}

/** One key of a group. */
export function entryOfGroup(group: string, field: Field, target: Target): Prop {
  if (group === 'hook') throw new Reported()
  return { kind: 'prop', source: field.source, name: nameOf(group, field, target), value: field.value, group }
}

function spreadOfListeners(
  group: string,
  { value, source }: Field & { value: t.Node },
  target: Target,
  tree: Tree,
): Entry {
  const known = resolve(value, tree)
  const keys = known.type === 'ObjectExpression' ? known.properties.map((one) => keyName(one) ?? '') : undefined
  const readsListeners = (node: t.Node): boolean => node.type === 'Identifier' && node.name === '$listeners'
  if (contains(known, readsListeners) || (group === 'nativeOn' && target.isElement)) throw new Reported()
  if (keys?.some((key) => LEADING_MARKS.test(key) || key.startsWith('hook:')))
    throw new Refusal(source, 'marked-events')
  // Vue 3 warns of a value that is no object.
  const listeners = keys ? item(value) : [...operand(value), ' || {}']
  const keepsCase = target.isElement && (!keys || keys.some((key) => !/^[a-z-]+$/.test(key)))
  return { kind: 'spread', source, group, code: vueCall('toHandlers', listeners, ...(keepsCase ? [['true']] : [])) }
}

/** The members of `{ ...rest, a }`, unless attributes would join two listeners where the object keeps one. */
function membersOf({ key: group, value }: Field & { value: t.Node }, target: Target): Entry[] | undefined {
  const members = value.type === 'ObjectExpression' ? value.properties : []
  const named = members.filter(
    (one) => one.type === 'ObjectProperty' && keyName(one) !== undefined && !isOn(keyName(one) ?? ''),
  )
  if (members.length - named.length !== 1 || !members.some(({ type }) => type === 'SpreadElement')) return undefined
  return members.map((source): Entry => {
    if (source.type === 'SpreadElement') return { kind: 'spread', source, group, code: item(source.argument) }
    return entryOfGroup(
      group,
      { key: keyName(source) as string, value: (source as t.ObjectProperty).value, source },
      target,
    )
  })
}

/** A whole group, such as `attrs={…}`. */
export function entriesOfGroup(field: Field & { value: t.Node }, target: Target, tree: Tree): Entry[] {
  const { key: group, value, source } = field
  if (group === 'hook') throw new Reported()
  const pairs = pairsOf(value as t.Expression)
  if (pairs) return pairs.map((pair) => entryOfGroup(group, pair, target))
  if (isListenerGroup(group)) return [spreadOfListeners(group, field, target, tree)]
  if (group === 'domProps') throw new Refusal(source, 'dom-props')
  if (group === 'props' && target.isElement) throw new Refusal(source, 'ignored-key', group)
  const members = membersOf(field, target)
  if (members) return members
  const known = resolve(value, tree)
  for (const property of known.type === 'ObjectExpression' ? known.properties : []) {
    const key = keyName(property)
    if (key !== undefined) nameOf(group, { key, value, source: property }, target)
  }
  return [{ kind: 'spread', source, group, code: item(value) }]
}

/** A key of the root. */
export function entriesOfField(field: Field, target: Target, tree: Tree): Entry[] {
  const { key, value, source } = field
  if (GROUPS.includes(key) && value) return entriesOfGroup({ ...field, value }, target, tree)
  const name = ROOT_NAMES.get(key)
  if (name === 'v-slots' && target.isElement) throw new Refusal(source, 'ignored-key', key)
  // Vue 2 puts the static class first.
  if (name) return [{ kind: 'prop', source, name, value, rank: key.startsWith('static') ? -1 : 0 }]
  if (key === 'slot') throw new Refusal(source, 'slot')
  throw new Refusal(source, OTHER_DATA_KEYS.includes(key) || key === 'model' ? 'data-key' : 'ignored-key', key)
}

/** The keys of a literal data object. */
export function fieldsOf({ properties }: t.ObjectExpression): Field[] {
  return properties.map((source) => {
    const key = keyName(source)
    if (key === undefined || source.type !== 'ObjectProperty') throw new Refusal(source, 'unnamed-key')
    return { key, value: source.value, source }
  })
}

export const isVue2Data = (object: t.ObjectExpression): boolean =>
  object.properties.some((one) => {
    const value = one.type === 'ObjectProperty' ? unwrap(one.value) : undefined
    const isModel = keyName(one) === 'model' && value?.type === 'ObjectExpression' && hasOption(value, ['callback'])
    return isModel || isVue2Key(keyName(one) ?? '')
  })
