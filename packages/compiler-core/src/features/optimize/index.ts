// The option `optimize`: reuses the vnodes whose values have not changed.
import type * as t from '@babel/types'
import type { Child, Element, Fragment } from '../../ir/index.js'
import { forEachNode } from '../../ir/visit.js'
import { passedThrough } from '../../plan/build.js'
import type { Feature, File, Site } from '../../plan/context.js'
import { runtime, vue3Runtime } from '../../plan/helpers.js'
import type { CaptureSite } from './captures.js'
import { takesDrafts } from './comparable.js'
import { DraftFlow } from './draft-flow.js'
import { helperOf, planDraft } from './draft.js'
import { RolePlanner, type ElementFacts, type DraftRole } from './roles.js'
import * as vue2 from './vue2.js'
import * as vue3 from './vue3.js'

export function optimize(file: File, earlier: readonly Feature[]): Feature | undefined {
  const { analysis, settings } = file
  // A server never renders twice.
  if (!settings.optimize || settings.ssrModule || file.pragma) return undefined
  const { factsOf } = { vue2, vue3 }[settings.target]
  const isKept = (node: Element | Fragment): boolean =>
    node.kind === 'element' && earlier.some(({ keepsChildren }) => keepsChildren?.(node))
  const takes = (node: Element | Fragment): boolean => takesDrafts(node, settings) && !isKept(node)
  const flow = new DraftFlow(analysis, takes)
  let roles = new Map<t.Node, DraftRole>()

  function assignRoles(site: Site): void {
    const sites = new Map<Child, CaptureSite>()
    for (const { jsx, root } of site.markups.values()) {
      const at = { ...site, ...analysis.around(jsx), tree: analysis.tree, settings }
      forEachNode(root, (node) => sites.set(node, at))
    }
    const describe = (element: Element): ElementFacts => ({
      ...factsOf(element, sites.get(element) as CaptureSite),
      ...(isKept(element) && { ownReason: 'memo' }),
    })
    const planner = new RolePlanner(file, flow, takes, describe)
    for (const markup of site.markups.values()) planner.plan(markup)
    roles = planner.roles
  }

  return {
    site: assignRoles,
    plan(node, context, next) {
      const plan = next(node)
      const role = node.kind === 'element' || node.kind === 'fragment' ? roles.get(node.source) : undefined
      if (!role || plan.kind !== 'vnode') return plan
      if (role.kind === 'draft') return planDraft(plan, role, roles, context)
      if (role.kind === 'inline') return role.isOpen ? passedThrough(plan, helperOf('open', context)) : plan
      if (settings.target === 'vue2') return { ...plan, factory: runtime('anchor') }
      return passedThrough(plan, vue3Runtime(node.kind === 'fragment' ? 'fragmentAnchor' : 'anchor'))
    },
  }
}
