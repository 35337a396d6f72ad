// Plain attributes and spreads.
import type * as t from '@babel/types'
import { isOn, toHandlerKey } from '@vue/shared'
import { isListenerObject } from '@hewn/compiler-core/analyze/props'
import type { Attribute, Element, Plain } from '@hewn/compiler-core/ir/index'
import { cleanText } from '@hewn/compiler-core/syntax/jsx'
import { isWritten } from '@hewn/compiler-core/syntax/names'
import { oneOf, unwrap } from '@hewn/compiler-core/syntax/nodes'
import { definitionOf } from '@hewn/compiler-core/syntax/origin'
import type { Binding } from '@hewn/compiler-core/syntax/scope'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { usesOf } from '@hewn/compiler-core/syntax/uses'
import { memoize } from '@hewn/compiler-core/memoize'
import type { Context } from './messages.js'

const isList = oneOf('ArrayExpression')
const isListOrObject = oneOf('ArrayExpression', 'ObjectExpression')

const givesProps = (one: Attribute): boolean => one.kind !== 'directive' && one.kind !== 'slots'

/** Whether it holds a plain object, one of whose keys is assigned in a function. */
const isChangedInPlace = memoize((binding: Binding, tree: Tree): boolean => {
  if (definitionOf(binding, tree)?.type !== 'ObjectExpression') return false
  const home = tree.functionOf(binding.identifier)
  return usesOf(binding, tree).some(
    (use) => use.kind === 'object' && isWritten(use.member, tree.parentOf) && tree.functionOf(use.member) !== home,
  )
})

export function compareLoneSpread({ attributes }: Element, { tree, values, report }: Context): void {
  const [spread, other] = attributes.filter(givesProps)
  if (spread?.kind !== 'spread' || other) return
  const node = unwrap(spread.value.node)
  const binding = node.type === 'Identifier' ? tree.bindingOf(node) : undefined
  const outcomes = values.of(node)
  // Vue copies a reactive object by itself.
  if (outcomes.some(({ isInitial }) => isInitial)) return
  const isKept = outcomes.some((one) => one.isKept)
  const isSeenAgain = isKept || (!!binding && tree.referencesOf(binding).length > 1)
  const { known } = values.entriesOf(node)
  const holds = (key: string, test: (node: t.Node) => boolean): boolean => {
    const value = known.get(key)
    return !!value && values.mayBe(value, test)
  }
  if (isSeenAgain && (holds('class', isListOrObject) || holds('style', isList)))
    report(spread.source, 'lone-spread', 'wrote its normalised `class` or `style` into it')
  else if (isKept && binding && isChangedInPlace(binding, tree))
    report(spread.source, 'lone-spread', 'saw no change when its keys were assigned')
}

export function compareRepeated({ attributes }: Element, { settings, report }: Context): void {
  const seen = new Set<string>()
  for (const one of settings.mergeProps ? attributes : []) {
    if (one.kind === 'spread') seen.clear()
    if (one.kind !== 'plain' || !one.name.startsWith('on') || isOn(one.name) || isListenerObject(one, settings))
      continue
    if (seen.has(one.name)) report(one.source, 'repeated-attribute', one.name)
    seen.add(one.name)
  }
}

export function compareStrings({ written }: Element, { report }: Context): void {
  for (const { source, value } of written) {
    if (source.value?.type !== 'StringLiteral' || value?.node.type !== 'StringLiteral') continue
    if (cleanText(source.value.value) !== value.node.value) report(source, 'attribute-space')
  }
}

/** An object that shows no keys may listen for any event. */
function listensToAny({ value }: Plain, listeners: ReadonlySet<string>, { values }: Context): boolean {
  if (listeners.size === 0) return false
  const { known, opaque } = values.entriesOf(value.node)
  return opaque.length > 0 || [...known.keys()].some((event) => listeners.has(toHandlerKey(event)))
}

const listenerName = (one: Attribute): string[] => (one.kind === 'plain' && isOn(one.name) ? [one.name] : [])

/** Under `transformOn`, the plugin always merged `on={…}`, and did so before the attributes since the last spread. */
export function compareListenerObjects({ attributes }: Element, context: Context): void {
  const { settings, report } = context
  if (!settings.transformOn) return
  const all = new Set(attributes.flatMap(listenerName))
  const ahead = new Set<string>()
  for (const one of attributes) {
    if (one.kind === 'spread') ahead.clear()
    for (const name of listenerName(one)) ahead.add(name)
    if (one.kind !== 'plain' || !isListenerObject(one, settings)) continue
    if (!settings.mergeProps && listensToAny(one, all, context)) report(one.source, 'listeners-replaced')
    else if (listensToAny(one, ahead, context)) report(one.source, 'listeners-order')
  }
}
