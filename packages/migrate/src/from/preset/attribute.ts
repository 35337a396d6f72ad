// Where a plain attribute goes, and what its value is.
import type * as t from '@babel/types'
import { listenerPlace, lowerFirst, sortName } from '@hewn/language'
import { isMutedText, placeOf } from '@hewn/compiler-core/analyze/data-groups'
import { modifiersOf } from '@hewn/compiler-core/analyze/props'
import type { Element, Listener, Plain } from '@hewn/compiler-core/ir/index'
import { isFunction, isMember, keyName } from '@hewn/compiler-core/syntax/nodes'
import { isNothing, type Values } from '../values.js'
import type { Context } from './messages.js'
import { oldDestination, oldListeners, type Destination } from './names.js'

type Code = 'prefix-name' | 'model-attribute' | 'root-key' | 'name-suffix' | 'leading-capitals' | 'dom-property'

const KINDS: Partial<Record<string, string>> = {
  '': 'the vnode data key',
  attrs: 'the attribute or prop',
  props: 'the prop',
  domProps: 'the DOM property',
  on: 'a listener for',
  nativeOn: 'a native listener for',
  hook: 'the hook',
  directives: 'the directive',
}

const describe = (destination: Destination | undefined): string =>
  destination ? `${KINDS[destination.group]} \`${destination.key}\`` : 'a crash of the build'

const isSame = (before: Destination | undefined, now: Destination): boolean =>
  before?.group === now.group && before.key === now.key

function isHandler(value: t.Node, values: Values): boolean {
  const present = values.of(value).filter(({ node, isFalsy }) => !isFalsy && !isNothing(node))
  const isOne = (node: t.Node | null): boolean =>
    !!node && (isFunction(node) || (node.type === 'ArrayExpression' && !!node.elements[0]))
  return present.length > 0 && present.every(({ node }) => isOne(node))
}

/** An object with a `value` and a `callback`, or the `data.model` of another vnode. */
function isModelData(value: t.Node, values: Values): boolean {
  const { known } = values.entriesOf(value)
  if (known.has('callback') && (known.has('value') || known.size === 1)) return true
  const isPassedOn = (node: t.Node): boolean =>
    isMember(node) && keyName(node) === 'model' && values.mayBeNamed(node.object, ['data'])
  return values.mayBe(value, isPassedOn)
}

/** Where the group depends on the value at run time, assumes an ordinary value unless the source shows otherwise. */
function newDestination(attribute: Plain, element: Element, values: Values): Destination {
  const destination = placeOf(attribute, element)
  if (destination) return destination
  const { name, value } = attribute
  if (name === 'model') return { group: isModelData(value.node, values) ? '' : 'attrs', key: name }
  const [group, key] = sortName(name, isHandler(value.node, values) ? Function : null)
  return { group, key }
}

function codeOf(name: string, before: Destination | undefined, now: Destination): Code | 'attribute-place' {
  if (!before) return 'prefix-name'
  if (name === 'model') return 'model-attribute'
  const lostSuffix = name.includes(':') || (before.group === '' && name.includes('_'))
  if (lostSuffix) return 'name-suffix'
  if (before.group === '') return 'root-key'
  if (name === 'staticStyle') return 'attribute-place'
  if (before.key === now.key && [before.group, now.group].includes('domProps')) return 'dom-property'
  if (before.group === now.group && before.key === lowerFirst(now.key)) return 'leading-capitals'
  return now.key === name && before.group !== 'directives' ? 'prefix-name' : 'attribute-place'
}

function comparePlain(attribute: Plain, element: Element, { values, report }: Context): void {
  const { name, source } = attribute
  if (name === 'directives' && element.tag.kind === 'native') return report(source, 'directives-attribute')
  if (isMutedText(attribute, element)) return report(source, 'dom-property', name, 'an attribute', 'a DOM property too')
  const before = oldDestination(attribute, element)
  const now = newDestination(attribute, element, values)
  if (!isSame(before, now)) report(source, codeOf(name, before, now), name, describe(before), describe(now))
}

/** The preset wrote `vOn:name` as `on-name`, and then read that as any attribute. */
function compareEvent(listener: Listener, element: Element, { report }: Context): void {
  const modifiers = modifiersOf(listener)
  const [group, key] = listenerPlace(modifiers)
  if (key !== modifiers.event) return
  const { source, name } = listener.written
  const before = oldDestination({ name: `${group}-${key}`, bound: true }, element)
  const now = { group, key }
  if (!isSame(before, now)) report(source, codeOf(key, before, now), name, describe(before), describe(now))
}

export function compareAttributes(element: Element, context: Context): void {
  const directives = new Set<t.Node>(element.written.flatMap(({ directive, source }) => (directive ? source : [])))
  for (const one of element.attributes)
    if (one.kind === 'plain' && !directives.has(one.source)) comparePlain(one, element, context)
  for (const listener of oldListeners(element)) compareEvent(listener, element, context)
}

/** The preset printed a string as it was spelt, where JavaScript then read it. */
export function compareStrings({ written }: Element, { report }: Context): void {
  for (const { source } of written) {
    const { value } = source
    if (value?.type !== 'StringLiteral') continue
    const spelling = (value.extra?.raw as string).slice(1, -1)
    if (/[\r\n]/.test(spelling)) report(source, 'attribute-string', 'A line break', 'gave invalid JavaScript')
    else if (spelling.includes('\\')) report(source, 'attribute-string', 'A backslash', 'began an escape')
    else if (spelling !== value.value) report(source, 'attribute-string', 'An entity', 'was not decoded')
  }
}
