import { addNamed } from '@babel/helper-module-imports'
import type * as t from '@babel/types'
import type * as Runtime from '@hewn/vue-jsx/runtime'
import type * as HotRuntime from '@hewn/vue-jsx/runtime/hot'
import type * as InstanceRuntime from '@hewn/vue-jsx/runtime/instance'
import type * as Vue3Runtime from '@hewn/vue-jsx/runtime/vue3'
import type * as Vue3 from 'vue3'
import type { Unit } from '../unit.js'
import { identifier } from './nodes.js'

/** Imports a helper when it is first used. The names are typed from the modules that export them. */
export class Imports {
  private readonly declarations = new Map<string, t.ImportDeclaration>()
  private readonly locals = new Map<string, string>()

  constructor(private readonly unit: Unit) {}

  named(source: string, name: string): t.Identifier {
    const key = `${source} ${name}`
    let local = this.locals.get(key)
    if (!local) this.locals.set(key, (local = this.add(source, name)))
    return identifier(local)
  }

  /** Imports a name as itself, for code that uses it without declaring it. */
  free(source: string, name: string): void {
    const { program, lastEdits } = this.unit
    const local = this.add(source, name)
    lastEdits.push(() => {
      program.scope.crawl()
      program.scope.rename(local, name)
      program.scope.getBinding(name)?.reference(program)
    })
  }

  private add(source: string, name: string): string {
    const { program } = this.unit
    const earlier = this.declarations.get(source)
    if (earlier) {
      const local = program.scope.generateUid(name)
      earlier.specifiers.push({ type: 'ImportSpecifier', imported: identifier(name), local: identifier(local) })
      return local
    }
    const local = addNamed(program, name, source, { importedInterop: 'uncompiled' }).name
    // preset-typescript drops an import that has no recorded use.
    program.scope.getBinding(local)?.reference(program)
    // In a script there is none: each helper is a `require`.
    const declaration = program.node.body.find(
      (node): node is t.ImportDeclaration =>
        node.type === 'ImportDeclaration' && node.specifiers.some((one) => one.local.name === local),
    )
    if (declaration) this.declarations.set(source, declaration)
    return local
  }

  runtime(name: keyof typeof Runtime): t.Identifier {
    return this.named(this.unit.settings.runtimeModule, name)
  }

  instance(name: keyof typeof InstanceRuntime): t.Identifier {
    return this.named(`${this.unit.settings.runtimeModule}/instance`, name)
  }

  hot(name: keyof typeof HotRuntime): t.Identifier {
    return this.named(`${this.unit.settings.runtimeModule}/hot`, name)
  }

  vue3Runtime(name: keyof typeof Vue3Runtime): t.Identifier {
    return this.named(`${this.unit.settings.runtimeModule}/vue3`, name)
  }

  vue3(name: keyof typeof Vue3): t.Identifier {
    return this.named('vue', name)
  }
}
