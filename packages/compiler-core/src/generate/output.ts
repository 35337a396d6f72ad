import type * as t from '@babel/types'
import type * as Runtime from '@hewn/runtime'
import type * as HotRuntime from '@hewn/runtime/hot'
import type * as InstanceRuntime from '@hewn/runtime/instance'
import type * as Vue3Runtime from '@hewn/runtime/vue3'
import type * as Vue3 from 'vue3'
import type { Located } from '../ir/index.js'
import type { Settings } from '../options.js'
import type { Names } from '../plan/names.js'
import { at, identifier } from '../syntax/build.js'
import type { Action, Edit, Helper } from './edit.js'

/** Gives a new node the position and the comments of a part of the IR. */
export function from<Node extends t.Node>(node: Node, { source, comments }: Located): Node {
  if (comments) node.leadingComments = [...comments, ...(node.leadingComments ?? [])]
  return at(node, source)
}

/** Gives one of the user's expressions for use in a second place. */
export type Copy = <Node extends t.Node>(node: Node) => Node

/** Notes each helper as it is used. Their names are typed from the modules that export them. */
export class Output {
  private readonly imported = new Map<string, Helper>()
  /** Each function that is written into the file, last in a list of all that it needs. */
  private readonly inlined = new Map<string, Helper[]>()
  private used = new Set<Helper>()

  constructor(
    readonly settings: Settings,
    private readonly names: Names,
    readonly copy: Copy,
  ) {}

  /** An edit that needs the helpers used since the last one. */
  edit(action: Action): Edit {
    const helpers = [...this.used]
    this.used = new Set()
    return { ...action, helpers }
  }

  /** A name for a generated parameter. */
  local(hint: string, index?: number): string {
    return this.names.local(hint, index)
  }

  named(module: string, name: string): t.Identifier {
    const key = `${module} ${name}`
    let helper = this.imported.get(key)
    if (!helper)
      this.imported.set(key, (helper = { kind: 'import', module, name, local: this.names.local(name, module) }))
    this.used.add(helper)
    return identifier(helper.local)
  }

  /** Imports a name as itself, for code that uses it without declaring it. */
  free(module: string, name: string): void {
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

  runtime(name: keyof typeof Runtime): t.Identifier {
    return this.named(this.settings.runtimeModule, name)
  }

  instance(name: keyof typeof InstanceRuntime): t.Identifier {
    return this.named(`${this.settings.runtimeModule}/instance`, name)
  }

  hot(name: keyof typeof HotRuntime): t.Identifier {
    return this.named(`${this.settings.runtimeModule}/hot`, name)
  }

  vue3Runtime(name: keyof typeof Vue3Runtime): t.Identifier {
    return this.named(`${this.settings.runtimeModule}/vue3`, name)
  }

  /** A helper of `optimize`, which each major has its own form of. */
  drafts(name: keyof typeof Runtime & keyof typeof Vue3Runtime): t.Identifier {
    return this.settings.vue === 2 ? this.runtime(name) : this.vue3Runtime(name)
  }

  vue3(name: keyof typeof Vue3): t.Identifier {
    return this.named(this.settings.source, name)
  }
}
