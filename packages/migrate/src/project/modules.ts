// The scripts of a project. Each is read once, and so stays as it was before the run.
import type * as t from '@babel/types'
import type { Element } from '@hewn/compiler-core/ir/index'
import { forEachNode, writtenAs } from '@hewn/compiler-core/ir/visit'
import type { LegacyScript } from '@hewn/compiler-core/features/vue2-syntax/read-script'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import type { Finding } from '@hewn/compiler/findings'
import { explainOverflow } from '@hewn/compiler/overflow'
import type { Language } from '@hewn/compiler/parse'
import { read, type Source } from '@hewn/compiler/read'
import { analyzeLegacyFile, type LegacyFile } from '../file.js'
import type { Files, ScriptText, Template } from './files.js'
import type { Value } from './values.js'

export class Module {
  readonly tree: Tree
  readonly file: LegacyFile
  readonly script: LegacyScript
  /** Outer before inner. */
  readonly elements: Element[] = []

  constructor(
    readonly modules: Modules,
    readonly path: string,
    readonly source: Source,
    readonly language: Language,
    readonly template: Template | undefined,
  ) {
    this.tree = source.tree
    this.file = analyzeLegacyFile(source.tree, modules.files.settingsOf(path))
    this.script = this.file.legacy.readScript()
    for (const { root } of this.file.markups) {
      forEachNode(root, (node) => {
        const element = writtenAs(node)
        if (element) this.elements.push(element)
      })
    }
  }

  imported(request: string): Module[] {
    const path = this.modules.files.resolve(request, this.path)
    return path === undefined ? [] : this.modules.readableIn(path)
  }
}

export class Modules {
  private readonly byPath = new Map<string, (Module | Finding)[]>()
  private readonly importedMentions = new Map<t.Node, Value[]>()

  constructor(readonly files: Files) {}

  /** Where other modules than its own may change an object. */
  importedMentionsOf(object: t.Node): readonly Value[] {
    return this.importedMentions.get(object) ?? []
  }

  addImportedMention(object: t.Node, mention: Value): void {
    this.importedMentions.set(object, [...this.importedMentionsOf(object), mention])
  }

  /** For each script of the file, its module, or the reason that it cannot be read. */
  in(path: string): (Module | Finding)[] {
    let modules = this.byPath.get(path)
    if (!modules) {
      const { scripts, template } = this.files.read(path)
      this.byPath.set(path, (modules = scripts.map((script) => this.open(path, script, template))))
    }
    return modules
  }

  readableIn(path: string): Module[] {
    return this.in(path).filter((one) => one instanceof Module)
  }

  private open(path: string, { text, language }: ScriptText, template: Template | undefined): Module | Finding {
    try {
      const source = read(text, language)
      return 'tree' in source ? new Module(this, path, source, language, template) : source
    } catch (error) {
      return explainOverflow(error, text, language)
    }
  }
}
