// The groups of Vue 2's data object, as entries.
import type * as t from '@babel/types'
import { isDomProperty, isListenerGroup, LEADING_MARKS, splitMarks } from '@hewn/language'
import { camelize, isOn } from '@vue/shared'
import { GROUPS } from '@hewn/compiler-core/analyze/data-groups'
import { hasOption } from '@hewn/compiler-core/analyze/component'
import { isSimple, keyName, pairsOf, unwrap } from '@hewn/compiler-core/syntax/nodes'
import { resolve } from '@hewn/compiler-core/syntax/origin'
import { fieldsSeenIn } from '../project/data.js'
import { entriesOfDirectives } from './directive.js'
import type { Migration } from './migration.js'
import { entriesOfBinding } from './model.js'
import { memberCode } from './printer.js'
import { helperCall, item, operand, vueCall } from './code.js'
import { isCode, type Entry, type Prop } from './entry.js'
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

/** Vue 2 passes a key of `props` only if the component declares it. */
const isDropped = (key: string, { isElement, component }: Target): boolean =>
  isElement || (!!component?.hasAllProps && !component.props.has(camelize(key)))

/** The prop stays, since code that is out of sight may declare it. */
export function checkDeclared(entry: Entry, target: Target, migration: Migration): void {
  if (entry.kind !== 'prop' || entry.group !== 'props' || !isDropped(entry.name, target)) return
  // The value keeps its own line when its group is written anew.
  const place = !entry.value || isCode(entry.value) ? entry.source : entry.value
  if (!migration.isLeft(place)) migration.leave(new Refusal(place, 'undeclared-prop', entry.name))
}

/** Vue 3 gives such a function its attributes as they are spelt, and Vue 2 in camel case. */
export const takesAnyProp = ({ component }: Target): boolean => !!component?.takesAnyProp

function nameOf(group: string, { key, source }: Field, target: Target): string {
  if (isListenerGroup(group)) {
    if (key.startsWith('hook:') || (group === 'nativeOn' && target.isElement)) throw new Reported()
    const event = key.replace(LEADING_MARKS, '')
    if (group === 'nativeOn' && target.needsExact(event)) return `on:${splitMarks(key).join('')}`
    return listenerName(key, target)
  }
  if (group === 'domProps') {
    if (CONTENT_PROPERTIES.includes(key) && target.hasChildren) throw new Refusal(source, 'content-and-children', key)
    return propertyName(key, target)
  }
  if (group === 'props' && target.isElement) throw new Refusal(source, 'ignored-key', key)
  if (takesAnyProp(target) && isPlainName(camelize(key), target) && !/^(data|aria)-/.test(key)) return camelize(key)
  // Vue takes a prop in either spelling.
  if (group === 'props' && !isPlainName(key, target) && isPlainName(camelize(key), target)) return camelize(key)
  if (!isPlainName(key, target)) throw new Refusal(source, 'other-meaning', key)
  if (!isDomProperty(key, target.tag, target.type)) return key
  // A caret forces a name to be an attribute, and Vue 3 would then write a `false` out.
  if (key !== 'value') throw new Refusal(source, 'flag-attribute', key)
  return `^${key}`
}

/** One key of a group. */
export function entryOfGroup(group: string, field: Field, target: Target): Prop {
  if (group === 'hook') throw new Reported()
  return { kind: 'prop', source: field.source, name: nameOf(group, field, target), value: field.value, group }
}

const flatSpread = ({ key: group, value, source }: Field & { value: t.Node }): Entry => ({
  kind: 'spread',
  source,
  group,
  code: helperCall('flatProps', [`{ ${group}: `, ...item(value), ' }']),
})

