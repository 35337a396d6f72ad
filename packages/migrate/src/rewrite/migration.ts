import type * as t from '@babel/types'
import type { LegacyFile } from '../file.js'
import type { LegacyScript } from '@hewn/compiler-core/features/vue2-syntax/read-script'
import { collectInto, type Diagnostic } from '@hewn/compiler-core/diagnostics'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import type { Project } from '../project/index.js'
import type { Module } from '../project/modules.js'
import type { Value } from '../project/values.js'
import type { Code } from './code.js'
import { findHelper, helperCode, type HelperName } from './helpers.js'
import { VueImports } from './imports.js'
import { Layout } from './layout.js'
import { Refusal, Reported } from './reasons.js'
import { Rewriter, spanOf, type Rewritten, type Span } from './rewriter.js'

/** One file that is being rewritten. */
export class Migration {
  readonly layout: Layout
  readonly script: LegacyScript
  readonly file: LegacyFile
  readonly tree: Tree
  readonly imports: VueImports
  /** The expressions that are rewritten to give flat props. */
  readonly flat = new Set<t.Node>()
  readonly diagnostics: Diagnostic[] = []
  readonly report = collectInto(this.diagnostics)
  /** The places that have been rewritten. */
  readonly rewritten = new Set<t.Node>()
  private readonly rewriter: Rewriter
  private readonly postponed: (() => void)[] = []
  private readonly left = new Set<t.Node>()
  private readonly helpers = new Map<HelperName, string>()

  constructor(
    readonly module: Module,
    readonly project: Project,
  ) {
    this.layout = new Layout(module.source, module.language.startsWith('ts'))
    this.file = module.file
    this.tree = module.tree
    this.script = module.script
    this.rewriter = new Rewriter(module.source.text)
    this.imports = new VueImports(module.tree, this.layout)
  }

  at<Node extends t.Node>(node: Node): Value<Node> {
    return { node, module: this.module }
  }

  write(span: Span, code: Code): void {
    const parts = code.map((part) => {
      if (typeof part === 'string' || 'start' in part) return part
      return 'vue' in part ? this.imports.localName(part.vue) : this.helperName(part.helper)
    })
    this.rewriter.replace(span, parts)
  }

  /** A function is hoisted, so it can stand at the end, out of the way. */
  private helperName(helper: HelperName): string {
    let name = this.helpers.get(helper) ?? findHelper(helper, this.module)
    if (!name) {
      for (let count = 1; !name || this.tree.parents.named(name).length > 0; count++)
        name = count > 1 ? `${helper}${count}` : helper
      const end = this.layout.text.trimEnd().length
      this.write({ start: end, end }, helperCode(helper, name, this.layout))
    }
    this.helpers.set(helper, name)
    return name
  }

  /** `place` is what counts as rewritten by this. */
  replace(place: t.Node, span: Span, code: Code): void {
    this.write(span, code)
    this.rewritten.add(place)
  }

  /** For the value of a shorthand property, once that has been replaced. */
  addKey(value: t.Node, key: string): void {
    this.rewriter.addKey(spanOf(value), key)
  }

  remove(span: Span, leaving = ''): void {
    this.rewriter.remove(span, leaving)
  }

  leave({ node, reason, message }: Refusal): void {
    this.left.add(node)
    this.report(node, reason === 'hewn-only' ? 'hewn-only' : 'not-migrated', message)
  }

  isLeft(place: t.Node): boolean {
    return this.left.has(place)
  }

  /** Gives nothing if the place is to stay, and then reports why. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work()
    } catch (error) {
      if (error instanceof Refusal) this.leave(error)
      else if (!(error instanceof Reported)) throw error
      return undefined
    }
  }

  /** For a change that goes around those that its span has yet to get. */
  later(change: () => void): void {
    this.postponed.push(change)
  }

  finish(): Rewritten {
    for (const change of this.postponed) change()
    this.imports.write(this.rewriter)
    return this.rewriter.finish(this.diagnostics.map(({ node }) => node.start as number).sort((a, b) => a - b))
  }
}
