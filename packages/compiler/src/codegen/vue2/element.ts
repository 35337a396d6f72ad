import type * as t from '@babel/types'
import type { Element } from '../../ir/index.js'
import { nativeName } from '../../ir/queries.js'
import type { ElementPlan, NodePlan, RootPlan } from '../../plan/vue2/decisions.js'
import { array, at, call, spread, string, type Item } from '../../syntax/build.js'
import { from, type Output } from '../output.js'
import { emitPlace } from '../places.js'
import { emitConditional, emitList } from '../structure.js'
import { emitData } from './attributes.js'
import { emitLookup } from './h.js'
import { keptVNodes, optimizerMember } from './optimize.js'

interface Context {
  readonly out: Output
  readonly h: () => t.Expression
}

function emitTag({ tag, source }: Element): t.Expression {
  if (tag.kind === 'value') return tag.expression
  return tag.kind === 'dynamic' ? tag.value.node : at(string(tag.name), source.openingElement.name)
}

function emitItem(node: NodePlan, context: Context): Item {
  return node.kind === 'hole' && node.hole.spread
    ? from(spread(node.hole.value.node), node.hole)
    : emitNode(node, context)
}

function emitChildren({ children }: ElementPlan, context: Context): t.Expression | undefined {
  const emit = (node: NodePlan): Item => emitItem(node, context)
  if (children.length === 0) return undefined
  return emitList(children, emit, ({ entry, nodes }) => keptVNodes(entry, array(nodes.map(emit))))
}

function emitElement(plan: ElementPlan, context: Context): t.Expression {
  const { element, maker } = plan
  const tag = emitTag(element)
  const data = plan.data && emitData(plan.data, nativeName(element), context.out)
  const children = emitChildren(plan, context)
  // Only `h` takes children in the place of data.
  if (!maker) return data ? call(context.h(), tag, data, children) : call(context.h(), tag, children)
  const make = optimizerMember(maker.cache, maker.method)
  return maker.joinsText
    ? call(optimizerMember(maker.cache, 'content'), make, tag, data, children)
    : call(make, tag, data, children)
}

function emitNode(node: NodePlan, context: Context): t.Expression {
  const emit = (content: NodePlan): t.Expression => emitNode(content, context)
  switch (node.kind) {
    case 'text': {
      const text = from(string(node.text.value), node.text)
      return node.cache ? call(optimizerMember(node.cache, 'text'), text) : text
    }
    case 'hole':
      return from(node.hole.value.node, node.hole)
    case 'element':
      return from(emitElement(node, context), node.element)
    case 'fragment':
      return from(array(node.children.map((child) => emitItem(child, context))), node.fragment)
    case 'conditional':
      // As in a template, an empty comment holds the place, so that the siblings keep their state.
      return emitConditional(node, emit, () => call(context.h()))
    case 'place':
      return emitPlace(node, emit(node.content), context.out)
    case 'kept': {
      const kept = keptVNodes(node.entry, emit(node.content))
      return node.isCopied ? call(optimizerMember(node.entry.variable, 'copy'), kept) : kept
    }
  }
}

export const emitRoot = ({ node, h }: RootPlan, out: Output): t.Expression =>
  emitNode(node, { out, h: () => emitLookup(h, out) })
