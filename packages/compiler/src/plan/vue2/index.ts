import type * as t from '@babel/types'
import { createStaticTest } from '../../analyze/constant.js'
import type { Survey } from '../../analyze/index.js'
import type { Placement } from '../../analyze/placement.js'
import type { Markup } from '../../ir/index.js'
import { compositionSource } from '../../options.js'
import { Caches } from '../cache.js'
import { slotSite, type FileInput, type SiteInput, type SitePlan } from '../context.js'
import { planPassages } from '../places.js'
import { planFunctional } from '../script.js'
import { isReserved } from './children.js'
import type { Exposure, Optimizing } from './context.js'
import type { Change, Lookup, RootPlan } from './decisions.js'
import { planNode } from './element.js'
import { HPlanner } from './h.js'

function exposureOf(placement: Placement | undefined): Exposure {
  if (!placement) return 'open'
  return placement.mayBeRoot ? 'root' : 'hidden'
}

/** The decisions for one file. */
export class Vue2Planner {
  private readonly h: HPlanner
  private readonly caches = new Caches()
  private readonly isStatic = createStaticTest(isReserved)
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
      ...planPassages(survey, this.file.names),
      ...survey.components.map((one) => planFunctional(one, this.file)),
    ]
  }

  planSite(site: SiteInput): SitePlan<RootPlan, Change> {
    const { analysis, settings, names } = this.file
    const changes: Change[] = []
    const roots = [...site.markups.values()].map((markup): RootPlan => {
      const { owner, method, isDetachable, rendering } = analysis.around(markup.jsx)
      const h = this.h.lookup(owner)
      const optimizing = this.optimizing(markup, site, h, changes)
      const instance = (): string | undefined => method && this.instanceIn(method, changes)
      const converter = (): string | undefined => (isDetachable ? undefined : instance())
      const exposure = optimizing ? exposureOf(rendering?.placement) : 'open'
      return {
        markup,
        h,
        node: planNode(
          markup.root,
          { settings, names, memos: analysis.memos, instance, converter, optimizing },
          exposure,
        ),
      }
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

  private optimizing({ jsx }: Markup, site: SiteInput, h: Lookup, changes: Change[]): Optimizing | undefined {
    const { analysis, names } = this.file
    const { rendering, scope } = analysis.around(jsx)
    if (!rendering?.sharesH) return undefined
    const { fn, setup } = rendering.render
    const instance = setup ? 'current' : 'this'
    const cache = this.caches.of(
      fn,
      () => names.local('make'),
      (name) => changes.push({ kind: 'declare-optimizer', fn, name, h, instance, place: names.nextSite() }),
    )
    const repeats = !!rendering.placement?.repeats
    return { cache, slotSite: slotSite(this.file, site, scope, rendering), isStatic: this.isStatic, repeats }
  }
}
