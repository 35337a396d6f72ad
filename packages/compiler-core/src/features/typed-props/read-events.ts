// The events of a type. One that allows any event gives none.
import type * as t from '@babel/types'
import { vueName } from '../../analyze/vue-api.js'
import { keyName } from '../../syntax/nodes.js'
import type { Owner, Resolver } from './resolver.js'

type Signature = t.TSFunctionType | t.TSCallSignatureDeclaration | t.TSMethodSignature

const isOpen = ({ type }: t.TSType): boolean => type === 'TSStringKeyword' || type === 'TSAnyKeyword'

/** Follows the file's own aliases. */
function unalias(type: t.TSType, statements: readonly t.Statement[]): t.TSType {
  const name = type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && type.typeName.name
  const alias = statements.find((one) => one.type === 'TSTypeAliasDeclaration' && one.id.name === name)
  if (alias?.type !== 'TSTypeAliasDeclaration' || alias.typeParameters) return type
  const others = statements.filter((one) => one !== alias)
  return unalias(alias.typeAnnotation, others)
}

/** Such as `SetupContext`. A name that nothing imports may be a global, as in Nuxt. */
function vueTypeName({ typeName }: t.TSTypeReference, statements: readonly t.Statement[]): string | undefined {
  const [root, ...path] = typeName.type === 'Identifier' ? [typeName] : [typeName.left, typeName.right.name]
  if (root.type !== 'Identifier') return undefined
  const declaration = statements.find((one) =>
    one.type === 'ImportDeclaration'
      ? one.specifiers[0].local.name === root.name
      : 'id' in one && (one.id as t.Identifier).name === root.name,
  )
  if (declaration?.type !== 'ImportDeclaration') return declaration ? undefined : root.name
  const [specifier] = declaration.specifiers
  const imported = specifier.type === 'ImportSpecifier' ? [(specifier.imported as t.Identifier).name] : []
  return vueName({ module: declaration.source.value, path: [...imported, ...path] })
}

function ofSignatures(signatures: readonly Signature[], resolver: Resolver, owner: Owner): string[] {
  const names = signatures.map(({ parameters: [first] }) =>
    first?.type === 'Identifier' ? (first.typeAnnotation as t.TSTypeAnnotation | null)?.typeAnnotation : undefined,
  )
  return names.every((one): one is t.TSType => !!one && !isOpen(one))
    ? names.flatMap((one) => resolver.stringsOf(one, owner))
    : []
}

/** From the type of `emit`, or any that `defineEmits` or `SetupContext` takes. */
export function readEvents(written: t.TSType, resolver: Resolver, owner?: Owner): string[] {
  const type = owner ? written : unalias(written, resolver.statements)
  if (isOpen(type)) return []
  if (type.type === 'TSArrayType') return isOpen(type.elementType) ? [] : resolver.stringsOf(type.elementType, owner)
  if (type.type === 'TSTupleType') return type.elementTypes.flatMap((one) => resolver.stringsOf(one as t.TSType, owner))
  if (type.type === 'TSIndexedAccessType' && argumentsOf(type.objectType, 'SetupContext', resolver))
    return readContext(type.objectType, resolver)
  if (argumentsOf(type, 'EmitsOptions', resolver)) return []
  const given = argumentsOf(type, 'EmitFn', resolver)
  if (given) return given[0] ? readEvents(given[0], resolver, owner) : []
  const { props, calls = [] } = resolver.elementsOf(type, owner)
  return [...Object.keys(props), ...ofSignatures(calls, resolver, owner)]
}

/** The arguments, if it is this type of Vue's. Vue's compiler cannot follow those types, which are conditional. */
function argumentsOf(type: t.TSType, name: string, { statements }: Resolver): t.TSType[] | undefined {
  const isNamed = type.type === 'TSTypeReference' && vueTypeName(type, statements) === name
  return isNamed ? (type.typeParameters?.params ?? []) : undefined
}

/** From the type of the second parameter of `setup`. */
export function readContext(written: t.TSType, resolver: Resolver): string[] {
  const type = unalias(written, resolver.statements)
  const given = argumentsOf(type, 'SetupContext', resolver)
  if (given) return given[0] ? readEvents(given[0], resolver) : []
  const { emit } = resolver.elementsOf(type).props
  if (emit?.type === 'TSPropertySignature' && emit.typeAnnotation) {
    const owner = type.type === 'TSTypeLiteral' ? undefined : emit._ownerScope
    return readEvents(emit.typeAnnotation.typeAnnotation, resolver, owner)
  }
  // Vue's compiler keeps only the last overload of a method.
  const members = type.type === 'TSTypeLiteral' ? type.members : []
  const overloads = members.filter((one) => one.type === 'TSMethodSignature').filter((one) => keyName(one) === 'emit')
  return ofSignatures(overloads, resolver, undefined)
}
