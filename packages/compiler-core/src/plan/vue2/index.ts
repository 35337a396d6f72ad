import type * as t from '@babel/types'
import type { Survey } from '../../analyze/index.js'
import { compositionSource } from '../../options.js'
import type { FileInput, SiteInput, SitePlan } from '../context.js'
import { planReuse } from '../../features/optimize/roles.js'
import { planFunctional } from '../script.js'
import type { Change, RootPlan } from './decisions.js'
import { planNode } from './element.js'
import { HPlanner } from './h.js'
import { natureOf } from './reuse.js'
import { planView } from './view.js'

/** The decisions for one file. */
export class Vue2Planner {
  private readonly h: HPlanner
  private readonly withInstance = new Set<t.Function>()

  constructor(private readonly file: FileInput) {
    this.h = new HPlanner(file)
  }

  planFile(): Change[] {
    const { settings, analysis } = this.file
    // With `compositionAPI`, `@vue/babel-preset-jsx` imports `h` for the whole file, and any code may call it.
    const importsH = settings.injectH && settings.compositionAPI && analysis.usesFreeH()
    return importsH ? [{ kind: 'import-h', module: compositionSource(settings) ?? 'vue' }] : []
  }

  planSurvey(survey: Survey): Change[] {
    return [
      ...this.h.declare(survey),
      ...survey.components.map((one) => planFunctional(one, this.file)),
      ...survey.views.flatMap((one) => planView(one, this.file)),
    ]
  }

  planSite(site: SiteInput): SitePlan<RootPlan, Change> {
    const { analysis, settings, names } = this.file
    const changes: Change[] = []
    const roles = planReuse(this.file, site, natureOf)
    const roots = [...site.markups.values()].map((markup): RootPlan => {
      const { owner, method, isDetachable } = analysis.around(markup.jsx)
      const h = this.h.lookup(owner)
      const instance = (): string | undefined => method && this.instanceIn(method, changes)
      const converter = (): string | undefined => (isDetachable ? undefined : instance())
      const node = planNode(markup.root, { settings, names, memos: analysis.memos, roles, instance, converter })
      return { markup, h, node }
    })
    return { roots, changes }
  }

  /** A variable, since another tool may already have turned the arrows around the JSX into functions. */
  private instanceIn(fn: t.Function, changes: Change[]): string {
    const name = this.file.names.local('self')
    if (!this.withInstance.has(fn)) changes.push({ kind: 'declare-instance', fn, name })
    this.withInstance.add(fn)
    return name
  }
}
