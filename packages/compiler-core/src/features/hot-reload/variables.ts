// The variables of a module, and the keys by which the runtime knows them.
import { memoize } from '../../memoize.js'
import type { File } from '../../plan/context.js'
import { declaredIn, type Declared } from '../../syntax/declarations.js'
import { digest } from './digest.js'

export interface Variable {
  readonly name: string
  readonly key: string
  readonly isAssignable: boolean
}

export const isAssignable = ({ kind }: Declared): boolean => ['let', 'var', 'parameter', 'catch'].includes(kind)

/** That of an import tells where it comes from. */
function keyFor({ identifier: { name }, declaration, module }: Declared): string {
  if (module === undefined) return name
  if (declaration.type === 'ImportNamespaceSpecifier') return `${name} ${digest(module)}*`
  const imported = declaration.type === 'ImportSpecifier' ? declaration.imported : undefined
  return `${name} ${digest(`${module} ${imported?.type === 'Identifier' ? imported.name : imported?.value}`)}`
}

/** The first call must come before any edit is applied, so that no helper is among them. */
export const variablesOf = memoize(({ analysis }: File): Map<string, Variable> => {
  const declared = declaredIn(analysis.tree.program, undefined)
  const all = declared.map((one) => ({ name: one.identifier.name, key: keyFor(one), isAssignable: isAssignable(one) }))
  return new Map(all.map((one) => [one.name, one]))
})

export const keyOf = (name: string, file: File): string | undefined => variablesOf(file).get(name)?.key
