// Plans a site as one tree, from its outermost JSX down.
import type * as t from '@babel/types'
import type { Surroundings } from '../analyze/index.js'
import type { Child, Markup, Value } from '../ir/index.js'
import { outermostMarkups } from '../ir/visit.js'
import { isJsx } from '../syntax/nodes.js'
import { walk } from '../syntax/walk.js'
import { code } from './build.js'
import type { Context, Feature, File, Site, TargetPlanner } from './context.js'
import type { Expression, JsxPlan, Plan } from './tree.js'

function planNode(node: Child, target: TargetPlanner, context: Context, key: string | undefined, count: number): Plan {
  const feature = context.features[count - 1]
  if (!feature) return target.planNode(node, context, key)
  if (!feature.plan) return planNode(node, target, context, key, count - 1)
  return feature.plan(node, context, (changed) => planNode(changed, target, context, key, count - 1))
}

export function planSite(
  value: Value,
  site: Site,
  { settings, analysis, names }: File,
  plannersFor: (around: Surroundings) => { target: TargetPlanner; features: readonly Feature[] },
  allFeatures: readonly Feature[],
): JsxPlan[] {
  const planned = new Map<Markup, JsxPlan>()

  function jsxIn(root: t.Node): JsxPlan[] {
    const found: JsxPlan[] = []
    walk(root, (node) => {
      // The later branches of a chain in an array are planned with the first.
      const markup = site.markups.get(node)
      if (markup) found.push(planMarkup(markup))
      return !isJsx(node)
    })
    return found
  }

  function expression(given: Value | t.Expression): Expression {
    if ('type' in given) return code(given, 'code', site.markups.size > 1 ? jsxIn(given) : [])
    return code(given.node, given.kind, outermostMarkups(given).map(planMarkup))
  }

  function planMarkup(markup: Markup): JsxPlan {
    const known = planned.get(markup)
    if (known) return known
    const around = analysis.around(markup.jsx)
    const { target, features } = plannersFor(around)
    const plan: Context['plan'] = (node, key) => planNode(node, target, context, key, features.length)
    const { h, instance } = target.factoryOf(around)
    const context: Context = { settings, analysis, names, around, features, plan, expression, h, instance }
    const jsxPlan = { markup, value: target.planRoot(markup, context) }
    planned.set(markup, jsxPlan)
    return jsxPlan
  }

  for (const feature of allFeatures) feature.site?.(site)
  return outermostMarkups(value).map(planMarkup)
}
