// Whether code can run before a variable has its value, when reading it would throw.
import type * as t from '@babel/types'
import { identifiersIn } from './declarations.js'
import { isCall, isFunction, oneOf } from './nodes.js'
import type { Binding } from './scope.js'
import type { Tree } from './tree.js'

/** Nodes that only group declarations. */
const isGrouping = oneOf('VariableDeclaration', 'ExportNamedDeclaration', 'ExportDefaultDeclaration', 'SwitchCase')

const isExport = oneOf('ExportSpecifier', 'ExportDefaultDeclaration')

/** The ancestors of a node, from itself up to the statement or declarator that stands directly in the scope. */
function trailTo(scope: t.Node, node: t.Node, tree: Tree): t.Node[] {
  const trail: t.Node[] = []
  for (let one: t.Node | undefined = node; one && one !== scope; one = tree.parentOf(one)) trail.push(one)
  while (trail.length > 1 && isGrouping(trail[trail.length - 1])) trail.pop()
  return trail
}

/** Whether the trail leads into a function that is only stored: nothing on the way can call it. */
function isDeferred(trail: readonly t.Node[]): boolean {
  const outermost = trail.findLastIndex(isFunction)
  return outermost >= 0 && !trail.slice(outermost).some((node) => isCall(node) || node.type === 'NewExpression')
}

/** Gives a test of whether the variable is sure to be initialised when a node runs. */
export function createInitializedTest(binding: Binding, tree: Tree): (node: t.Node) => boolean {
  if (binding.kind === 'import' || binding.kind === 'function') return () => true
  const { declaration, scope } = binding
  const ownCase = tree.parentOf(tree.parentOf(declaration) as t.Node)
  const usedEarly = new Map<t.Node, boolean>()
  const isExported = (node: t.Node): boolean => isExport(tree.parentOf(node) as t.Node)

  function isUsedEarly(unit: t.Node): boolean {
    if (!usedEarly.has(unit)) {
      // Until it is known, for functions that call each other.
      usedEarly.set(unit, false)
      const names = 'id' in unit ? identifiersIn(unit.id) : []
      const references = names.flatMap(({ name }) => {
        const variable = scope.own(name)
        return variable ? tree.referencesOf(variable) : []
      })
      usedEarly.set(unit, (names.length === 0 && !isExported(unit)) || references.some(mayRunEarly))
    }
    return usedEarly.get(unit) as boolean
  }

  function mayRunEarly(node: t.Node): boolean {
    const trail = trailTo(scope.node, node, tree)
    const unit = trail[trail.length - 1]
    if (unit.type === 'FunctionDeclaration') return isUsedEarly(unit)
    // A `switch` can jump over the declaration.
    if (ownCase?.type === 'SwitchCase' && !tree.isInside(node, ownCase)) return true
    if ((node.start ?? Infinity) >= (declaration.end ?? 0)) return false
    if (node.type === 'Identifier' && isExported(node)) return false
    return !isDeferred(trail) || isUsedEarly(unit)
  }

  return (node) => !tree.isInside(node, declaration) && !mayRunEarly(node)
}
