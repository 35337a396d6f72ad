// A type, in a tree that Vue's compiler may take. That compiler knows only the top of a module, and changes its nodes.
import { VISITOR_KEYS } from '@babel/types'
import type * as t from '@babel/types'
import { fieldOf } from '../../syntax/children.js'
import { isFunction } from '../../syntax/nodes.js'

export interface ScopedType {
  readonly type: t.TSType
  /** The imports and declarations that it can see, as if all stood at the top. */
  readonly statements: t.Statement[]
}

/** From the program down to the outermost node that has this range. */
function pathTo(range: t.Node, node: t.Node): t.Node[] {
  if (node.type !== 'Program' && node.start === range.start && node.end === range.end) return [node]
  const holds = (child: t.Node | null | undefined): boolean =>
    !!child && (child.start as number) <= (range.start as number) && (child.end as number) >= (range.end as number)
  const child = VISITOR_KEYS[node.type].flatMap((key) => fieldOf(node, key)).find(holds)
  if (!child) throw new Error('The type is not in the text of the file.')
  return [node, ...pathTo(range, child)]
}

type Named = readonly [name: string, statement: t.Statement]

function named(statement: t.Node | null | undefined): Named[] {
  switch (statement?.type) {
    case 'ImportDeclaration':
      return statement.specifiers.map((one) => [one.local.name, { ...statement, specifiers: [one] }])
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return named(statement.declaration)
    case 'VariableDeclaration':
      return statement.declare ? [['', statement]] : []
    case 'ClassDeclaration':
    case 'TSDeclareFunction':
    case 'TSEnumDeclaration':
    case 'TSInterfaceDeclaration':
    case 'TSModuleDeclaration':
    case 'TSTypeAliasDeclaration':
      return statement.id?.type === 'Identifier' ? [[statement.id.name, statement]] : []
    default:
      return []
  }
}

/** Those that Vue's compiler knows, and that take their members from their first argument. */
const UTILITY_TYPES = ['Partial', 'Required', 'Readonly', 'Pick', 'Omit']

/** The names that a type takes its members from, such as `P` in `Partial<P> & { value: T }`. */
function sourcesOf(type: t.TSType): string[] {
  if (type.type === 'TSParenthesizedType') return sourcesOf(type.typeAnnotation)
  if (type.type === 'TSIntersectionType' || type.type === 'TSUnionType') return type.types.flatMap(sourcesOf)
  if (type.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier') return []
  const { name } = type.typeName
  return UTILITY_TYPES.includes(name) && type.typeParameters ? sourcesOf(type.typeParameters.params[0]) : [name]
}

/** A type parameter has the members of its constraint. As a prop's type it may be anything, as in `<script setup generic>`. */
function asAlias({ name, constraint }: t.TSTypeParameter, sources: readonly string[]): Named {
  const typeAnnotation: t.TSType = constraint && sources.includes(name) ? constraint : { type: 'TSUnknownKeyword' }
  return [name, { type: 'TSTypeAliasDeclaration', id: { type: 'Identifier', name }, typeAnnotation }]
}

function declaredIn(node: t.Node, sources: readonly string[]): Named[] {
  if (node.type === 'Program' || node.type === 'BlockStatement' || node.type === 'TSModuleBlock')
    return node.body.flatMap(named)
  return isFunction(node) && node.typeParameters?.type === 'TSTypeParameterDeclaration'
    ? node.typeParameters.params.map((one) => asAlias(one, sources))
    : []
}

/** `written` is the same type in another tree of the same text. */
export function findType(written: t.Node, program: t.Program): ScopedType {
  const path = pathTo(written, program)
  const type = path.at(-1) as t.TSType
  const sources = sourcesOf(type)
  const scopes = path.map((node) => declaredIn(node, sources))
  const visible = scopes.reduce((outer, inner) => {
    const hidden = new Set(inner.map(([name]) => name))
    return [...outer.filter(([name]) => !hidden.has(name)), ...inner]
  })
  return { type, statements: visible.map(([, statement]) => statement) }
}
