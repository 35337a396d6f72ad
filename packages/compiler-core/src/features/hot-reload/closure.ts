// All that a function at the top of a module depends on.
import type * as t from '@babel/types'
import { declaredBy } from '../../syntax/declarations.js'
import { isName, isRead, isWritten } from '../../syntax/names.js'
import { isFunction, isJsx, oneOf } from '../../syntax/nodes.js'
import { definitionOf } from '../../syntax/origin.js'
import type { Binding } from '../../syntax/scope.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf } from '../../syntax/uses.js'
import { contains, walk } from '../../syntax/walk.js'

/** Two runs of a module make functions that do the same, if this code and the values of these variables are the same. */
export interface Closure {
  /** The function, and the module's functions and enums that it reaches. */
  readonly code: readonly t.Node[]
  readonly variables: readonly string[]
}

const HARMLESS_USES = ['callee', 'tag', 'default-export']
const holdsState = oneOf('VariableDeclaration', 'FunctionDeclaration', 'ClassDeclaration')

/** Any other use may rest on which object the function is, or hang state on it. */
const isOnlyCalled = (binding: Binding, tree: Tree): boolean =>
  tree
    .referencesOf(binding)
    .every((one) => HARMLESS_USES.includes(useOf(one, tree).kind) || tree.parentOf(one)?.type === 'ExportSpecifier')

/** JSX reads `h` and a directive's variable without spelling them. */
const impliedByJsx = ({ body }: t.Program): string[] =>
  body.flatMap(declaredBy).flatMap(({ identifier: { name } }) => (/^(h$|v[A-Z])/.test(name) ? name : []))

/** Gives nothing if it depends on something that cannot be compared, such as a variable that is assigned again. */
export function closureOf(start: Binding | t.Node, tree: Tree): Closure | undefined {
  const scope = tree.scopeIn(tree.program)
  const code: t.Node[] = []
  const variables: string[] = []
  const seen = new Set<Binding>()
  let isComparable = true

  function addCode(root: t.Node): void {
    code.push(root)
    if (contains(root, isJsx)) for (const name of impliedByJsx(tree.program)) addVariable(scope.own(name))
    walk(root, (node, parent) => {
      if (!isName(node) || !parent) return
      if (isRead(node, parent, tree.parentOf(parent)) || isWritten(node, tree.parentOf))
        addVariable(tree.bindingOf(node))
    })
  }

  function addVariable(binding: Binding | undefined): void {
    if (binding?.scope !== scope || seen.has(binding)) return
    seen.add(binding)
    const definition = definitionOf(binding, tree)
    if (tree.isReassigned(binding)) isComparable = false
    else if (binding.kind === 'enum') {
      if (contains(binding.declaration, holdsState)) isComparable = false
      else addCode(binding.declaration)
    } else if (!definition || !isFunction(definition)) variables.push(binding.identifier.name)
    else if (isOnlyCalled(binding, tree)) addCode(definition)
    else isComparable = false
  }

  if ('scope' in start) addVariable(start)
  else addCode(start)
  return isComparable ? { code, variables } : undefined
}
