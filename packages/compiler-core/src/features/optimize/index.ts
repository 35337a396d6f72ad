// The option `optimize`: reuses the vnodes whose values have not changed.
import type * as t from '@babel/types'
import type { Child, Element, Fragment } from '../../ir/index.js'
import { onlyValue } from '../../ir/queries.js'
import { forEachNode } from '../../ir/visit.js'
import { call, code, literal, passedThrough } from '../../plan/build.js'
import type { Feature, File, Site } from '../../plan/context.js'
import { runtime, vue3Runtime } from '../../plan/helpers.js'
import type { Call, Plan } from '../../plan/tree.js'
import { keyName } from '../../syntax/nodes.js'
import type { CaptureSite } from './captures.js'
import { isTextField, takesDrafts } from './comparable.js'
import { DraftFlow } from './draft-flow.js'
import { helperOf, planDraft } from './draft.js'
import { RolePlanner, type ElementFacts, type DraftRole } from './roles.js'
import { withRuns } from './runs.js'
import { hasFunctionalTag, hasNamedSlots, isInFunctional, isRenderResult, namesOfViews } from './surroundings.js'
import * as vue2 from './vue2.js'
import * as vue3 from './vue3.js'

export function optimize(file: File, earlier: readonly Feature[]): Feature | undefined {
  const { analysis, settings } = file
  // A server never renders twice.
  if (!settings.optimize || settings.ssrModule || file.pragma) return undefined
  const { factsOf } = { vue2, vue3 }[settings.target]
  const isKept = (element: Element): boolean => earlier.some(({ keepsChildren }) => keepsChildren?.(element))
  // By their source. These are noted at the start, since Babel's tree changes.
  const functionals = new Set<t.Node>()
  const renderResults = new Set<t.Node>()
  const isFunctional = ({ source }: Element): boolean => functionals.has(source)

  function note(node: Child): void {
    if (node.kind !== 'element' && node.kind !== 'fragment') return
    if (isRenderResult(node.source, analysis)) renderResults.add(node.source)
    if (node.kind !== 'element' || settings.target !== 'vue2') return
    if (isInFunctional(node.source, analysis) || hasFunctionalTag(node, analysis)) functionals.add(node.source)
  }

  function takes(node: Element | Fragment): boolean {
    if (node.kind === 'element') return takesDrafts(node, settings) && !isKept(node) && !isFunctional(node)
    // Vue 2 has no fragments. On Vue 3, a lone child of one may be slots.
    const isList = (onlyValue(node.children)?.kind ?? 'list') === 'list'
    return settings.target === 'vue3' && isList && renderResults.has(node.source)
  }
  const views = namesOfViews(analysis.tree)
  const withNamedSlots = new Set<t.Node>()
  let flow: DraftFlow
  let roles = new Map<t.Node, DraftRole>()

  function isStaticDraft(plan: Plan): plan is Call {
    const role = plan.kind === 'call' && plan.origin ? roles.get(plan.origin.source) : undefined
    if (role && isTextField(plan.origin as Element)) return false
    // Its only arguments are the site, `h` on Vue 2, and the function.
    const [, values, , ...rest] = role?.kind === 'draft' ? (plan as Call).args : []
    return (
      values?.kind === 'list' && values.items.length === (settings.target === 'vue2' ? 1 : 0) && !rest.some(Boolean)
    )
  }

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
      for (const { root } of analysis.ir.markups.values()) forEachNode(root, note)
      flow = new DraftFlow(analysis, takes, renderResults)
      for (const method of flow.methods) {
        const list = method.object as t.Expression
        const name = keyName(method) === 'map' ? undefined : literal(keyName(method))
        file.changes.push({ kind: 'wrap', node: list, value: call(helperOf('listOf', file), code(list), name) })
      }
    },
    site: assignRoles,
    plan(node, context, next) {
      const plain = next(node)
      const role = node.kind === 'element' || node.kind === 'fragment' ? roles.get(node.source) : undefined
      if (!role || plain.kind !== 'vnode') return plain
      const plan = takes(node as Element) ? withRuns(plain, isStaticDraft) : plain
      if (role.kind === 'draft') return planDraft(plan, role, roles, context)
      if (role.kind === 'inline') return role.isOpen ? passedThrough(plan, helperOf('open', context)) : plan
      const isInSlots = analysis.tree.findAncestor(node.source, (one): one is t.Node => withNamedSlots.has(one))
      const isRoot = settings.target === 'vue3' && renderResults.has(node.source)
      const place = isInSlots || isRoot ? [literal(isInSlots ? 'slots' : 'root')] : []
      if (settings.target === 'vue2') return { ...plan, factory: runtime('anchor'), moreArguments: place }
      return passedThrough(plan, vue3Runtime('anchor'), ...place)
    },
  }
}
