// `slot="name"` on the child of a component, which Vue 3 reads as an ordinary attribute.
import { builtInNamed, isElement, mayHoldName } from '../analyze/tags.js'
import type { Child, Element } from '../ir/index.js'
import { findPlain, nativeName } from '../ir/queries.js'
import { childrenOf, possibleMarkups } from '../ir/visit.js'
import { readsVue2 } from '../options.js'
import { isText } from '../syntax/nodes.js'
import { originOf } from '../syntax/origin.js'
import type { Context, Rule } from './rule.js'

/** Its components are custom elements inside, and its manual has their slots filled in this way. */
const WITH_NATIVE_SLOTS = '@ionic/vue'

/** The elements that a child may give to its parent. */
function elementsOf(child: Child): Element[] {
  if (child.kind === 'element') return [child]
  const inner = child.kind === 'hole' ? possibleMarkups(child.value).map(({ root }) => root) : childrenOf(child)
  return inner.flatMap(elementsOf)
}

/** Whether its children may end up in a custom element, where `slot` is the browser's. */
function mayHaveNativeSlots(element: Element, { around, tree }: Context): boolean {
  const { tag } = element
  if (tag.kind === 'dynamic') return true
  // The other built-in components have no named slot, and hand their children on.
  const builtIn = builtInNamed(tag.name)
  if (builtIn) return builtIn !== 'Suspense'
  if (tag.kind !== 'value') return tag.name.includes('-')
  const { scope } = around
  return mayHoldName(element, scope, tree) || originOf(tag.expression, scope, tree)?.module === WITH_NATIVE_SLOTS
}

export const checkSlotAttributes: Rule = (element, context) => {
  if (readsVue2(context.settings) || isElement(element, context.settings)) return
  for (const child of element.children.flatMap(elementsOf)) {
    const slot = findPlain(child.attributes, 'slot')
    // A component may have a prop `slot` for other data.
    if (!slot || (!nativeName(child) && !isText(slot.value.node))) continue
    // A `<template>` would show nothing in the browser's slot either.
    if (nativeName(child) !== 'template' && mayHaveNativeSlots(element, context)) continue
    const name = slot.value.node.type === 'StringLiteral' ? slot.value.node.value : 'name'
    context.report(slot.source, 'slot-attribute', /^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name))
  }
}
