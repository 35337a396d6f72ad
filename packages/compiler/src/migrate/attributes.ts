// The attributes of one element.
import type * as t from '@babel/types'
import { expandXlink } from '@hewn/vue-jsx/names'
import { isOn } from '@vue/shared'
import { inlineGroups, placeOf } from '../analyze/data-groups.js'
import type { Attribute, Element, Plain, Spread } from '../ir/index.js'
import { objectLiteral } from '../ir/queries.js'
import { attributeName } from '../syntax/jsx.js'
import { keyName } from '../syntax/nodes.js'
import { resolve } from '../syntax/origin.js'
import { listOf, type Code } from './code.js'
import type { DataObjects } from './data-objects.js'
import { checkModel, entryOfDirective } from './directive.js'
import { isCode, type Entry, type Prop } from './entry.js'
import { checkFalse } from './false-attribute.js'
import { entriesOfField, entriesOfGroup, entryOfGroup, fieldsOf, isVue2Data } from './groups.js'
import { entryOfListener } from './listener.js'
import type { Migration } from './migration.js'
import { isAttributeName } from './names.js'
import { codeOf, writeEntries } from './printer.js'
import { Refusal } from './reasons.js'
import { spanOf } from './rewriter.js'
import { targetOf, type Target } from './target.js'

/** An attribute, and what takes its place. */
interface Plan {
  readonly attribute: Attribute
  entries: Entry[]
}

interface Context {
  readonly element: Element
  readonly target: Target
  readonly migration: Migration
  readonly objects: DataObjects
}

const COMMON_KEYS = ['class', 'style', 'key', 'ref']

/** The attribute's value as it is written. */
function writtenValue({ value }: t.JSXAttribute): t.Node | undefined {
  return value?.type === 'JSXExpressionContainer' ? value.expression : (value ?? undefined)
}

function entriesOfPlain(attribute: Plain, { element, target, migration }: Context): Entry[] | undefined {
  const { name, source } = attribute
  const { tree } = migration.file
  const value = writtenValue(source as t.JSXAttribute)
  // Only the value could make `model` Vue's own, and the many props of that name have no sign of it.
  const place = placeOf(attribute, element) ?? (name === 'model' ? { group: 'attrs', key: name } : undefined)
  if (!place) throw new Refusal(source, 'value-decides', name)
  if (name === 'directives' && target.isElement) throw new Refusal(source, 'data-key', name)
  const { group, key } = place
  // The parent sees to `slot`.
  if (group === '') return key === 'slot' ? undefined : entriesOfField({ key, value, source }, target, tree)
  const isSame = key === expandXlink(name) && (group === 'attrs' || group === 'domProps')
  return [isSame ? { kind: 'prop', source, name, value, group } : entryOfGroup(group, { key, value, source }, target)]
}

function entriesOfSpread(attribute: Spread, { target, migration, objects }: Context): Entry[] | undefined {
  const { tree, settings } = migration.file
  const object = objectLiteral(attribute.value)
  if (object && isVue2Data(object)) return fieldsOf(object).flatMap((field) => entriesOfField(field, target, tree))
  const keys = settings.flatSpread ? [] : (object?.properties ?? [])
  const ignored = keys.find(
    (one) => isAttributeName(keyName(one) ?? '') && !COMMON_KEYS.includes(keyName(one) as string),
  )
  if (ignored && !keys.some(({ type }) => type === 'SpreadElement'))
    throw new Refusal(ignored, 'ignored-key', keyName(ignored) as string)
  objects.note(attribute, target)
  return undefined
}

/** Gives nothing for an attribute that stays, and that no other can meet. */
function entriesOf(attribute: Attribute, context: Context): Entry[] | undefined {
  const { target, migration } = context
  const { source } = attribute
  switch (attribute.kind) {
    case 'plain':
      return entriesOfPlain(attribute, context)
    case 'spread':
      return entriesOfSpread(attribute, context)
    case 'listener':
      return [entryOfListener(attribute, target, migration.layout)]
    case 'listeners': {
      const field = { key: attribute.native ? 'nativeOn' : 'on', value: attribute.value.node, source }
      return entriesOfGroup(field, target, migration.file.tree).map((entry) => ({ ...entry, rank: 1 }))
    }
    case 'directive':
      return [entryOfDirective(attribute)]
    case 'model':
      return void checkModel(attribute, target)
    case 'slots':
      if (attribute.name) throw new Refusal(source, 'hewn-only', '`v-slots` with a name')
      return [{ kind: 'prop', source, name: 'v-slots', value: attribute.value.node }]
    case 'bind':
      throw new Refusal(source, 'hewn-only', '`vBind`')
    case 'html':
    case 'text':
      return undefined
  }
}

const isReplacing = ({ attribute }: Plan, { file }: Migration): boolean =>
  attribute.kind === 'spread' && !file.settings.mergeListeners && !!inlineGroups(attribute.value)

