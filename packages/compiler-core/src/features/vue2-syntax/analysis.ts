import type * as t from '@babel/types'
import type { Analysis, Survey } from '../../analyze/index.js'
import type { Rule } from '../../check/rule.js'
import { checkLegacyElement } from './check-element.js'
import { OwnMembers } from './own-members.js'
import { readLegacyScript, type LegacyScript } from './read-script.js'
import { Renderers, type Rendering } from './rendering.js'
import { checkRouterView, routerViewMentions } from './router-view.js'
import type { Script } from './script.js'

/** The facts about a Vue 2 file that is to run on Vue 3. */
export class LegacyAnalysis {
  private readonly script: Script
  private readonly renderers: Renderers
  private readonly renderings = new Map<t.Node, Rendering>()
  private readonly routerViews = new Set<t.Node>()

  constructor({ tree, ir, roles, functionals }: Analysis) {
    this.script = { tree, ir, roles, members: new OwnMembers(tree), isFunctional: (fn) => functionals.has(fn) }
    this.renderers = new Renderers(this.script)
  }

  survey({ roots }: Survey): void {
    const { ir, tree } = this.script
    for (const root of roots) this.renderings.set(root, this.renderers.at(root))
    for (const markup of roots.flatMap((root) => ir.markups.get(root) ?? []))
      for (const mention of routerViewMentions(markup, tree)) this.routerViews.add(mention)
  }

  /** After the first survey. */
  readScript(): LegacyScript {
    return readLegacyScript(this.script, this.renderers)
  }

  readonly check: Rule = (element, context) => {
    checkLegacyElement(element, this.renderings.get(context.around.jsx) as Rendering, context)
    checkRouterView(element, this.routerViews, context.report)
  }
}
