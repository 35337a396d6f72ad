// Where a value comes from, whatever the variables on the way are called.
import type * as t from '@babel/types'
import { isCall, isMember, keyName, unwrap } from './nodes.js'
import type { Binding, Scope } from './scope.js'
import type { Tree } from './tree.js'

/** `import { a } from 'm'`, then `a.b`, is `{ module: 'm', path: ['a', 'b'] }`. A global has no module. */
export interface Origin {
  readonly module: string | undefined
  readonly path: readonly string[]
}

/** How many aliases to follow. It ends `const a = b, b = a`. */
const MAX_ALIASES = 20

const withKey = (origin: Origin | undefined, key: string | undefined): Origin | undefined =>
  origin && key !== undefined ? { module: origin.module, path: [...origin.path, key] } : undefined

function importOrigin({ declaration, module }: Binding): Origin | undefined {
  if (module === undefined) return undefined
  if (declaration.type === 'ImportDefaultSpecifier') return { module, path: ['default'] }
  if (declaration.type !== 'ImportSpecifier') return { module, path: [] }
  const { imported } = declaration
  return { module, path: [imported.type === 'Identifier' ? imported.name : imported.value] }
}

/** The declarator that gives a variable its only value. */
function onlyDeclarator(binding: Binding, tree: Tree): (t.VariableDeclarator & { init: t.Expression }) | undefined {
  const { declaration } = binding
  if (declaration.type !== 'VariableDeclarator' || !declaration.init || tree.isReassigned(binding)) return undefined
  return declaration as t.VariableDeclarator & { init: t.Expression }
}

/** For `{ key: variable }` in a pattern, the key. */
export function destructuredKey({ identifier }: Binding, tree: Tree): string | undefined {
  const property = tree.parentOf(identifier)
  return property?.type === 'ObjectProperty' ? keyName(property) : undefined
}

export function bindingOrigin(binding: Binding, tree: Tree, aliases = 0): Origin | undefined {
  if (binding.kind === 'import') return importOrigin(binding)
  const declarator = aliases < MAX_ALIASES ? onlyDeclarator(binding, tree) : undefined
  if (!declarator) return undefined
  const source = originOf(
    declarator.init,
    binding.kind === 'var' ? tree.scopeOf(declarator) : binding.scope,
    tree,
    aliases + 1,
  )
  if (declarator.id === binding.identifier) return source
  const isTopKey =
    declarator.id.type === 'ObjectPattern' &&
    declarator.id.properties.some((one) => one.type === 'ObjectProperty' && one.value === binding.identifier)
  return isTopKey ? withKey(source, destructuredKey(binding, tree)) : undefined
}

/** The export or the global that an expression stands for, if it is one. */
export function originOf(expression: t.Node, scope: Scope, tree: Tree, aliases = 0): Origin | undefined {
  const node = unwrap(expression)
  if (node.type === 'Identifier') {
    const binding = scope.lookup(node.name)
    return binding ? bindingOrigin(binding, tree, aliases) : { module: undefined, path: [node.name] }
  }
  if (isMember(node)) return withKey(originOf(node.object, scope, tree, aliases), keyName(node))
  // `(0, vue.ref)`, as compilers write a call of an import.
  if (node.type === 'SequenceExpression') return originOf(node.expressions.at(-1) as t.Node, scope, tree, aliases)
  if (!isCall(node) || node.callee.type !== 'Identifier' || node.callee.name !== 'require') return undefined
  const [request] = node.arguments
  return request?.type === 'StringLiteral' ? { module: request.value, path: [] } : undefined
}

/** What a variable always holds, if its declaration says: an initial value, a function or a class. */
export function definitionOf(binding: Binding, tree: Tree): t.Node | undefined {
  if (binding.kind === 'function' || binding.kind === 'class') {
    return tree.isReassigned(binding) ? undefined : binding.declaration
  }
  const declarator = onlyDeclarator(binding, tree)
  return declarator?.id === binding.identifier ? unwrap(declarator.init) : undefined
}

/** The expression itself or, for a variable, its definition if that is known. */
export function resolve(expression: t.Node, tree: Tree): t.Node {
  const node = unwrap(expression)
  const binding = node.type === 'Identifier' ? tree.bindingOf(node) : undefined
  return (binding && definitionOf(binding, tree)) ?? node
}
