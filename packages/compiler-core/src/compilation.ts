import type * as t from '@babel/types'
import { findDefinitions } from './features/tree-shaking/index.js'
import { DraftFlow } from './features/optimize/draft-flow.js'
import { Analysis, WATCHED_NAMES, type Survey } from './analyze/index.js'
import { check } from './check/index.js'
import { checkLegacyScript } from './features/vue2-syntax/check-script.js'
import { checkSurvey } from './check/script.js'
import type { Edit } from './generate/edit.js'
import { emitExports } from './codegen/exports.js'
import type { HotModule } from './features/hot-reload/generate.js'
import { Output, type Copy } from './generate/output.js'
import { replaceMarkup } from './codegen/structure.js'
import { collectInto, type Diagnostic } from './diagnostics.js'
import { markupsIn } from './ir/visit.js'
import { lower } from './lower/index.js'
import { pragmaOf, type Settings } from './options.js'
import type { FileInput, Verdict } from './plan/context.js'
import { planExports } from './plan/exports.js'
import { Names } from './plan/names.js'
import { nothing } from './syntax/build.js'
import { declaredBy } from './syntax/declarations.js'
import { jsxRootsIn } from './syntax/jsx.js'
import type { Jsx } from './syntax/nodes.js'
import { Tree } from './syntax/tree.js'
import { TARGETS, type Target } from './targets.js'

/** What only a host knows of a file. */
export interface Host {
  /** Gives a name like the hint that the file does not use. */
  readonly uniqueName: (hint: string) => string
  /** Tells this file from the app's others. */
  readonly fileId: () => string
  readonly copy: Copy
  readonly comments: readonly t.Comment[]
  readonly isDevelopment: boolean
  /** If it is to reload itself. */
  readonly hot?: HotModule
}

/** What a host knows of a site at the time that it is compiled, when other tools may have changed the tree. */
export interface SiteHost {
  /** From its parent up to the program. */
  readonly ancestors: () => t.Node[]
  readonly isDeclared: (name: string) => boolean
}

/** One quick walk. `jsxRoots` then says whether there is anything to compile. */
export const readTree = (program: t.Program): Tree => new Tree(program, WATCHED_NAMES)

/**
 * One file on its way through the stages. A host calls `start`, then `compile` for each outermost site, and
 * applies the edits that each call gives. Nothing here changes the tree, and nothing is thrown.
 */
export class Compilation {
  readonly diagnostics: Diagnostic[] = []
  /** With `optimize`, one for each element that has been compiled. */
  readonly verdicts: Verdict[] = []
  readonly report = collectInto(this.diagnostics)
  private readonly compiled = new Set<Jsx>()
  private readonly file: FileInput
  private readonly out: Output
  private readonly target: Target

  constructor(
    readonly tree: Tree,
    settings: Settings,
    private readonly host: Host,
  ) {
    const names = new Names(host.uniqueName, host.fileId)
    const analysis = new Analysis(this.tree, settings)
    const pragma = pragmaOf(host.comments, settings)
    // A hot update must reach every component, and a server never renders twice.
    const reuses = settings.optimize && !settings.hmr && !settings.ssrModule && !pragma
    const flow = reuses ? new DraftFlow(tree, settings) : undefined
    this.file = { analysis, settings, names, pragma, isDevelopment: host.isDevelopment, flow, verdicts: this.verdicts }
    this.out = new Output(settings, names, host.copy)
    this.target = TARGETS[settings.vue](this.file, this.out)
  }

  /** Reads the script around all the JSX that is there now. Gives the edits to that script. */
  start(): Edit[] {
    const { analysis, settings } = this.file
    const surveyed = this.survey(analysis.survey(this.tree.jsxRoots))
    const legacy = analysis.legacyScript()
    checkLegacyScript(legacy, this.report)
    const edits = [
      ...surveyed,
      ...this.target.file(legacy.idioms),
      ...findDefinitions(this.tree, settings.defineComponentName).map((node) =>
        this.out.edit({ kind: 'mark-pure', node }),
      ),
    ]
    const { hot } = this.host
    const plan = planExports(this.file, !!hot)
    return this.hiding(plan ? [...edits, ...emitExports(plan, this.tree.program, hot, this.out)] : edits)
  }

  /** Compiles JSX, or an array of it, as it is now, with all the JSX inside. One that has errors becomes `null`. */
  compile(site: t.Expression, { ancestors, isDeclared }: SiteHost): Edit[] {
    const { analysis, settings } = this.file
    const roots = jsxRootsIn(site)
    for (const root of roots) this.compiled.add(root)
    const unknown = roots.filter((root) => !analysis.knows(root))
    if (unknown.length > 0) this.tree.parents.adopt(site, ancestors())
    this.tree.scopeOf(site).refresh()
    const prepared = unknown.length > 0 ? this.survey(analysis.survey(unknown)) : []

    const markups = markupsIn(lower(site, this.tree, settings, isDeclared))
    const earlier = this.diagnostics.length
    check(markups, analysis, settings, this.diagnostics)
    if (this.diagnostics.slice(earlier).some(({ severity }) => severity === 'error'))
      return markups.map((markup) => this.out.edit(replaceMarkup(markup, nothing())))
    const byNode = new Map(markups.map((markup) => [markup.jsx, markup]))
    return this.hiding([...prepared, ...this.target.site({ markups: byNode, isDeclared })])
  }

  /** Whether all the JSX that the file had at the start has been compiled. */
  isDone(): boolean {
    return this.tree.jsxRoots.every((root) => this.compiled.has(root))
  }

  private survey(survey: Survey): Edit[] {
    checkSurvey(survey, this.file.settings, this.report)
    return this.target.survey(survey)
  }

  /** JSX that is found later must not take the variables of these edits for the user's. */
  private hiding(edits: Edit[]): Edit[] {
    for (const edit of edits) {
      if (edit.kind === 'add-parameter') this.tree.hide(edit.parameter)
      if (edit.kind === 'declare') for (const { identifier } of declaredBy(edit.statement)) this.tree.hide(identifier)
    }
    return edits
  }
}
