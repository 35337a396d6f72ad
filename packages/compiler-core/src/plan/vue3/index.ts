import type { Timing } from '../../analyze/eager.js'
import { needsFragment } from '../../analyze/own-list.js'
import { listTakerOf, mayHoldName } from '../../analyze/tags.js'
import type { Jsx } from '../../syntax/nodes.js'
import type { FileInput, SiteInput } from '../context.js'
import { planReuse } from '../../features/optimize/roles.js'
import type { Context } from './context.js'
import type { RootPlan } from './decisions.js'
import { planNode, planRoot } from './element.js'
import { natureOf } from './reuse.js'

export function planSite(file: FileInput, site: SiteInput): RootPlan[] {
  const { analysis, settings, names } = file
  const timingAt = (jsx: Jsx): Timing => analysis.around(jsx).timing as Timing
  const roles = planReuse(file, site, (element, at) => natureOf(element, at, timingAt(at.jsx)))
  return [...site.markups.values()].map((markup) => {
    const context: Context = {
      settings,
      names,
      memos: analysis.memos,
      roles,
      timing: timingAt(markup.jsx),
      listTakerOf: (element) => listTakerOf(element, analysis.around(markup.jsx).scope, analysis.tree),
      mayHoldName: (element) => mayHoldName(element, analysis.around(markup.jsx).scope, analysis.tree),
      planAll: (children) => children.map((child) => planNode(child, context)),
    }
    return { markup, node: planRoot(markup, needsFragment(markup, analysis.tree), context) }
  })
}
