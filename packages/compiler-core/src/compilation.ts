import type * as t from '@babel/types'
import { Analysis } from './analyze/index.js'
import { check } from './check/index.js'
import type { Rule } from './check/rule.js'
import { checkVaporScript } from './check/vapor.js'
import { collectInto, type Diagnostic } from './diagnostics.js'
import { FEATURES, type GeneratingFeature } from './features/index.js'
import type { TypeProject } from './features/typed-props/project.js'
import type { Edit } from './generate/edit.js'
import type { TargetGenerator } from './generate/generator.js'
import { generateChanges, generateJsx } from './generate/index.js'
import { Output, type Copy } from './generate/output.js'
import { markupsIn } from './ir/visit.js'
import { byJsx } from './lower/file.js'
import { lower } from './lower/index.js'
import { pragmaOf, type Settings } from './options.js'
import { literal } from './plan/build.js'
import type { File, HotSummary, Reuse, TargetPlanner } from './plan/context.js'
import { Names } from './plan/names.js'
import { planSite } from './plan/site.js'
import type { JsxPlan } from './plan/tree.js'
import { jsxRootsIn } from './syntax/jsx.js'
import type { Jsx } from './syntax/nodes.js'
import { declaredBy } from './syntax/declarations.js'
import { Tree } from './syntax/tree.js'
import { createVaporPlanner, TARGETS } from './targets/index.js'

/** What the Babel plugin or the text transform knows of a file. */
export interface Input extends Pick<File, 'code' | 'filename' | 'isDevelopment'> {
  readonly comments: readonly t.Comment[]
  /** Gives a name like the hint that the file does not use. */
  readonly uniqueName: (hint: string) => string
  readonly copy: Copy
  /** With none, no props are read from types. */
  readonly project?: TypeProject
}

/** For a site that may have changed since the start, as it does when other Babel plugins rewrite it. */
export interface ChangedSite {
  /** From its parent up to the program. */
  readonly ancestors: () => t.Node[]
  /** Whether another tool has made a variable of this name. */
  readonly isDeclared: (name: string) => boolean
}

/** One quick walk. `jsxRoots` then says whether there is anything to compile. Every file is asked about `h`. */
export const readTree = (program: t.Program): Tree => new Tree(program, ['h'])

/**
 * One file on its way through the stages. Call `start`, then `compile` for each outermost site, then `finish`, and
 * apply the edits that each call gives. Nothing here changes the tree, and nothing is thrown.
 */
export class Compilation {
  readonly diagnostics: Diagnostic[] = []
  /** With `optimize`, an entry for each element that has been compiled. */
  readonly reuse: Reuse[] = []
  readonly report = collectInto(this.diagnostics)
  private readonly compiled = new Set<Jsx>()
  private readonly file: File
  private readonly out: Output
  private readonly planner: TargetPlanner
  private readonly vaporPlanner: TargetPlanner
  private readonly generator: TargetGenerator
  private readonly features: GeneratingFeature[] = []
  private readonly rules: Rule[] = []

  constructor(
    readonly tree: Tree,
    settings: Settings,
    { code, filename, isDevelopment, comments, uniqueName, copy, project }: Input,
  ) {
    const { report, reuse } = this
    const names = new Names(uniqueName, code || filename, settings.hmr ? filename : undefined)
    const analysis = new Analysis(tree, settings, code)
    const pragma = pragmaOf(comments, settings)
    this.file = { code, filename, isDevelopment, pragma, settings, analysis, names, report, reuse, changes: [] }
    this.out = new Output(settings, names, copy)
    this.planner = TARGETS[settings.target].createPlanner(this.file)
    this.vaporPlanner = createVaporPlanner(this.file)
    this.generator = TARGETS[settings.target].generator
    for (const create of FEATURES) {
      const feature = create(this.file, this.features, project)
      if (feature) this.features.push(feature)
      if (feature?.check) this.rules.push(feature.check)
    }
  }

  /** Reads the script around all the JSX that is there now. Gives the edits to that script. */
  start(): Edit[] {
    this.survey(this.tree.jsxRoots)
    checkVaporScript(this.file.analysis, this.report)
    for (const one of [this.planner, ...this.features, this.vaporPlanner]) one.script?.()
    generateChanges(this.file.changes.splice(0), this.generator, this.out)
    return this.takeEdits()
  }

  /** Compiles JSX, or an array of it, with all the JSX inside. */
  compile(site: t.Expression, changed?: ChangedSite): Edit[] {
    const plans = this.plan(site, changed)
    generateChanges(this.file.changes.splice(0), this.generator, this.out)
    generateJsx(plans, this.generator, this.out)
    return this.takeEdits()
  }

  /** Takes the edits so far, or any that stand for what has been applied. Gives those that come after them. */
  finish(edits: readonly Edit[]): Edit[] {
    for (const feature of this.features) feature.finish?.(edits, this.out)
    return this.out.takeEdits()
  }

  get hot(): HotSummary | undefined {
    return this.file.hot
  }

  /** The plans of the outermost JSX in a site. In a site that has errors, each is `null`. */
  plan(site: t.Expression, changed?: ChangedSite): JsxPlan[] {
    const { tree, file, features, diagnostics } = this
    const { analysis, settings } = file
    if (changed) this.catchUp(site, changed)
    const value = changed ? lower(site, tree, settings, changed.isDeclared) : analysis.ir.ofSite(site)
    const markups = markupsIn(value)
    for (const { jsx, joined } of markups) for (const root of [jsx, ...joined]) this.compiled.add(root)
    const earlier = diagnostics.length
    check(markups, analysis, this.rules, diagnostics)
    if (diagnostics.slice(earlier).some(({ severity }) => severity === 'error'))
      return markups.map((markup) => ({ markup, value: literal(null) }))
    const isDeclared = changed?.isDeclared ?? (() => false)
    return planSite(
      value,
      { markups: byJsx(markups), mayHaveChanged: !!changed, isDeclared },
      file,
      ({ vapor }) =>
        vapor
          ? { target: this.vaporPlanner, features: features.filter(({ suitsVapor }) => suitsVapor) }
          : { target: this.planner, features },
      features,
    )
  }

  /** Whether all the JSX that the file had at the start has been compiled. */
  isDone(): boolean {
    return this.tree.jsxRoots.every((root) => this.compiled.has(root))
  }

  /** Learns of the variables and the JSX that other tools have made. */
  private catchUp(site: t.Expression, { ancestors }: ChangedSite): void {
    const unknown = jsxRootsIn(site).filter((root) => !this.file.analysis.knows(root))
    if (unknown.length > 0) this.tree.parents.adopt(site, ancestors())
    this.tree.scopeOf(site).refresh()
    if (unknown.length > 0) this.survey(unknown)
  }

  private survey(roots: readonly Jsx[]): void {
    const survey = this.file.analysis.survey(roots)
    for (const one of [this.planner, ...this.features]) one.survey?.(survey)
  }

  /** JSX that is found later must not take the variables of these edits for the user's. */
  private takeEdits(): Edit[] {
    const edits = this.out.takeEdits()
    for (const edit of edits) {
      if (edit.kind === 'add-parameter') this.tree.hide(edit.parameter)
      if (edit.kind === 'declare') for (const { identifier } of declaredBy(edit.statement)) this.tree.hide(identifier)
    }
    return edits
  }
}
