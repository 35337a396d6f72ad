// One file, in step with Babel's traversal.
import type { BabelFile, NodePath } from '@babel/core'
import { cloneNode } from '@babel/types'
import type * as t from '@babel/types'
import { build, Compilation, findSuspension, isJsx, isSite, withoutIgnored } from '@hewn/compiler-core'
import type { Diagnostic, Edit, HotSummary, Reuse, Settings, Tree } from '@hewn/compiler-core'
import { TypeProject } from '@hewn/compiler-core/features/typed-props/project'
import { isBoundToClass } from './classes.js'
import { isTooDeep } from './depth.js'
import { Editor } from './editor.js'
import type { Neighbours } from './neighbours.js'
import { OnDemandImports } from './on-demand.js'
import { findOutermost, pathInPlaceOf } from './paths.js'
import { RECORDED, UNRECORDED, type References } from './references.js'
import { isDeclared, unshadowTags } from './tag-variables.js'

/** As a function, an arrow has a block and a `return` too. */
const LEVELS_OF_FUNCTION = 3

export interface Config {
  readonly settings: Settings
  readonly isDevelopment: boolean
}

/** Babel cannot tell whether webpack builds for production. */
const withFallback = (edit: Edit): Edit =>
  edit.kind === 'replace' && edit.onlyIf
    ? { ...edit, replacement: build.conditional(edit.onlyIf, edit.replacement, cloneNode(edit.node as t.Expression)) }
    : edit

export class FilePass {
  private readonly compilation: Compilation
  private readonly references: References
  private readonly editor: Editor
  readonly onDemand: OnDemandImports
  readonly project: TypeProject
  /** Whether each site is still as it was at the start. */
  private isUntouched = false
  /** The edits that `finish` has to know of, although they have been applied. */
  private readonly applied: Edit[] = []
  private readonly isHot: boolean

  constructor(
    private readonly file: BabelFile,
    private readonly tree: Tree,
    private readonly neighbours: Neighbours,
    { settings, isDevelopment }: Config,
  ) {
    const { path: program, ast, code = '', opts } = file
    const filename = opts.filename ?? ''
    this.project = new TypeProject(filename)
    this.compilation = new Compilation(tree, settings, {
      comments: ast.comments ?? [],
      uniqueName: (hint) => program.scope.generateUid(hint),
      code,
      filename,
      copy: (node) => this.editor.copy(node),
      isDevelopment,
      project: this.project,
    })
    this.isHot = !!settings.hmr
    this.references = neighbours.isAlone ? UNRECORDED : RECORDED
    this.editor = new Editor(program, filename, this.references)
    this.onDemand = new OnDemandImports(program)
  }

  get diagnostics(): readonly Diagnostic[] {
    return withoutIgnored(this.compilation.diagnostics, this.file.code ?? '')
  }

  get reuse(): Reuse[] {
    return this.compilation.reuse
  }

  get hot(): HotSummary | undefined {
    return this.compilation.hot
  }

  /** Prepares the script around the JSX, while it is still as the user wrote it. Gives any new statements. */
  start(): NodePath[] {
    const edits = this.compilation.start()
    this.applied.push(...edits.filter(({ node }) => node.type === 'Program'))
    this.isUntouched =
      this.neighbours.isAlone &&
      !this.editor.hasCopiedJsx &&
      !edits.some(({ node }) => this.tree.findAncestor(node, isJsx))
    return this.editor.changeScript(edits, this.file.path, this.ancestorsOf(edits.map(({ node }) => node)))
  }

  /** Shields the sites that other plugins would spoil before the traversal reaches them. */
  protectSites(): void {
    const { compilesBlockScoping, compilesClasses } = this.neighbours
    if (!compilesBlockScoping && !compilesClasses) return
    for (const site of findOutermost(this.file.path, isSite)) {
      const around = site.findParent((path) => path.isLoop() || path.isFunction())
      // Block scoping looks for closures on entering a loop, and the code of a site may have some.
      const isInLoop = compilesBlockScoping && !!around?.isLoop()
      if ((compilesClasses && isBoundToClass(site)) || (isInLoop && findSuspension(site.node)))
        this.compileInPlace(site)
      else if (isInLoop) this.editor.wrap(site, build.call(build.arrow([], site.node as t.Expression)))
    }
  }

