import type * as t from '@babel/types'
import { hidesChildren } from '../../analyze/escape.js'
import { emitConditional, emitMemo } from '../../emit/flow.js'
import { array, at, call, from, spread, string, type Item } from '../../emit/nodes.js'
import { warnOfObjectChild } from '../../emit/object-child.js'
import { joinText, type Child, type Element } from '../../ir.js'
import { emitData } from './attributes.js'
import { flatten } from './children.js'
import type { Context } from './context.js'
import type { Exposure } from './optimize.js'
import { childSlots } from './slots.js'

function emitTag({ tag, source }: Element): t.Expression {
  if (tag.kind === 'value' || tag.kind === 'dynamic') return tag.expression
  return at(string(tag.name), (source as t.JSXElement).openingElement.name)
}

function emitItem(child: Child, context: Context, exposure: Exposure): Item {
  return child.kind === 'hole' && child.spread ? from(spread(child.value), child) : emitNode(child, context, exposure)
}

function emitElement(element: Element, context: Context, exposure: Exposure): t.Expression {
  const { optimization } = context
  const slots = childSlots(element)
  const children = slots ? [] : flatten(element.children)
  warnOfObjectChild(element, context.unit)
  const inner: Exposure =
    exposure === 'open' || !hidesChildren(element) ? 'open' : exposure === 'cached' ? 'cached' : 'hidden'
  const optimized = optimization?.emitElement(element, joinText(children), exposure, {
    data: (variant) => emitData(variant, context),
    child: (child, exposure) => emitItem(child, context, exposure),
    inner,
    tag: emitTag(element),
  })
  if (optimized) return optimized
  const data = emitData(element, context, slots)
  const items = children.length > 0 ? array(children.map((child) => emitItem(child, context, inner))) : undefined
  return call(context.h(), emitTag(element), ...(data ? [data, items] : [items]))
}

export function emitNode(node: Child, context: Context, exposure: Exposure): t.Expression {
  switch (node.kind) {
    case 'text':
      return from(string(node.value), node)
    case 'hole':
      return from(node.value, node)
    case 'element':
      return from(emitElement(node, context, exposure), node)
    case 'fragment':
      return from(array(flatten(node.children).map((child) => emitItem(child, context, exposure))), node)
    case 'conditional':
      // As in a template, an empty comment holds the place, so that the siblings keep their state.
      return emitConditional(
        node,
        (content) => emitNode(content, context, exposure),
        () => call(context.h()),
      )
    case 'memo':
      return emitMemo(node, context.unit, context.imports.instance('memo'), emitNode(node.content, context, 'open'))
  }
}
