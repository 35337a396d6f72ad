// Babel does not count a lower-case tag as the use of a variable, so preset-env may give its name to something else.
import type { NodePath } from '@babel/core'
import { contains } from '@hewn/compiler-core'

const isLowerCase = (name: string): boolean => /^[a-z]/.test(name)

/** Whether another plugin has declared the name. A `var` may be the user's, from a block that has been compiled away. */
export function isDeclared(name: string, site: NodePath): boolean {
  // A new `h` is the compiler's own.
  const binding = name === 'h' ? undefined : site.scope.getBinding(name)
  return !!binding && !(binding.kind === 'var' && isLowerCase(name))
}

/** Renames the function that `counter() { return <counter /> }` has become. */
export function unshadowTags(site: NodePath): void {
  for (let fn = site.getFunctionParent(); fn; fn = fn.getFunctionParent()) {
    const id = fn.node.type === 'FunctionExpression' ? fn.node.id : undefined
    // A generated name has the position of the key or the variable that it was taken from.
    const isWritten = (id?.start ?? 0) > (fn.node.start ?? Infinity)
    if (!id || isWritten || !isLowerCase(id.name)) continue
    const hasTag = contains(
      site.node,
      (node, parent) => node.type === 'JSXIdentifier' && node.name === id.name && parent?.type === 'JSXOpeningElement',
    )
    if (hasTag && site.scope.getBinding(id.name)?.identifier === id) fn.scope.rename(id.name)
  }
}
