import type * as t from '@babel/types'
import { emitConditional, emitMemo } from '../../emit/flow.js'
import {
  array,
  at,
  call,
  from,
  nothing,
  number,
  object,
  property,
  spread,
  string,
  strings,
  type Item,
} from '../../emit/nodes.js'
import { warnOfObjectChild } from '../../emit/object-child.js'
import type { Child, Element, Fragment } from '../../ir.js'
import { emitAttributes } from './attributes.js'
import { OPEN, type Context, type Place } from './context.js'
import { splitLegacy } from './legacy/attributes.js'
import { BAIL, changingProps } from './patch-flags.js'
import { emitSlots, literalSlots, onlyValue } from './slots.js'
import { emitTag, isElement, takesList } from './tag.js'

export function createVNode(
  context: Context,
  tag: t.Expression,
  props?: t.Expression,
  children?: t.Expression,
  flag?: t.Expression,
): t.Expression {
  const { pragma, imports } = context
  if (pragma) return call(pragma(), tag, props ?? nothing(), children ?? nothing())
  return call(
    imports.vue3('createVNode'),
    tag,
    props ?? (children || flag ? nothing() : undefined),
    children ?? (flag && nothing()),
    flag,
  )
}

export const withDirectives = (vnode: t.Expression, directives: t.Expression[], { imports }: Context): t.Expression =>
  directives.length > 0 ? call(imports.vue3('withDirectives'), vnode, array(directives)) : vnode

export function emitItem(child: Child, context: Context, place: Place): Item {
  return child.kind === 'hole' && child.spread ? from(spread(child.value), child) : emitNode(child, context, place)
}

function emitChildren(element: Element, context: Context, { exposure }: Place): t.Expression | undefined {
  const { children } = element
  const list = (): t.Expression => array(children.map((child) => emitItem(child, context, OPEN)))
  if (!takesList(element, context.unit.settings))
    return emitSlots(element, context, list, exposure === 'anchored' || exposure === 'in-block')
  if (children.length === 0) return element.attributes.find((one) => one.kind === 'slots')?.value
  // Vue calls the default slot of an element at once.
  const slots = isElement(element, context.unit.settings) ? literalSlots(onlyValue(children)) : undefined
  return slots ? object(slots) : list()
}

function emitElement(element: Element, context: Context, place: Place): t.Expression {
  warnOfObjectChild(element, context.unit)
  const legacy = context.unit.settings.vue2Syntax ? splitLegacy(element, context) : undefined
  const optimized = legacy ? undefined : context.optimization?.emitElement(element, context, place)
  if (optimized) return optimized
  const tag = emitTag(element, context)
  const { props, directives } = emitAttributes(legacy?.rest ?? element, context, { key: place.key })
  const children = emitChildren(element, context, legacy ? OPEN : place)
  const changing =
    place.exposure === 'in-block' && !isElement(element, context.unit.settings) ? changingProps(element) : undefined
  if (changing) {
    const names = changing.length > 0 ? strings(changing) : undefined
    return call(context.imports.vue3Runtime('flagProps'), createVNode(context, tag, props, children), names)
  }
  const vnode = legacy
    ? call(context.imports.vue3Runtime('legacyVNode'), tag, legacy.data, props, children)
    : createVNode(context, tag, props, children, place.exposure === 'in-block' ? number(BAIL) : undefined)
  return withDirectives(vnode, directives, context)
}

function emitFragment({ key, children }: Fragment, context: Context, place: Place): t.Expression {
  const ownKey = key ?? (place.key ? string(place.key) : undefined)
  const optimized =
    place.exposure === 'open' ? undefined : context.optimization?.comparedChildren(children, context, place)
  const items = optimized ?? array(children.map((child) => emitItem(child, context, OPEN)))
  return createVNode(context, context.imports.vue3('Fragment'), ownKey && object([property('key', ownKey)]), items)
}

/** `isRoot`: the node has no siblings in the source, but may be one row of a list. */
export function emitNode(node: Child, context: Context, place: Place, isRoot = false): t.Expression {
  const { imports, unit } = context
  switch (node.kind) {
    case 'text':
      return from(call(imports.vue3('createTextVNode'), at(string(node.value), node.source)), node)
    case 'hole':
      return from(node.value, node)
    case 'element':
      return from(emitElement(node, context, place), node)
    case 'fragment':
      return from(emitFragment(node, context, place), node)
    case 'conditional': {
      const exposure = place.exposure === 'open' ? 'open' : 'loose'
      // As in a template, each branch has a key, so that none inherits the state of another.
      const branch = (content: Child): t.Expression =>
        emitNode(content, context, { exposure, key: isRoot ? undefined : unit.nextSite() })
      return emitConditional(node, branch, () => call(imports.vue3('createCommentVNode'), string('v-if')))
    }
    case 'memo':
      return emitMemo(
        node,
        unit,
        imports.vue3Runtime('memo'),
        emitNode(node.content, context, { ...OPEN, key: place.key }),
      )
  }
}
