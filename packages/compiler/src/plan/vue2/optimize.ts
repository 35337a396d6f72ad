// The optimised forms of an element in a render function.
import { isSVGTag } from '@vue/shared'
import { isConstantAttribute } from '../../analyze/constant.js'
import type { Child, Element } from '../../ir/index.js'
import { joinText } from '../../ir/queries.js'
import { gatherRuns } from '../structure.js'
import { planData } from './attributes.js'
import { flatten, isSingle } from './children.js'
import type { Context, Exposure, Optimizing } from './context.js'
import type { DataPlan, ElementPlan, Maker, NodePlan } from './decisions.js'
import { findStaticForms } from './static-forms.js'

/** An element that `createElement` would make plainly, and how to plan what is in it. */
export interface Candidate {
  readonly element: Element
  readonly exposure: Exposure
  /** The exposure of the children. */
  readonly inner: Exposure
  readonly planChild: (child: Child, exposure: Exposure) => NodePlan
}

type OptimizingContext = Context & { readonly optimizing: Optimizing }

const isSvg = (node: Child): boolean => node.kind === 'element' && node.tag.kind === 'native' && isSVGTag(node.tag.name)
const isSeen = (exposure: Exposure): boolean => exposure === 'open' || exposure === 'root'

function optimizeData({ element, exposure }: Candidate, context: OptimizingContext): DataPlan | undefined {
  if (isSeen(exposure)) return planData(element, context, {})
  const data = planData(element, context, { staticForms: findStaticForms(element) })
  if (!data || exposure === 'cached' || !element.attributes.every(isConstantAttribute)) return data
  return { ...data, entry: context.optimizing.cache.nextEntry() }
}

/** Only a direct child is cached: its key is then unique among its siblings, however often the JSX runs. */
function optimizeChildren(
  children: readonly Child[],
  { inner, planChild }: Candidate,
  { cache, isStatic, repeats }: Optimizing,
): ElementPlan['children'] {
  // A copy would lose the namespace that `createElement` gives an SVG element.
  const isCached = (child: Child): boolean =>
    inner === 'hidden' && child.kind === 'element' && isStatic(child) && !(repeats && isSvg(child))
  const areKnown = children.every(isSingle)
  return gatherRuns(children, (child) => !repeats && isCached(child)).map((one) => {
    if (Array.isArray(one))
      return { kind: 'run', nodes: one.map((child) => planChild(child, 'cached')), entry: cache.nextEntry() }
    if (isCached(one))
      return { kind: 'kept', content: planChild(one, 'cached'), entry: cache.nextEntry(), isCopied: repeats }
    return areKnown && one.kind === 'text'
      ? { kind: 'text', text: one, cache: cache.variable() }
      : planChild(one, inner)
  })
}

function makerOf(
  children: readonly Child[],
  { element, exposure }: Candidate,
  { cache }: Optimizing,
): Maker | undefined {
  const areKnown = children.every(isSingle)
  if (!areKnown && !children.every(({ kind }) => kind === 'text' || kind === 'hole')) return undefined
  // `createElement` gives an SVG tree, or a component inside one, its namespace from the root down.
  const method = isSeen(exposure) || isSvg(element) ? 'element' : 'html'
  return { cache: cache.variable(), method, joinsText: !areKnown }
}

export function optimizeElement(candidate: Candidate, context: OptimizingContext): ElementPlan {
  const { element } = candidate
  const children = joinText(flatten(element.children))
  return {
    kind: 'element',
    element,
    data: optimizeData(candidate, context),
    children: optimizeChildren(children, candidate, context.optimizing),
    maker: makerOf(children, candidate, context.optimizing),
  }
}
