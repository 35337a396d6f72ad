import type { Element, Fragment, Root } from '../ir/index.js'
import { findPlain } from '../ir/queries.js'
import type { Jsx } from '../syntax/nodes.js'
import { lowerAttributes } from './attributes.js'
import { joinComments, lowerChildren, type Comments } from './children.js'
import { isCondition, lowerCondition } from './condition.js'
import type { Context } from './context.js'
import { tagForAttributes, withIs } from './is.js'
import { isMemo, lowerMemo } from './memo.js'
import { lowerTag } from './tag.js'

/** A `<template>` that carries a condition or a memo only groups its children. */
function toGroup(element: Element): Element | Fragment {
  const { tag, attributes, children, source, comments } = element
  if (tag.kind !== 'native' || tag.name !== 'template' || findPlain(attributes, 'slot')) return element
  return {
    kind: 'fragment',
    key: findPlain(attributes, 'key')?.value.node,
    children,
    source,
    comments,
    template: element,
  }
}

export function lowerElement(source: Jsx, context: Context, leading?: Comments, followsCustomIf?: boolean): Root {
  const lowerInside = (): Pick<Element, 'children' | 'comments'> => {
    const inside = lowerChildren(source, context, (child, ...before) => lowerElement(child, context, ...before))
    return { children: inside.children, comments: joinComments(leading, inside.trailing) }
  }
  if (source.type === 'JSXFragment') return { kind: 'fragment', source, ...lowerInside() }

  const opening = source.openingElement
  const tag = lowerTag(opening.name, context)
  const carrier = { tag: tagForAttributes(tag, opening, context), source }
  const { attributes, written } = lowerAttributes(carrier, followsCustomIf ? { ...context, followsCustomIf } : context)
  const { children, comments } = lowerInside()
  const element = withIs({ kind: 'element', source, tag, attributes, written, children, comments }, context)

  const condition = written.find(isCondition)
  const memo = written.find(isMemo)
  if (!condition && !memo) return element
  const content = memo ? lowerMemo(memo, toGroup(element)) : toGroup(element)
  return condition ? lowerCondition(condition, content) : content
}