/** Whether Vue 2 and Vue 3 both keep each of these values of one name. */
function addUp(props: readonly Prop[], plans: readonly Plan[], migration: Migration): Refusal | undefined {
  const [{ name }, { source }] = props
  if (name === 'class' || name === 'style') {
    const plain = props.filter((one) => one.source.type === 'JSXAttribute' && !one.rank)
    return plain.length > 1 ? new Refusal(source, 'replaced-value', name) : undefined
  }
  if (props.some(({ group }) => group === 'on') && props.some(({ group }) => group === 'nativeOn'))
    return new Refusal(source, 'native-and-emitted', name.slice('on'.length).toLowerCase())
  const areListeners = isOn(name) && props.every(({ group }) => group === 'on' || group === 'nativeOn')
  return areListeners && !plans.some((plan) => isReplacing(plan, migration))
    ? undefined
    : new Refusal(source, 'replaced-value', name)
}

/** Beside `{...{ on }}`, a later listener replaces an earlier one, and here the events are out of sight. */
function findHiddenReplacement(plans: readonly Plan[], migration: Migration): Plan | undefined {
  return plans.find((plan) => {
    const groups = isReplacing(plan, migration)
      ? plan.entries.filter(({ group }) => group === 'on' || group === 'nativeOn')
      : []
    const meets = (own: Entry, other: Entry): boolean =>
      own.group === other.group && [own.kind, other.kind].includes('spread')
    return plans.some(
      (other) => other !== plan && groups.some((own) => other.entries.some((entry) => meets(own, entry))),
    )
  })
}

/** Vue takes no list of lists of listeners. */
function itemOf(prop: Prop, { file, layout }: Migration): Code {
  const { value } = prop
  const isList = value && !isCode(value) && resolve(value, file.tree).type === 'ArrayExpression'
  return isList ? ['...', ...codeOf(prop, layout)] : codeOf(prop, layout)
}

/** Gives the plans that can be carried out, in which no name is left twice. */
function settle(given: readonly Plan[], migration: Migration): Plan[] {
  const refused = new Set<Plan>()
  const hidden = findHiddenReplacement(given, migration)
  if (hidden) {
    migration.leave(new Refusal(hidden.attribute.source, 'replaced-value', 'listener'))
    for (const plan of given)
      if (plan.entries.some(({ group }) => group === 'on' || group === 'nativeOn')) refused.add(plan)
  }
  const byName = new Map<string, { prop: Prop; plan: Plan }[]>()
  for (const plan of given)
    for (const prop of plan.entries)
      if (prop.kind === 'prop' && plan.attribute.kind !== 'directive')
        byName.set(prop.name, [...(byName.get(prop.name) ?? []), { prop, plan }])
  const repeated = [...byName.values()].filter((all) => all.length > 1)
  for (const all of repeated) {
    const refusal = addUp(
      all.map(({ prop }) => prop),
      all.map(({ plan }) => plan),
      migration,
    )
    if (refusal) migration.leave(refusal)
    if (refusal) for (const { plan } of all) refused.add(plan)
  }
  for (const all of repeated.map((ofName) => ofName.filter(({ plan }) => !refused.has(plan)))) {
    if (all.length < 2) continue
    const values = all.map(({ prop }) => prop).sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0))
    const joined: Prop = { ...all[0].prop, value: listOf(values.map((prop) => itemOf(prop, migration))) }
    for (const { prop, plan } of all)
      plan.entries = plan.entries.flatMap((one) => (one !== prop ? one : prop === all[0].prop ? joined : []))
  }
  return given.filter((plan) => !refused.has(plan))
}

function write({ attribute: { source }, entries }: Plan, migration: Migration): void {
  const [entry] = entries
  const keepsValue =
    source.type === 'JSXAttribute' &&
    entries.length === 1 &&
    entry.kind === 'prop' &&
    entry.source === source &&
    entry.value === writtenValue(source) &&
    isAttributeName(entry.name)
  if (!keepsValue) writeEntries(source, entries, migration)
  else if (entry.name !== attributeName(source) && !(entry.name === 'v-slots' && attributeName(source) === 'vSlots'))
    migration.replace(source, spanOf(source.name), [entry.name])
}

/** Gives the expression that ends up in `v-slots`, if there is one. */
export function rewriteAttributes(element: Element, objects: DataObjects, migration: Migration): t.Node | undefined {
  const target = targetOf(element, migration)
  const context: Context = { element, target, migration, objects }
  const plans = element.attributes.flatMap((attribute) => {
    const entries = migration.attempt(() => entriesOf(attribute, context))
    return entries ? { attribute, entries } : []
  })
  for (const entry of plans.flatMap(({ entries }) => entries)) checkFalse(entry, target, migration)
  const settled = settle(plans, migration)
  for (const plan of settled) write(plan, migration)
  const slots = settled
    .flatMap(({ entries }) => entries)
    .find((entry) => entry.kind === 'prop' && entry.name === 'v-slots')
  return slots?.kind === 'prop' && !isCode(slots.value) ? slots.value : undefined
}
