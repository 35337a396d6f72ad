// The option `optimize`: reuses the vnodes whose values have not changed.
import type * as t from '@babel/types'
import type { Child, Element } from '../../ir/index.js'
import { forEachNode } from '../../ir/visit.js'
import { call, code, literal, passedThrough } from '../../plan/build.js'
import type { Feature, File, Site } from '../../plan/context.js'
import { runtime, vue3Runtime } from '../../plan/helpers.js'
import { keyName } from '../../syntax/nodes.js'
import type { CaptureSite } from './captures.js'
import { takesDrafts } from './comparable.js'
import { DraftFlow } from './draft-flow.js'
import { helperOf, planDraft } from './draft.js'
import { RolePlanner, type ElementFacts, type DraftRole } from './roles.js'
import { hasNamedSlots, isInFunctional, namesOfViews } from './surroundings.js'
import * as vue2 from './vue2.js'
import * as vue3 from './vue3.js'

export function optimize(file: File, earlier: readonly Feature[]): Feature | undefined {
  const { analysis, settings } = file
  // A server never renders twice.
  if (!settings.optimize || settings.ssrModule || file.pragma) return undefined
  const { factsOf } = { vue2, vue3 }[settings.target]
  const isKept = (element: Element): boolean => earlier.some(({ keepsChildren }) => keepsChildren?.(element))
  const isFunctional = ({ source }: Element): boolean => settings.target === 'vue2' && isInFunctional(source, analysis)
  const takes = (element: Element): boolean =>
    takesDrafts(element, settings) && !isKept(element) && !isFunctional(element)
  const views = namesOfViews(analysis.tree)
  const withNamedSlots = new Set<t.Node>()
  let flow: DraftFlow
  let roles = new Map<t.Node, DraftRole>()

  function assignRoles(site: Site): void {
    const sites = new Map<Child, CaptureSite>()
    for (const { jsx, root } of site.markups.values()) {
      const at = { ...site, ...analysis.around(jsx), tree: analysis.tree, settings }
      forEachNode(root, (node) => {
        sites.set(node, at)
        if (node.kind === 'element' && hasNamedSlots(node)) withNamedSlots.add(node.source)
      })
    }
    const describe = (element: Element): ElementFacts => ({
      ...factsOf(element, sites.get(element) as CaptureSite),
      ...(isKept(element) && { ownReason: 'memo' }),
      ...(isFunctional(element) && { ownReason: 'functional' }),
    })
    const planner = new RolePlanner(file, flow, takes, views, describe)
    for (const markup of site.markups.values()) planner.plan(markup)
    roles = planner.roles
  }

  return {
    script() {
      flow = new DraftFlow(analysis, takes)
      for (const method of flow.methods) {
        const list = method.object as t.Expression
        const name = keyName(method) === 'map' ? undefined : literal(keyName(method))
        file.changes.push({ kind: 'wrap', node: list, value: call(helperOf('listOf', file), code(list), name) })
      }
    },
    site: assignRoles,
    plan(node, context, next) {
      const plan = next(node)
      const role = node.kind === 'element' ? roles.get(node.source) : undefined
      if (!role || plan.kind !== 'vnode') return plan
      if (role.kind === 'draft') return planDraft(plan, role, roles, context)
      if (role.kind === 'inline') return role.isOpen ? passedThrough(plan, helperOf('open', context)) : plan
      const isInSlots = analysis.tree.findAncestor(node.source, (one): one is t.Node => withNamedSlots.has(one))
      const flag = isInSlots ? [literal(true)] : []
      if (settings.target === 'vue2') return { ...plan, factory: runtime('anchor'), moreArguments: flag }
      return passedThrough(plan, vue3Runtime('anchor'), ...flag)
    },
  }
}
