// What a module exports, as the source states it.
import type * as t from '@babel/types'
import { originAt } from '@hewn/compiler-core/analyze/vue-api'
import { declaredBy } from '@hewn/compiler-core/syntax/declarations'
import type { Tree } from '@hewn/compiler-core/syntax/tree'

/** An expression or a declaration of the module, or an export of another. With no name, that is all of them. */
export type Export = { readonly node: t.Node } | { readonly request: string; readonly name?: string }

export interface Exports {
  readonly named: ReadonlyMap<string, Export>
  /** The requests of `export *`. */
  readonly passedOn: readonly string[]
  /** What `module.exports` is set to. */
  readonly whole: t.Node | undefined
}

const nameOf = (node: t.Identifier | t.StringLiteral): string => (node.type === 'Identifier' ? node.name : node.value)

function ofNamed({ declaration, specifiers, source }: t.ExportNamedDeclaration): [string, Export][] {
  if (declaration) return declaredBy(declaration).map(({ identifier }) => [identifier.name, { node: identifier }])
  return specifiers.map((one): [string, Export] => {
    const name = nameOf(one.exported)
    if (!source) return [name, { node: (one as t.ExportSpecifier).local }]
    return [name, { request: source.value, ...(one.type === 'ExportSpecifier' && { name: nameOf(one.local) }) }]
  })
}

function findExports(tree: Tree): Exports {
  const named = new Map<string, Export>()
  const passedOn: string[] = []
  let whole: t.Node | undefined
  for (const node of tree.program.body) {
    if (node.type === 'ExportDefaultDeclaration') named.set('default', { node: node.declaration })
    else if (node.type === 'ExportAllDeclaration') passedOn.push(node.source.value)
    else if (node.type === 'ExportNamedDeclaration') for (const entry of ofNamed(node)) named.set(...entry)
    else if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
      const { left, right } = node.expression
      const match = /^(?:module\.)?exports(?:\.(\w+))?$/.exec(originAt(left, tree)?.path.join('.') ?? '')
      if (match?.[1]) named.set(match[1], { node: right })
      else if (match) whole = right
    }
  }
  return { named, passedOn, whole }
}

const known = new WeakMap<Tree, Exports>()

export function exportsOf(tree: Tree): Exports {
  if (!known.has(tree)) known.set(tree, findExports(tree))
  return known.get(tree) as Exports
}
