import type * as t from '@babel/types'
import type { Role } from '../../features/optimize/roles.js'
import type { ChildrenPlan, ElementPlan, Items, NodePlan, RootPlan } from '../../plan/vue3/decisions.js'
import {
  array,
  at,
  call,
  identifier,
  logical,
  member,
  nothing,
  object,
  property,
  spread,
  string,
  type Item,
} from '../../syntax/build.js'
import { DraftWriter, opened, type Drafting } from '../draft.js'
import { emitMemo } from '../memo.js'
import { from, type Output } from '../../generate/output.js'
import { emitConditional } from '../structure.js'
import { emitLayout } from '../vnode-data.js'
import { emitProps, emitValue, withDirectives } from './attributes.js'
import { childrenFor, registeredOr, toContent, toList, toSlots } from '../../generate/inline.js'
import { adapt } from './legacy.js'
import { emitLegacySlots, emitSlots } from './slots.js'

interface Context {
  readonly out: Output
  /** The name of a function that stands in for `createVNode`. */
  readonly pragma: string | undefined
}

interface Arguments {
  readonly tag: t.Expression
  readonly props: t.Expression | undefined
  readonly children: t.Expression | undefined
}

function createVNode({ tag, props, children }: Arguments, { out, pragma }: Context): t.Expression {
  if (pragma) {
    const [head, ...keys] = pragma.split('.')
    const callee = keys.reduce<t.Expression>((target, key) => member(target, key), identifier(head))
    return call(callee, tag, props ?? nothing(), children ?? nothing())
  }
  return call(out.vue3('createVNode'), tag, props ?? (children && nothing()), children)
}

function emitTag({ tag, element }: ElementPlan, out: Output): t.Expression {
  switch (tag.kind) {
    case 'value':
      return tag.node
    case 'legacy':
      return call(out.vue3Runtime('legacyTag'), tag.node)
    case 'dynamic':
      return call(
        out.vue3('resolveDynamicComponent'),
        tag.element ? logical(tag.node, '||', string(tag.element)) : tag.node,
      )
    case 'registered-or-element':
      return call(registeredOr(out), string(tag.name), string(tag.name))
    case 'built-in':
      return tag.registeredAs
        ? call(registeredOr(out), string(tag.registeredAs), out.vue3(tag.name))
        : out.vue3(tag.name)
    case 'element':
      return at(string(tag.name), element.source.openingElement.name)
    case 'registered':
      return call(out.vue3('resolveComponent'), at(string(tag.name), element.source.openingElement.name))
  }
}

function emitItems(items: Items, context: Context): t.Expression {
  const emit = (node: NodePlan): Item =>
    node.kind === 'hole' && node.hole.spread ? from(spread(node.hole.value.node), node.hole) : emitNode(node, context)
  return array(items.map(emit))
}

function emitChildren(plan: ChildrenPlan, tag: t.Expression, context: Context): t.Expression {
  const { out } = context
  const emitInner = (items: Items): t.Expression => emitItems(items, context)
  switch (plan.kind) {
    case 'list':
      return emitInner(plan.items)
    case 'value':
      return plan.node
    case 'maybe-slots':
      return call(toSlots(out), plan.node)
    case 'unpacked': {
      const slots = emitChildren(plan.slots, tag, context)
      const unpack = (plan.as === 'list' ? toList : toContent)(out)
      return plan.ifBuiltIn
        ? call(childrenFor(out), out.copy(tag), out.vue3(plan.ifBuiltIn), unpack, slots)
        : call(unpack, slots)
    }
    case 'slots':
      return emitSlots(plan, emitInner, out)
    case 'legacy-slots':
      return emitLegacySlots(plan, emitInner, out)
  }
}

