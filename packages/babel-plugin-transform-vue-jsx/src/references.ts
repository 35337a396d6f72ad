// Registers generated code with Babel's scope, so that other plugins can rename and rewrite its variables.
import type { NodePath } from '@babel/core'
import { isFunction } from '@hewn/compiler-core'
import { descend, withScope } from './paths.js'

function reference(path: NodePath): void {
  if (!path.isReferencedIdentifier()) return
  const binding = path.scope.getBinding(path.node.name)
  if (!binding) return path.scope.getProgramParent().addGlobal(path.node)
  // `binding.reference` would search the list first, and a file may use one helper thousands of times.
  binding.referencePaths.push(path)
  binding.references++
  binding.referenced = true
}

/** Records each generated use of a variable at or below the path. The user's own are on record already. */
function registerGenerated(root: NodePath): void {
  if (root.node.type === 'Identifier') return reference(withScope(root))
  descend(root, (node, parent, path) => {
    if (node.type === 'Identifier') {
      const isName = ('key' in parent && parent.key === node) || ('property' in parent && parent.property === node)
      if (node.start == null && (!isName || ('computed' in parent && parent.computed))) reference(withScope(path()))
      return false
    }
    if (!isFunction(node) || path().scope) return true
    // Babel crawls a new function's scope by itself.
    withScope(path())
    return false
  })
}

/** Records the user's own uses of a name that a function has just been given, as when it calls the injected `h`. */
function registerCaptured(fn: NodePath, name: string): void {
  const { scope } = fn
  if (!scope.parent.getBinding(name) && !scope.hasGlobal(name)) return
  const binding = scope.getOwnBinding(name)
  descend(fn, (node, _, path) => {
    if (node.type !== 'Identifier' || node.name !== name || node.start == null) return
    if (withScope(path()).scope.getBinding(name) === binding) reference(path())
  })
}

export interface References {
  readonly generated: typeof registerGenerated
  readonly captured: typeof registerCaptured
}

export const RECORDED: References = { generated: registerGenerated, captured: registerCaptured }

/** For a build with no other plugin to read the scope. */
export const UNRECORDED: References = { generated() {}, captured() {} }
