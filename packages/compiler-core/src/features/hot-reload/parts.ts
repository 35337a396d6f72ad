// Splits a module into *parts*: its declarations and its other statements. The runtime compares those of two versions.
import type * as t from '@babel/types'
import type { Part } from '@hewn/runtime/features/hot-reload/description'
import { isView, mayBeComponent } from '../../analyze/exports.js'
import type { File } from '../../plan/context.js'
import { declaredBy, identifiersIn } from '../../syntax/declarations.js'
import { isCall, isFunction, isLiteral, isMember, keyName, oneOf, unwrap } from '../../syntax/nodes.js'
import { resolve } from '../../syntax/origin.js'
import { contains, findEager } from '../../syntax/walk.js'
import { globalName, mayHaveEffect, rootOf, targetOf } from './effects.js'
import type { Reading, Reference } from './read.js'
import { keyOf } from './variables.js'

export interface SourcePart extends Omit<Part, 'uses' | 'holds' | 'line'> {
  /** All its code. */
  readonly node: t.Node
  /** The value or the statement that is not run again while the part is unchanged. */
  readonly skippable?: t.Node
  /** An exported function with JSX, which gets a wrapper that calls its newest version. */
  readonly view?: t.Function
}

const isAlwaysRun = oneOf('ClassDeclaration', 'ClassExpression', 'TSModuleDeclaration', 'TSImportEqualsDeclaration')
const isOnlyType = oneOf('TSInterfaceDeclaration', 'TSTypeAliasDeclaration', 'TSDeclareFunction', 'EmptyStatement')
const isHolder = oneOf('ObjectProperty', 'ArrayExpression')

/** `defaultName` is the variable of the default export. */
export function findParts(file: File, exported: ReadonlySet<string>, defaultName: string): SourcePart[] {
  const { analysis } = file
  const { tree } = analysis
  const scope = tree.scopeIn(tree.program)
  const isRequire = (node: t.Node): boolean => isCall(node) && globalName(node.callee, tree) === 'require'

  function declaration(node: t.Node, name: string, written: t.Node | null | undefined): SourcePart {
    const binding = scope.own(name)
    const base = { node, declares: [name] }
    if (!written || (binding && tree.isReassigned(binding))) return { ...base, kind: 'volatile' }
    const value = unwrap(written)
    const facts = {
      ...base,
      mayBeComponent: mayBeComponent(value, analysis),
      hasEffect: mayHaveEffect(value, true, tree),
    }
    if (isAlwaysRun(value) || findEager(value, isRequire)) return { ...facts, kind: 'volatile' }
    if (exported.has(name) && !facts.mayBeComponent && isView(value)) return { ...facts, kind: 'code', view: value }
    const isStateless = isFunction(value) || isLiteral(value) || value.type === 'TSEnumDeclaration'
    return isStateless ? { ...facts, kind: 'code' } : { ...facts, kind: 'value', skippable: written }
  }

  function statement(node: t.Statement): SourcePart {
    const expression = node.type === 'ExpressionStatement' ? unwrap(node.expression) : node
    if (isCall(expression) && globalName(expression.callee, tree).startsWith('console.'))
      return { node, kind: 'code', declares: [] }
    // As in `Chip.props = […]`. Each run makes a new `Chip`, so this is a part of its definition.
    const owner = rootOf(targetOf(expression, tree) ?? node)
    const definition = resolve(owner, tree)
    if (owner.type === 'Identifier' && (isFunction(definition) || mayBeComponent(definition, analysis)))
      return { node, kind: 'code', declares: [owner.name] }
    const hasVar = contains(
      node,
      (one) => one.type === 'VariableDeclaration' && one.kind === 'var' && !tree.functionOf(one),
    )
    const skippable = hasVar ? undefined : node
    return { node, kind: 'effect', declares: [], hasEffect: mayHaveEffect(node, false, tree), skippable }
  }

  function partsOf(node: t.Node | null | undefined): SourcePart[] {
    if (!node || isOnlyType(node) || ('declare' in node && node.declare) || node.type === 'ImportDeclaration') return []
    if ('exportKind' in node && node.exportKind === 'type') return []
    if (node.type === 'ExportNamedDeclaration' || node.type === 'ExportAllDeclaration')
      return node.source
        ? [{ node, kind: 're-export', declares: [] }]
        : partsOf((node as t.ExportNamedDeclaration).declaration)
    if (node.type === 'ExportDefaultDeclaration') {
      const value = unwrap(node.declaration)
      return value.type === 'Identifier' || isOnlyType(value)
        ? []
        : [declaration(node.declaration, defaultName, node.declaration)]
    }
    if (node.type === 'VariableDeclaration')
      return node.declarations.map((one) =>
        one.id.type === 'Identifier'
          ? declaration(one, one.id.name, one.init)
          : { node: one, kind: 'volatile', declares: identifiersIn(one.id).map(({ name }) => name) },
      )
    const [declared] = declaredBy(node)
    return [declared ? declaration(node, declared.identifier.name, node) : statement(node as t.Statement)]
  }

  return tree.program.body.flatMap(partsOf)
}

export const keysOf = (references: readonly Reference[], file: File): string[] => [
  ...new Set(references.flatMap(({ node, declaredIn }) => (declaredIn ? [] : (keyOf(node.name, file) as string)))),
]

/** The option that it reads, were the variable a component. `''` stands for all. */
export function optionRead({ parent, key }: Reference, { analysis }: File): string | undefined {
  if (isMember(parent) && key === 'object') return keyName(parent) ?? ''
  const option = parent.type === 'ArrayExpression' ? (analysis.tree.parentOf(parent) ?? parent) : parent
  const isBase = option.type === 'ObjectProperty' && ['extends', 'mixins'].includes(keyName(option) ?? '')
  return isBase || parent.type === 'SpreadElement' ? '' : undefined
}

export function describePart({ node, skippable, view: _, ...part }: SourcePart, reading: Reading, file: File): Part {
  const holds = (one: Reference): boolean =>
    optionRead(one, file) === undefined && (part.kind === 'effect' || !!one.scope?.fn || isHolder(one.parent))
  const others = reading.references.filter((one) => !part.declares.includes(one.node.name))
  return {
    ...part,
    kind: part.kind === 'effect' && !skippable ? 'volatile' : part.kind,
    line: node.loc?.start.line ?? 0,
    uses: keysOf(
      others.filter((one) => !holds(one)),
      file,
    ),
    holds: keysOf(others.filter(holds), file),
  }
}
