import type * as t from '@babel/types'
import type { Settings } from '../options.js'
import type { Names } from '../plan/names.js'
import type { Helper as PlannedHelper, HelperSource } from '../plan/tree.js'
import { identifier } from '../syntax/build.js'
import type { Action, Edit, Helper } from './edit.js'

/** Gives one of the user's expressions for use in a second place. */
export type Copy = <Node extends t.Node>(node: Node) => Node

/** Gathers the edits, each with the helpers that its code uses. */
export class Output {
  private readonly imported = new Map<string, Helper>()
  /** Each function that is written into the file, last in a list of all that it needs. */
  private readonly inlined = new Map<string, Helper[]>()
  private used = new Set<Helper>()
  private readonly edits: Edit[] = []

  constructor(
    readonly settings: Settings,
    readonly names: Names,
    readonly copy: Copy,
  ) {}

  /** Adds an edit, which needs the helpers used since the last one. */
  edit(action: Action): void {
    this.edits.push(Object.assign(action, { helpers: [...this.used] }))
    this.used = new Set()
  }

  takeEdits(): Edit[] {
    return this.edits.splice(0)
  }

  use({ source, name }: PlannedHelper): t.Identifier {
    const module = this.moduleOf(source)
    const key = `${module} ${name}`
    let helper = this.imported.get(key)
    if (!helper)
      this.imported.set(key, (helper = { kind: 'import', module, name, local: this.names.local(name, module) }))
    this.used.add(helper)
    return identifier(helper.local)
  }

  /** Imports a name as itself. */
  useAsIs(module: string, name: string): void {
    this.used.add({ kind: 'import', module, name, local: name })
  }

  /** A function that is written into the file, after the helpers that it uses. */
  inline(name: string, declare: (local: string) => t.Statement): t.Identifier {
    const local = this.names.local(name)
    let helpers = this.inlined.get(name)
    if (!helpers) {
      const outer = this.used
      this.used = new Set()
      const declaration = declare(local)
      this.inlined.set(name, (helpers = [...this.used, { kind: 'function', local, declaration }]))
      this.used = outer
    }
    for (const helper of helpers) this.used.add(helper)
    return identifier(local)
  }

  private moduleOf(source: HelperSource): string {
    if (typeof source !== 'string') return source.module
    return source === 'vue' ? this.settings.source : this.settings.runtimeModule + source.slice('runtime'.length)
  }
}
