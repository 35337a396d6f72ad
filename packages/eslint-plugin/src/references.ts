// Changes to ESLint's record of variables. `markVariableAsUsed` alone informs only the rules about unused ones, and
// cannot record an assignment. `vue-eslint-parser` adds the references of a template in this way too.
import type * as t from '@babel/types'
import type { Rule, Scope, SourceCode } from 'eslint'
import { rangeOf } from './report.js'

/** ESLint's own node at the start of one of the compiler's. */
const nodeAt = (node: t.Node, sourceCode: SourceCode): Rule.Node =>
  sourceCode.getNodeByRangeIndex(rangeOf(node)[0]) as Rule.Node

function lookup(name: string, scope: Scope.Scope | null): Scope.Variable | undefined {
  return scope ? (scope.set.get(name) ?? lookup(name, scope.upper)) : undefined
}

const accessors = (isWrite: boolean): Pick<Scope.Reference, `is${'Read' | 'Write'}${'' | 'Only'}` | 'isReadWrite'> => ({
  isRead: () => true,
  isWrite: () => isWrite,
  isReadOnly: () => !isWrite,
  isWriteOnly: () => false,
  isReadWrite: () => isWrite,
})

/** Records that the code at this node reads a variable, if there is one of that name. */
export function addRead(name: string, at: t.Node, sourceCode: SourceCode): void {
  const identifier = nodeAt(at, sourceCode)
  const from = sourceCode.getScope(identifier)
  const resolved = lookup(name, from)
  if (!resolved) return
  // In early versions of ESLint 9, `no-useless-assignment` passes over a reference from JSX.
  sourceCode.markVariableAsUsed(name, identifier)
  if (resolved.references.some((one) => one.identifier === identifier)) return
  // The last two are typescript-eslint's.
  const reference = { identifier, from, resolved, ...accessors(false), isValueReference: true, isTypeReference: false }
  resolved.references.push(reference as unknown as Scope.Reference)
}

/** Records that a name, which ESLint takes to be only read, is assigned too. */
export function addWrite(target: t.Identifier, sourceCode: SourceCode): void {
  const identifier = nodeAt(target, sourceCode)
  const { references } = sourceCode.getScope(identifier)
  const reference = references.find((one) => one.identifier === identifier)
  if (reference) Object.assign(reference, accessors(true))
}

/** Records that a name is defined inside this node, though the source does not declare it. */
export function addDefinition(name: string, inside: t.Node, sourceCode: SourceCode): void {
  const [start, end] = rangeOf(inside)
  const isDefined = ({ identifier: { name: own, range } }: Scope.Reference): boolean =>
    own === name && !!range && range[0] >= start && range[0] < end
  const { globalScope } = sourceCode.scopeManager
  if (globalScope) globalScope.through = globalScope.through.filter((reference) => !isDefined(reference))
}
