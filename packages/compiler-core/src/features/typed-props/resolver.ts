// What Vue's compiler says of the types in one scope. Each method throws for a type that it cannot follow.
import type * as t from '@babel/types'
import type { SimpleTypeResolveContext, SimpleTypeResolveOptions } from 'vue3/compiler-sfc'
import type { Access, SfcCompiler } from './project.js'

type Elements = ReturnType<SfcCompiler['resolveTypeElements']>

/** The file or the generic type in which the names of a type are looked up. */
export type Owner = Parameters<SfcCompiler['resolveTypeElements']>[2]

function fail(message: string): never {
  throw new Error(message)
}

export class Resolver {
  private readonly context: SimpleTypeResolveContext

  constructor(
    private readonly compiler: SfcCompiler,
    readonly statements: t.Statement[],
    access: Access,
    options: SimpleTypeResolveOptions,
  ) {
    // The context's other fields serve only to generate code. A file system in the options takes the place of ours.
    const context: Partial<SimpleTypeResolveContext> = {
      ...access,
      ...(options.fs && { fs: options.fs }),
      options,
      ast: statements,
      error: fail,
    }
    this.context = context as SimpleTypeResolveContext
  }

  elementsOf(type: t.Node, owner?: Owner): Elements {
    return this.compiler.resolveTypeElements(this.context, type, owner)
  }

  /** Such as `String`, `null` and `Unknown`. */
  runtimeTypesOf(property: t.Node): string[] {
    return this.compiler.inferRuntimeType(this.context, property)
  }

  /** The members of a union of strings, which are the keys of `{ [Key in Union]: unknown }`. */
  stringsOf(union: t.TSType, owner?: Owner): string[] {
    const constraint = union.type === 'TSParenthesizedType' ? union.typeAnnotation : union
    const mapped = { type: 'TSMappedType', typeParameter: { type: 'TSTypeParameter', name: 'Key', constraint } }
    return Object.keys(this.elementsOf(mapped as t.TSMappedType, owner).props)
  }
}
