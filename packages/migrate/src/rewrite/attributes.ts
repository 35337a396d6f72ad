// The attributes of one element.
import type * as t from '@babel/types'
import { expandXlink } from '@hewn/language'
import { camelize } from '@vue/shared'
import { inlineGroups, placeOf } from '@hewn/compiler-core/analyze/data-groups'
import type { Attribute, Element, Plain, Spread } from '@hewn/compiler-core/ir/index'
import { objectLiteral } from '@hewn/compiler-core/ir/queries'
import { attributeName } from '@hewn/compiler-core/syntax/jsx'
import { isJsx, keyName } from '@hewn/compiler-core/syntax/nodes'
import { settle, type Plan } from './collisions.js'
import { vueCall } from './code.js'
import { addAttribute } from './edits.js'
import { unlessOutOfReach, type DataObjects, type Extras } from './data-objects.js'
import { entryOfDirective } from './directive.js'
import { isCode, type Entry } from './entry.js'
import { rewriteFalse } from './false-attribute.js'
import {
  checkDeclared,
  entriesOfField,
  entriesOfGroup,
  entryOfGroup,
  fieldsOf,
  isVue2Data,
  takesAnyProp,
} from './groups.js'
import { entryOfListener } from './listener.js'
import type { Migration } from './migration.js'
import { entriesOfModel } from './model.js'
import { isAttributeName } from './names.js'
import { asAttribute, fitsAttribute, writeEntries } from './printer.js'
import { Refusal } from './reasons.js'
import { spanOf } from './rewriter.js'
import { targetOf, type Target } from './target.js'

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
  const value = writtenValue(source as t.JSXAttribute)
  // Only the value could make `model` Vue's own, and the many props of that name have no sign of it.
  const place = placeOf(attribute, element) ?? (name === 'model' ? { group: 'attrs', key: name } : undefined)
  if (!place) throw new Refusal(source, 'value-decides', name)
  if (name === 'directives' && target.isElement) return entriesOfField({ key: name, value, source }, target, migration)
  const { group, key } = place
  // The parent sees to `slot`.
  if (group === '') return key === 'slot' ? undefined : entriesOfField({ key, value, source }, target, migration)
  const isSame = !takesAnyProp(target) && key === expandXlink(name) && (group === 'attrs' || group === 'domProps')
  return [isSame ? { kind: 'prop', source, name, value, group } : entryOfGroup(group, { key, value, source }, target)]
}

const namesOf = (attributes: readonly Attribute[]): string[] =>
  attributes.flatMap((one) => (one.kind === 'plain' ? camelize(one.name) : []))

/** What a data object has that no spread can carry. */
function addExtras({ source }: Element, { directives, allDirectives, slots }: Extras, migration: Migration): void {
  for (const directive of directives) addAttribute(source, asAttribute(directive, migration.layout), migration)
  if (slots) addAttribute(source, ['v-slots={', ...slots, '}'], migration)
  if (!allDirectives) return
  const call = vueCall('withDirectives', [spanOf(source)], allDirectives)
  const isChild = isJsx(migration.tree.parentOf(source) as t.Node)
  migration.write(spanOf(source), isChild ? ['{', ...call, '}'] : call)
}

function entriesOfSpread(attribute: Spread, { element, target, migration, objects }: Context): Entry[] | undefined {
  const object = objectLiteral(attribute.value)
  const isData = !!object && isVue2Data(object)
  const entries =
    isData && unlessOutOfReach(() => fieldsOf(object).flatMap((field) => entriesOfField(field, target, migration)))
  if (entries) return entries
  const keys = isData || migration.file.settings.flatSpread ? [] : (object?.properties ?? [])
  const ignored = keys.find(
    (one) =>
      isAttributeName(keyName(one) ?? '') &&
      !keyName(one)?.startsWith('on:') &&
      !COMMON_KEYS.includes(keyName(one) as string),
  )
  if (ignored && !keys.some(({ type }) => type === 'SpreadElement'))
    throw new Refusal(ignored, 'ignored-key', keyName(ignored) as string)
  const { attributes } = element
  const laterNames = namesOf(attributes.slice(attributes.indexOf(attribute) + 1))
  const extras: Extras = { directives: [] }
  objects.note(attribute.value.node, attribute.source, {
    target,
    names: namesOf(attributes),
    laterNames,
    extras,
    at: element.source,
  })
  objects.afterwards(() => addExtras(element, extras, migration))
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
      return [entryOfListener(attribute, target, migration)]
    case 'listeners': {
      const field = { key: attribute.native ? 'nativeOn' : 'on', value: attribute.value.node, source }
      return entriesOfGroup(field, target, migration).map((entry) => ({ ...entry, rank: 1 }))
    }
    case 'directive':
      return [entryOfDirective(attribute)]
    case 'model':
      return entriesOfModel(attribute, target, migration)
    case 'slots':
      if (attribute.name) throw new Refusal(source, 'hewn-only', '`v-slots` with a name')
      return [{ kind: 'prop', source, name: 'v-slots', value: attribute.value.node }]
    case 'bind':
      throw new Refusal(source, 'hewn-only', '`vBind`')
    case 'content':
      return undefined
  }
}

function write({ source, entries }: Plan, migration: Migration): void {
  const [entry] = entries
  const keepsValue =
    source.type === 'JSXAttribute' &&
    entries.length === 1 &&
    entry.kind === 'prop' &&
    entry.source === source &&
    entry.value === writtenValue(source) &&
    fitsAttribute(entry)
  if (!keepsValue) writeEntries(source, entries, migration)
  else if (entry.name !== attributeName(source) && !(entry.name === 'v-slots' && attributeName(source) === 'vSlots'))
    migration.replace(source, spanOf(source.name), [entry.name])
}

/** Gives the expression that ends up in `v-slots`, if there is one. */
export function rewriteAttributes(element: Element, objects: DataObjects, migration: Migration): t.Node | undefined {
  const target = targetOf(element, migration)
  const context: Context = { element, target, migration, objects }
  const { mergeListeners } = migration.file.settings
  const plans = element.attributes.flatMap((attribute) => {
    const entries = migration.attempt(() => entriesOf(attribute, context))
    const replaces = attribute.kind === 'spread' && !mergeListeners && !!inlineGroups(attribute.value)
    return entries ? { source: attribute.source, entries, replaces } : []
  })
  const settled = settle(plans, migration)
  for (const entry of settled.flatMap(({ entries }) => entries)) {
    rewriteFalse(entry, target, migration)
    checkDeclared(entry, target, migration)
  }
  for (const plan of settled) write(plan, migration)
  const slots = settled
    .flatMap(({ entries }) => entries)
    .find((entry) => entry.kind === 'prop' && entry.name === 'v-slots')
  return slots?.kind === 'prop' && !isCode(slots.value) ? slots.value : undefined
}
