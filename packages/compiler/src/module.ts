// Writes a whole file: its text with the changes, and the helpers that they use.
import type * as t from '@babel/types'
import type { Helper } from '@hewn/compiler-core/generate/edit'
import { afterRequires, isCommonJs } from '@hewn/compiler-core/syntax/module-format'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import type { Changes } from './changes.js'
import { quote } from './printer.js'
import { Splicer } from './splicer.js'
import type { Writer } from './writer.js'

type Import = Helper & { kind: 'import' }

const asRequires = (imports: readonly Import[]): string[] =>
  imports.map(({ local, module, name }) => `var ${local} = require(${quote(module)}).${name};`)

function asImports(imports: readonly Import[]): string[] {
  return [...new Set(imports.map(({ module }) => module))].map((module) => {
    const names = imports.filter((one) => one.module === module).map(({ name, local }) => `${name} as ${local}`)
    return `import { ${names.join(', ')} } from ${quote(module)};`
  })
}

/** Past any directives and `#!` line, but before the comments that belong to the first statement. */
const startOfCode = ({ body: [first] }: t.Program): number => (first.leadingComments?.[0] ?? first).start as number

/**
 * A polyfill must run before a helper loads Vue, and is imported first, with no names. Any other import may already run
 * this file's JSX where imports are not hoisted, as in a factory of `vi.mock`.
 */
const afterPolyfills = (body: readonly t.Statement[]): number =>
  body.findIndex((one) => one.type !== 'ImportDeclaration' || one.specifiers.length > 0)

export function writeModule(source: string, filename: string, tree: Tree, changes: Changes, out: Writer): void {
  const { program } = tree
  const splicer = new Splicer(source, tree, changes.nodes, out)
  const usesRequire = isCommonJs(program, filename, (name) => tree.globalReferences(name).length > 0)

  function provide(helpers: readonly Helper[]): void {
    const imports = helpers.filter((helper) => helper.kind === 'import')
    out.write((usesRequire ? asRequires : asImports)(imports).join(' '))
    for (const helper of helpers) if (helper.kind === 'function') splicer.printer.print(helper.declaration)
  }

  // The helpers take no line of their own.
  const before = program.body[(usesRequire ? afterRequires : afterPolyfills)(program.body) - 1]
  const position = before?.end ?? startOfCode(program)
  splicer.copy(0, position)
  if (changes.helpers.length > 0 && (before || program.directives.length > 0) && source[position - 1] !== ';')
    out.write(';')
  provide(changes.helpers)
  const lastImport = program.body[program.body.findIndex(({ type }) => type !== 'ImportDeclaration') - 1]
  const codeStart = Math.max(position, lastImport?.end ?? 0)
  splicer.copy(position, codeStart)
  if (changes.prepended.length > 0 && codeStart > position) out.write(';')
  for (const statement of changes.prepended) splicer.printer.print(statement)
  splicer.copy(codeStart, source.length)

  if (changes.appended.length === 0) return
  out.endLine()
  provide(changes.lateHelpers)
  for (const statement of changes.appended) splicer.printer.print(statement)
}
