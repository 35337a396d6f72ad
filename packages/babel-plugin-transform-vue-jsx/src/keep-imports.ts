import type { BabelFile } from '@babel/core'
import type { Binding } from '@babel/traverse'
import { implicitVariables, pragmaOf, readTree, type Settings } from '@hewn/compiler-core'

const isUsedAsValue = ({ referencePaths }: Binding): boolean =>
  referencePaths.some(({ parent }) => !parent.type.startsWith('TS'))

/**
 * Marks the imports that JSX uses in ways Babel does not count: a lower-case tag, a directive, `h` and a
 * pragma. Otherwise preset-typescript drops them as unused on entering the program.
 */
export function keepImports({ path, ast }: BabelFile, settings: Settings): void {
  const factory = settings.target === 'vue2' ? 'h' : pragmaOf(ast.comments ?? [], settings)?.split('.')[0]
  const { bindings } = path.scope
  const atRisk = Object.keys(bindings).filter(
    (name) =>
      bindings[name].kind === 'module' && (/^[a-z]/.test(name) || name === factory) && !isUsedAsValue(bindings[name]),
  )
  if (atRisk.length === 0) return
  for (const { kind, identifier } of implicitVariables(readTree(path.node), settings, factory)) {
    if (kind === 'import' && atRisk.includes(identifier.name)) bindings[identifier.name].reference(path)
  }
}
