import type * as t from '@babel/types'
import type { Element } from '../../ir/index.js'
import { nativeName } from '../../ir/queries.js'
import type { Role } from '../../features/optimize/roles.js'
import type { ElementPlan, NodePlan, RootPlan } from '../../plan/vue2/decisions.js'
import { array, arrow, at, call, identifier, spread, string, type Item } from '../../syntax/build.js'
import { DraftWriter, isPlainValue, opened, type Drafting } from '../draft.js'
import { emitMemo } from '../memo.js'
import { from, type Output } from '../../generate/output.js'
import { emitConditional } from '../structure.js'
import { emitData, type Context } from './attributes.js'
import { emitLookup } from './h.js'
import { emitModel } from './model.js'

function emitTag({ tag, source }: Element): t.Expression {
  if (tag.kind === 'value') return tag.expression
  return tag.kind === 'dynamic' ? tag.value.node : at(string(tag.name), source.openingElement.name)
}

function emitItem(node: NodePlan, context: Context): Item {
  return node.kind === 'hole' && node.hole.spread
    ? from(spread(node.hole.value.node), node.hole)
    : emitNode(node, context)
}

/** Only `h` takes children in the place of data. */
const callH = (h: t.Expression, tag: t.Expression, data?: t.Expression, children?: Item[]): t.Expression =>
  call(h, tag, ...(data ? [data] : []), children?.length ? array(children) : undefined)

/** The code of an element in a draft's function. `h` is that function's name for it. */
function emitDrafted(
  plan: ElementPlan,
  h: string,
  tag: t.Expression,
  drafting: Drafting,
  context: Context,
): t.Expression {
  const { out } = context
  const { writer } = drafting
  const data = plan.data && emitData(plan.data, nativeName(plan.element), context, drafting)
  if (plan.role?.kind === 'draft' && plan.role.isComponent) writer.endProps()
  const children = plan.children.map((child) => {
    if (child.kind === 'element' && child.role?.kind === 'inline')
      return emitDrafted(child, h, emitTag(child.element), { writer, isRoot: false }, context)
    const code = emitNode(child, context)
    const mayBeShared = child.kind === 'hole' && child.hole.value.kind !== 'list' && !isPlainValue(code)
    return writer.value(mayBeShared ? call(out.runtime('childOf'), code) : code)
  })
  return opened(callH(identifier(h), tag, data, children), plan.role, out)
}

function emitDraft(
  plan: ElementPlan,
  { site, isComponent, captures }: Role & { kind: 'draft' },
  context: Context,
): t.Expression {
  const { out } = context
  const writer = new DraftWriter(out, isComponent)
  const h = writer.parameter(context.h())
  const tag = isComponent ? writer.parameter(emitTag(plan.element)) : emitTag(plan.element)
  writer.captures(captures, () => out.instance('tracked'))
  const vnode = emitDrafted(plan, h.name, tag, { writer, isRoot: true }, context)
  return writer.finish(out.drafts(isComponent ? 'componentDraft' : 'draft'), site, vnode)
}

/** Whether its `vModel` is a control's or a component's is known only once `is` has been looked up. */
function emitElementIs({ element, data, children }: ElementPlan, name: string, context: Context): t.Expression {
  const { out } = context
  const parameter = out.local('data')
  const controls = data?.controls ?? []
  const complete = (): t.Expression =>
    controls.reduce<t.Expression>((inner, control) => emitModel(control, inner, out), identifier(parameter))
  return call(
    out.runtime('elementIs'),
    context.h(),
    string(name),
    emitTag(element),
    data && emitData({ ...data, controls: [] }, undefined, context),
    children.length > 0 ? array(children.map((child) => emitItem(child, context))) : undefined,
    controls.length > 0 ? arrow([identifier(parameter)], complete()) : undefined,
  )
}

function emitElement(plan: ElementPlan, context: Context): t.Expression {
  const { element, role } = plan
  if (role?.kind === 'draft') return emitDraft(plan, role, context)
  if (element.tag.kind === 'dynamic' && element.tag.element) return emitElementIs(plan, element.tag.element, context)
  const tag = emitTag(element)
  const data = plan.data && emitData(plan.data, nativeName(element), context)
  const children = plan.children.map((child) => emitItem(child, context))
  if (plan.isMemoParent) return call(context.out.instance('memoParent'), context.h(), tag, data, array(children))
  if (role?.kind === 'anchor') return call(context.out.drafts('anchor'), context.h(), tag, data, array(children))
  return callH(context.h(), tag, data, children)
}

function emitNode(node: NodePlan, context: Context): t.Expression {
  const emit = (content: NodePlan): t.Expression => emitNode(content, context)
  switch (node.kind) {
    case 'text':
      return from(string(node.text.value), node.text)
    case 'hole':
      return from(node.hole.value.node, node.hole)
    case 'element':
      return from(emitElement(node, context), node.element)
    case 'fragment':
      return from(array(node.children.map((child) => emitItem(child, context))), node.fragment)
    case 'conditional':
      // As in a template, an empty comment holds the place, so that the siblings keep their state.
      return emitConditional(node, emit, () => call(context.h()))
    case 'memo': {
      const wrapper = emitMemo(node, emit(node.content), context.out.instance('memo'), context.h())
      return node.isLooseGroup ? call(context.out.instance('memoGroup'), wrapper) : wrapper
    }
  }
}

export const emitRoot = ({ node, h }: RootPlan, out: Output): t.Expression =>
  emitNode(node, { out, h: () => emitLookup(h, out) })