function emitDraftedChildren(
  plan: ChildrenPlan,
  tag: t.Expression,
  writer: DraftWriter,
  context: Context,
): t.Expression {
  if (plan.kind === 'maybe-slots') return call(toSlots(context.out), writer.parameter(plan.node))
  if (plan.kind !== 'list') return writer.closure(emitChildren(plan, tag, context))
  const emitItem = (item: NodePlan): t.Expression => {
    if (item.kind === 'element' && item.role?.kind === 'inline')
      return emitDrafted(item, emitTag(item, context.out), { writer, isRoot: false }, context)
    return item.kind === 'text' ? emitNode(item, context) : writer.value(emitNode(item, context))
  }
  return array(plan.items.map(emitItem))
}

/** The code of an element in a draft's function. */
function emitDrafted(plan: ElementPlan, tag: t.Expression, drafting: Drafting, context: Context): t.Expression {
  const { writer } = drafting
  const props = emitProps(plan.attributes, context.out, drafting)
  if (drafting.isRoot && writer.isComponent) writer.endProps()
  const children = plan.children && emitDraftedChildren(plan.children, tag, writer, context)
  const vnode = opened(emitVNode(plan, { tag, props, children }, context), plan.role, context.out)
  return withDirectives(vnode, plan.attributes, context.out, writer)
}

function emitDraft(
  plan: ElementPlan,
  { site, isComponent, captures }: Role & { kind: 'draft' },
  context: Context,
): t.Expression {
  const { out } = context
  const writer = new DraftWriter(out, isComponent)
  const tag = isComponent ? writer.parameter(emitTag(plan, out)) : emitTag(plan, out)
  writer.captures(captures, () => out.vue3Runtime('tracked'))
  const vnode = emitDrafted(plan, tag, { writer, isRoot: true }, context)
  return writer.finish(out.drafts(isComponent ? 'componentDraft' : 'draft'), site, vnode)
}

function emitVNode({ legacyData, adapters }: ElementPlan, args: Arguments, context: Context): t.Expression {
  const { out } = context
  if (!legacyData) return adapt(createVNode(args, context), adapters, out)
  const data = emitLayout(legacyData, out, (value) => emitValue(value, out)) ?? object([])
  return adapt(call(out.vue3Runtime('legacyVNode'), args.tag, data, args.props, args.children), adapters, out)
}

function emitElement(plan: ElementPlan, context: Context): t.Expression {
  const { out } = context
  if (plan.role?.kind === 'draft') return emitDraft(plan, plan.role, context)
  const tag = emitTag(plan, out)
  const props = emitProps(plan.attributes, out)
  const children = plan.children && emitChildren(plan.children, tag, context)
  const created = emitVNode(plan, { tag, props, children }, context)
  const vnode = plan.isMemoParent ? call(out.vue3Runtime('memoParent'), created) : created
  return withDirectives(plan.role?.kind === 'anchor' ? call(out.drafts('anchor'), vnode) : vnode, plan.attributes, out)
}

function emitNode(node: NodePlan, context: Context): t.Expression {
  const { out } = context
  const emit = (content: NodePlan): t.Expression => emitNode(content, context)
  switch (node.kind) {
    case 'text': {
      const text = at(string(node.text.value), node.text.source)
      // `{'text'}` stays a string, as any other expression does.
      return from(node.text.source.type === 'JSXText' ? call(out.vue3('createTextVNode'), text) : text, node.text)
    }
    case 'hole':
      return from(node.hole.value.node, node.hole)
    case 'element':
      return from(emitElement(node, context), node.element)
    case 'fragment': {
      const key = node.fragment.key ?? (node.key ? string(node.key) : undefined)
      const tag = out.vue3('Fragment')
      const children = emitChildren(node.children, tag, context)
      const props = key && object([property('key', key)])
      const vnode = createVNode({ tag, props, children }, context)
      return from(node.role ? call(out.vue3Runtime('fragmentAnchor'), vnode) : vnode, node.fragment)
    }
    case 'conditional':
      return emitConditional(node, emit, () => call(out.vue3('createCommentVNode'), string('v-if')))
    case 'memo':
      return emitMemo(node, emit(node.content), out.vue3Runtime('memo'))
  }
}

export const emitRoot = ({ node }: RootPlan, pragma: string | undefined, out: Output): t.Expression =>
  emitNode(node, { out, pragma })
