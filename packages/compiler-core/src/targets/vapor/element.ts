// Each node as a value. A tree of plain elements is one value, and so is each component.
import { findTiming } from '../../analyze/kept-timing.js'
import { listTakerOf } from '../../analyze/tags.js'
import type { Child, Element, Memo } from '../../ir/index.js'
import { findPlain } from '../../ir/queries.js'
import { call, fn, from, list, literal, spread, variable } from '../../plan/build.js'
import { planConditional, planKey } from '../../plan/common.js'
import { vaporRuntime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { namedSlots } from '../vue3/slots.js'
import { planFragment } from './children.js'
import { planComponent } from './component.js'
import { siteId, type VaporContext } from './context.js'
import { planHole } from './rows.js'
import { isPlainElement, planServerElement, planTree } from './tree.js'

function planKeyOf(node: Memo['content'], { expression }: VaporContext): Plan | undefined {
  const key = node.kind === 'fragment' ? node.key : findPlain(node.attributes, 'key')?.value
  return key && expression(key)
}

function planElement(element: Element, context: VaporContext, branch: string | undefined): Plan {
  const { around, analysis, settings } = context
  if (isPlainElement(element, context)) return (settings.ssr ? planServerElement : planTree)(element, context)
  const taker = listTakerOf(element, around.scope, analysis.tree)
  return taker?.name === 'Fragment' && taker.isVues && namedSlots(element).length === 0
    ? planFragment(element, planKeyOf(element, context), context)
    : planComponent(element, context, branch)
}

function withoutKey(content: Memo['content']): Memo['content'] {
  if (content.kind === 'fragment') return { ...content, key: undefined }
  return { ...content, attributes: content.attributes.filter((one) => one.kind !== 'plain' || one.name !== 'key') }
}

function planMemo(memo: Memo, context: VaporContext): Plan {
  const { deps, content, source } = memo
  const { settings, state, analysis, names } = context
  if (settings.ssr) return context.plan(content)
  const [key, given] = [planKeyOf(content, context), deps ? context.expression(deps) : list([])]
  state.memos++
  const planned = context.plan(withoutKey(content))
  state.memos--
  const { drawsNow, changing } = findTiming(source, analysis.tree)
  const name = names.local('content')
  const make = drawsNow || changing.length > 0 ? call(fn([name], fn([], variable(name))), planned) : fn([], planned)
  return call(
    vaporRuntime('memo'),
    siteId(memo, context, state.file.code.slice(source.start ?? 0, source.end ?? 0)),
    key,
    given,
    make,
  )
}

/** `branch` is for a branch of a `v-if`, which shares no state with another. */
export function planNode(node: Child, context: VaporContext, branch: string | undefined): Plan {
  switch (node.kind) {
    case 'text':
      return from(literal(node.value), node)
    case 'hole':
      return from(node.spread ? list([spread(context.expression(node.value))]) : planHole(node.value, context), node)
    case 'element':
      return from(planElement(node, context, branch), node)
    case 'fragment':
      return from(planFragment(node, planKeyOf(node, context), context), node)
    case 'conditional':
      return planConditional(
        node,
        context,
        (content) => context.plan(content, planKey(content, context)),
        literal(null),
      )
    case 'memo':
      return from(planMemo(node, context), node)
  }
}
