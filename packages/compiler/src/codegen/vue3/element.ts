import type * as t from '@babel/types'
import type { ChildrenPlan, ElementPlan, Items, NodePlan, RootPlan } from '../../plan/vue3/decisions.js'
import {
  array,
  at,
  call,
  identifier,
  member,
  nothing,
  number,
  object,
  property,
  spread,
  string,
  strings,
  type Item,
} from '../../syntax/build.js'
import { from, type Output } from '../output.js'
import { emitPlace } from '../places.js'
import { emitConditional, emitList } from '../structure.js'
import { emitLayout } from '../vnode-data.js'
import { emitProps, withDirectives } from './attributes.js'
import { childrenFor, registeredOr, toList, toSlots } from './inline.js'
import { emitText, keptVNodes } from './optimize.js'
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

const listOf = (names: readonly string[] | undefined): t.Expression | undefined =>
  names && names.length > 0 ? strings(names) : undefined

function createVNode({ tag, props, children }: Arguments, { out, pragma }: Context, flag?: number): t.Expression {
  if (pragma) {
    const [head, ...keys] = pragma.split('.')
    const callee = keys.reduce<t.Expression>((target, key) => member(target, key), identifier(head))
    return call(callee, tag, props ?? nothing(), children ?? nothing())
  }
  if (flag) return call(out.vue3('createVNode'), tag, props ?? nothing(), children ?? nothing(), number(flag))
  return call(out.vue3('createVNode'), tag, props ?? (children && nothing()), children)
}

function emitTag({ tag, element }: ElementPlan, out: Output): t.Expression {
  switch (tag.kind) {
    case 'value':
      return tag.node
    case 'dynamic':
      return call(out.vue3('resolveDynamicComponent'), tag.node)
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
  return emitList(items, emit, ({ entry, nodes }) => keptVNodes(entry, array(nodes.map(emit)), context.out))
}

function emitChildren(plan: ChildrenPlan, tag: t.Expression, context: Context): t.Expression {
  const { out } = context
  const emitInner = (items: Items): t.Expression => emitItems(items, context)
  switch (plan.kind) {
    case 'list':
      return emitInner(plan.items)
    case 'text':
      return emitText(plan.parts, out)
    case 'value':
      return plan.node
    case 'maybe-slots':
      return call(toSlots(out), plan.node)
    case 'unpacked': {
      const slots = emitChildren(plan.slots, tag, context)
      return plan.ifBuiltIn
        ? call(childrenFor(out), out.copy(tag), out.vue3(plan.ifBuiltIn), slots)
        : call(toList(out), slots)
    }
    case 'slots':
      return emitSlots(plan, emitInner, out)
    case 'legacy-slots':
      return emitLegacySlots(plan, emitInner, out)
  }
}

function emitForm({ form }: ElementPlan, args: Arguments, context: Context): t.Expression {
  const { out } = context
  const { tag, props, children } = args
  switch (form.kind) {
    case 'plain':
      return createVNode(args, context, form.flag)
    case 'flagged':
      return call(out.vue3Runtime('flagProps'), createVNode(args, context), listOf(form.changing))
    case 'element': {
      const flags = [form.flag ? number(form.flag) : undefined, listOf(form.dynamicProps)]
      const vnode = call(out.vue3('createElementVNode'), tag, props ?? nothing(), children ?? nothing(), ...flags)
      return form.isBlock ? call(out.vue3Runtime('block'), vnode) : vnode
    }
    case 'legacy': {
      const data = emitLayout(form.data, out, (none) => none) ?? object([])
      return call(out.vue3Runtime('legacyVNode'), tag, data, props, children)
    }
  }
}

function emitElement(plan: ElementPlan, context: Context): t.Expression {
  const { out } = context
  const tag = emitTag(plan, out)
  const props = emitProps(plan.attributes, out)
  const children = plan.children && emitChildren(plan.children, tag, context)
  return withDirectives(emitForm(plan, { tag, props, children }, context), plan.attributes, out)
}

function emitNode(node: NodePlan, context: Context): t.Expression {
  const { out } = context
  const emit = (content: NodePlan): t.Expression => emitNode(content, context)
  switch (node.kind) {
    case 'text':
      return from(call(out.vue3('createTextVNode'), at(string(node.text.value), node.text.source)), node.text)
    case 'hole': {
      const value = from(node.hole.value.node, node.hole)
      return node.listKey ? call(out.vue3Runtime('keyedList'), string(node.listKey), value) : value
    }
    case 'element':
      return from(emitElement(node, context), node.element)
    case 'fragment': {
      const key = node.fragment.key ?? (node.key ? string(node.key) : undefined)
      const tag = out.vue3('Fragment')
      const children = emitChildren(node.children, tag, context)
      const props = key && object([property('key', key)])
      return from(createVNode({ tag, props, children }, context), node.fragment)
    }
    case 'conditional':
      return emitConditional(node, emit, () => call(out.vue3('createCommentVNode'), string('v-if')))
    case 'place':
      return emitPlace(node, emit(node.content), out)
    case 'kept':
      return keptVNodes(node.entry, emit(node.content), out)
  }
}

export const emitRoot = ({ node }: RootPlan, pragma: string | undefined, out: Output): t.Expression =>
  emitNode(node, { out, pragma })