function spreadOfListeners(field: Field & { value: t.Node }, target: Target, migration: Migration): Entry {
  const { key: group, value, source } = field
  if (group === 'nativeOn' && target.isElement) throw new Reported()
  const events = fieldsSeenIn(migration.at(value)).map(({ key }) => key)
  if (events.some((key) => LEADING_MARKS.test(key) || key.startsWith('hook:')))
    throw new Refusal(source, 'marked-events')
  if (group === 'nativeOn') return flatSpread(field)
  const known = resolve(value, migration.tree)
  const keys = known.type === 'ObjectExpression' ? known.properties.map((one) => keyName(one) ?? '') : undefined
  // Vue 3 warns of a value that is no object.
  const listeners = keys || keyName(value) === '$listeners' ? item(value) : [...operand(value), ' || {}']
  const keepsCase = target.isElement && (!keys || keys.some((key) => !/^[a-z-]+$/.test(key)))
  return { kind: 'spread', source, group, code: vueCall('toHandlers', listeners, ...(keepsCase ? [['true']] : [])) }
}

/** `props={this.$props}` passes only those that both components declare. */
function sharedProps(
  { value, source }: Field & { value: t.Node },
  target: Target,
  migration: Migration,
): Entry[] | undefined {
  const owner =
    keyName(value) === '$props' && isSimple(value) ? migration.project.ownerOf(migration.at(value)) : undefined
  const names = owner?.hasAllProps ? [...owner.props.keys()] : []
  if (!names.some((name) => isDropped(name, target))) return undefined
  return names
    .filter((name) => !isDropped(name, target))
    .map((name) => ({
      kind: 'prop',
      source,
      name,
      group: 'props',
      value: [...operand(value), memberCode(name, migration.layout)],
    }))
}

/** The members of `{ ...rest, a }`, unless attributes would join two listeners where the object keeps one. */
function membersOf(
  { key: group, value }: Field & { value: t.Node },
  target: Target,
  migration: Migration,
): Entry[] | undefined {
  const members = value.type === 'ObjectExpression' ? value.properties : []
  const named = members.filter(
    (one) => one.type === 'ObjectProperty' && keyName(one) !== undefined && !isOn(keyName(one) ?? ''),
  )
  if (members.length - named.length !== 1 || !members.some(({ type }) => type === 'SpreadElement')) return undefined
  return members.flatMap((source): Entry | Entry[] => {
    if (source.type === 'SpreadElement')
      return entriesOfGroup({ key: group, value: source.argument, source }, target, migration)
    return entryOfGroup(
      group,
      { key: keyName(source) as string, value: (source as t.ObjectProperty).value, source },
      target,
    )
  })
}

/** A whole group, such as `attrs={…}`. */
export function entriesOfGroup(field: Field & { value: t.Node }, target: Target, migration: Migration): Entry[] {
  const { key: group, value, source } = field
  if (group === 'hook') throw new Reported()
  const pairs = pairsOf(value as t.Expression)
  if (pairs) return pairs.map((pair) => entryOfGroup(group, pair, target))
  if (isListenerGroup(group)) return [spreadOfListeners(field, target, migration)]
  if (group === 'domProps') return [flatSpread(field)]
  if (group === 'props' && target.isElement) throw new Refusal(source, 'ignored-key', group)
  const members =
    (group === 'props' ? sharedProps(field, target, migration) : undefined) ?? membersOf(field, target, migration)
  if (members) return members
  for (const { key } of fieldsSeenIn(migration.at(value))) {
    const entry = entryOfGroup(group, { key, value, source }, target)
    // The key is written elsewhere, so it cannot take its mark here.
    if (entry.name.startsWith('^')) throw new Refusal(source, 'attribute-elsewhere', key)
    if (group === 'props' && isDropped(key, target)) migration.leave(new Refusal(source, 'undeclared-prop', key))
  }
  return [{ kind: 'spread', source, group, code: item(value) }]
}

/** A key of the root. */
export function entriesOfField(field: Field, target: Target, migration: Migration): Entry[] {
  const { key, value, source } = field
  if (GROUPS.includes(key) && value) return entriesOfGroup({ ...field, value }, target, migration)
  if (key === 'directives' && value) return entriesOfDirectives(value)
  const model = new Map(
    key === 'model' && value ? pairsOf(value as t.Expression)?.map((one) => [one.key, one.value]) : [],
  )
  const [bound, callback] = [model.get('value'), model.get('callback')]
  if (bound && callback) return entriesOfBinding(source, bound, callback, target)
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