  /** Compiles all the JSX that is left, with no regard for the traversal. */
  compileRest(): void {
    if (this.compilation.isDone()) return
    for (const site of findOutermost(this.file.path, isSite)) this.compileInPlace(site)
  }

  /** As `start` and `compileRest`, for a tree that nothing else has touched. */
  compileAll(): void {
    const onTheWay = this.ancestorsOf(this.tree.jsxRoots)
    this.start()
    // What `start` has put around the JSX has no position.
    const leadsToJsx = (node: t.Node): boolean => onTheWay.has(node) || node.start == null
    for (const site of findOutermost(this.file.path, isSite, leadsToJsx)) this.compileInPlace(site)
    this.finish()
    if (this.hot && !this.neighbours.isAlone) this.onDemand.expose(this.file.path, true)
  }

  /** JSX that has not been compiled by now counts as script to hot reload. */
  finish(): void {
    if (!this.isHot) return
    const compiled = this.tree.jsxRoots.filter((node: t.Node) => !isJsx(node))
    const replaced = compiled.map((node): Edit => ({ kind: 'replace', node, replacement: { ...node }, helpers: [] }))
    const edits = this.compilation.finish([...this.applied, ...replaced]).map(withFallback)
    if (edits.length > 0) this.editor.changeScript(edits, this.file.path)
  }

  /** Compiles the site that the traversal is leaving, and has it visit the result. */
  compileOnExit(site: NodePath): void {
    const items = site.isArrayExpression() ? site.node.elements.filter((item) => item && isJsx(item)) : undefined
    const { added, wrapper } = this.applyCompiled(site)
    for (const statement of added) site.requeue(statement)
    // A new node tells the other visitors of JSX that this one is gone.
    if (wrapper || !items) site.replaceWith(wrapper ?? { ...site.node })
    else site.requeue()
    this.references.generated(site)
  }

  /** With the nodes themselves. */
  private ancestorsOf(nodes: readonly t.Node[]): Set<t.Node> {
    const all = new Set<t.Node>()
    for (const start of nodes) {
      for (let node: t.Node | undefined = start; node && !all.has(node); node = this.tree.parentOf(node)) all.add(node)
    }
    return all
  }

  private compileInPlace(site: NodePath): void {
    const { wrapper } = this.applyCompiled(site)
    if (wrapper) this.editor.wrap(site, wrapper)
    else this.references.generated(pathInPlaceOf(site))
  }

  private applyCompiled(site: NodePath): { added: NodePath[]; wrapper: t.Expression | undefined } {
    const node = site.node as t.Expression
    if (this.neighbours.namesFunctions) unshadowTags(site)
    const changed = {
      ancestors: () => site.getAncestry().flatMap((path) => (path === site ? [] : path.node)),
      isDeclared: (name: string) => isDeclared(name, site),
    }
    const edits = this.compilation.compile(node, this.isUntouched ? undefined : changed)
    const added = this.editor.changeScript(edits, site)
    this.editor.replaceJsx(edits, node)
    this.refuseIfTooDeep(site)
    if (!this.neighbours.isAlone) this.onDemand.expose(site)
    const enclosing = edits.find((edit) => edit.kind === 'wrap' && edit.node === node)
    return { added, wrapper: enclosing?.kind === 'wrap' ? (enclosing.wrapper as t.Expression) : undefined }
  }

  private refuseIfTooDeep(site: NodePath): void {
    const arrowLevels = this.neighbours.compilesArrows ? LEVELS_OF_FUNCTION : 1
    if (!isTooDeep(site.node, site.getAncestry().length - 1, arrowLevels)) return
    this.compilation.report({ ...site.node }, 'nesting-too-deep', 'Elements and the code between them')
    this.editor.replaceJsx([{ kind: 'replace', node: site.node, replacement: build.nothing(), helpers: [] }], site.node)
  }
}
