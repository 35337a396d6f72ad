// Has Vue's compiler read the types of a file's definitions.
import type * as t from '@babel/types'
import type { File } from '../../plan/context.js'
import type { Definition, WrittenType } from './find.js'
import type { SfcCompiler, TypeProject } from './project.js'
import { readContext, readEvents } from './read-events.js'
import { readProps, type Prop } from './read-props.js'
import { Resolver } from './resolver.js'
import { findType } from './type-scope.js'

export interface Declared {
  readonly props: readonly Prop[]
  readonly events: readonly string[]
}

interface Failure {
  readonly type: WrittenType
  readonly reason: string
}

type ReadType = <Item>(type: WrittenType, read: (type: t.TSType, resolver: Resolver) => Item[]) => Item[]

const NO_COMPILER = 'Types are read by `vue/compiler-sfc`, which needs Node and Vue 3.3 or later'

/** The tree at hand may be Oxc's or Babel 8's, and another plugin may have removed its imports of types. */
function parse({ code, analysis }: File, compiler: SfcCompiler): t.Program {
  return compiler.babelParse(code, {
    sourceType: 'module',
    errorRecovery: true,
    plugins: [
      'typescript',
      'decorators-legacy',
      'decoratorAutoAccessors',
      ...(analysis.tree.jsxRoots.length > 0 ? (['jsx'] as const) : []),
    ],
  }).program
}

function readAll(definitions: readonly Definition[], readType: ReadType): [Declared[], Failure[]] {
  const failures: Failure[] = []
  function attempt<Item>(type: WrittenType | undefined, read: (type: t.TSType, resolver: Resolver) => Item[]): Item[] {
    try {
      return type ? readType(type, read) : []
    } catch (error) {
      failures.push({ type: type as WrittenType, reason: (error as Error).message.split('\n')[0].replace(/\.$/, '') })
      return []
    }
  }
  const declared = definitions.map(({ props, emits }) => ({
    props: attempt(props, readProps),
    events: [...new Set(attempt(emits, emits?.describes === 'context' ? readContext : readEvents))],
  }))
  return [declared, failures]
}

function readIn(project: TypeProject, definitions: readonly Definition[], file: File): [Declared[], Failure[]] {
  const { target, resolveType } = file.settings
  const hasTypes = definitions.some(({ props, emits }) => props ?? emits)
  const compiler = hasTypes && target === 'vue3' ? project.loadCompiler() : undefined
  if (!compiler)
    return readAll(definitions, () => {
      throw new Error(NO_COMPILER)
    })
  const options = typeof resolveType === 'object' ? resolveType : {}
  return project.withoutCache(compiler, (access) => {
    let program: t.Program | undefined
    return readAll(definitions, ({ node }, read) => {
      const { type, statements } = findType(node, (program ??= parse(file, compiler)))
      return read(type, new Resolver(compiler, statements, access, options))
    })
  })
}

/** Gives an entry for each definition. A type that cannot be read is reported, and declares nothing. */
export function readTypes(definitions: readonly Definition[], file: File, project: TypeProject): Declared[] {
  const [declared, failures] = readIn(project, definitions, file)
  for (const { type, reason } of failures)
    file.report(type.holder, 'unresolved-type', type.describes === 'props' ? 'props' : 'emits', reason)
  return declared
}
