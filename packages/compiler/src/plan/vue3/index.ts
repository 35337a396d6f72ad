import type * as t from '@babel/types'
import { createStaticTest } from '../../analyze/constant.js'
import type { Timing } from '../../analyze/eager.js'
import type { Rendering } from '../../analyze/index.js'
import { listTakerOf } from '../../analyze/tags.js'
import type { Child, Markup } from '../../ir/index.js'
import { Caches } from '../cache.js'
import { slotSite, type FileInput, type SiteInput, type SitePlan } from '../context.js'
import type { Context, Exposure, Optimizing } from './context.js'
import type { Change, RootPlan } from './decisions.js'
import { planNode } from './element.js'
import { isLegacy } from './legacy.js'

/** The decisions for the JSX of one file. */
export class Vue3Planner {
  private readonly caches = new Caches()
  private readonly isStatic: (child: Child) => boolean

  constructor(private readonly file: FileInput) {
    this.isStatic = createStaticTest((element) => !isLegacy(element, file.settings))
  }

  planSite(site: SiteInput): SitePlan<RootPlan, Change> {
    const { analysis, names, pragma } = this.file
    const changes: Change[] = []
    const anchoredRows = new Set<t.Node>()

    const optimizingIn = ({ jsx }: Markup, rendering: Rendering): Optimizing => {
      const { fn } = rendering.render
      const cache = this.caches.of(
        fn,
        () => names.local('cache'),
        (name) => changes.push({ kind: 'declare-cache', fn, name, place: names.nextSite() }),
      )
      const slots = slotSite(this.file, site, analysis.around(jsx).scope, rendering)
      return { cache, slotSite: slots, isStatic: this.isStatic, anchoredRows }
    }

    const roots = [...site.markups.values()].map((markup): RootPlan => {
      const { jsx } = markup
      const { rendering } = analysis.around(jsx)
      if (pragma || !rendering?.render.isSure || !rendering.placement)
        return { markup, node: this.planRoot(markup, 'open') }
      const isAnchored = anchoredRows.has(jsx) || rendering.render.onlyResult === jsx
      return { markup, node: this.planRoot(markup, isAnchored ? 'anchored' : 'loose', optimizingIn(markup, rendering)) }
    })
    return { roots, changes }
  }

  private planRoot({ jsx, root }: Markup, exposure: Exposure, optimizing?: Optimizing): RootPlan['node'] {
    const { analysis, settings, names } = this.file
    const { scope, timing } = analysis.around(jsx)
    const context: Context = {
      settings,
      names,
      memos: analysis.memos,
      optimizing,
      timing: timing as Timing,
      listTakerOf: (element) => listTakerOf(element, scope, analysis.tree),
      plan: (child, position) => planNode(child, context, position),
    }
    return context.plan(root, { exposure, isRoot: true })
  }
}
