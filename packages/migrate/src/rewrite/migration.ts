import type * as t from '@babel/types'
import type { LegacyFile } from '../file.js'
import type { LegacyScript } from '@hewn/compiler-core/features/vue2-syntax/read-script'
import { collectInto, type Diagnostic } from '@hewn/compiler-core/diagnostics'
import type { Source } from '@hewn/compiler/read'
import type { Code } from './code.js'
import { VueImports } from './imports.js'
import { Layout } from './layout.js'
import { Refusal, Reported } from './reasons.js'
import { Rewriter, type Rewritten, type Span } from './rewriter.js'

/** One file that is being rewritten. */
export class Migration {
  readonly layout: Layout
  readonly script: LegacyScript
  /** The events that each component of the file emits. */
  readonly emitted = new Map<t.Node, readonly string[]>()
  readonly diagnostics: Diagnostic[] = []
  readonly report = collectInto(this.diagnostics)
  /** The places that have been rewritten. */
  readonly rewritten = new Set<t.Node>()
  private readonly rewriter: Rewriter
  private readonly imports: VueImports

  constructor(
    source: Source,
    readonly file: LegacyFile,
  ) {
    this.layout = new Layout(source)
    this.script = file.legacy.readScript()
    for (const idiom of this.script.idioms) if (idiom.kind === 'emits') this.emitted.set(idiom.options, idiom.events)
    this.rewriter = new Rewriter(source.text)
    this.imports = new VueImports(source.tree, this.layout)
  }

  write(span: Span, code: Code): void {
    const parts = code.map((part) =>
      typeof part !== 'string' && 'vue' in part ? this.imports.localName(part.vue) : part,
    )
    this.rewriter.replace(span, parts)
  }

  /** `place` is what counts as rewritten by this. */
  replace(place: t.Node, span: Span, code: Code): void {
    this.write(span, code)
    this.rewritten.add(place)
  }

  remove(span: Span, leaving = ''): void {
    this.rewriter.remove(span, leaving)
  }

  leave({ node, reason, message }: Refusal): void {
    this.report(node, reason === 'hewn-only' ? 'hewn-only' : 'not-migrated', message)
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

  finish(): Rewritten {
    this.imports.write(this.rewriter)
    return this.rewriter.finish(this.diagnostics.map(({ node }) => node.start as number).sort((a, b) => a - b))
  }
}
