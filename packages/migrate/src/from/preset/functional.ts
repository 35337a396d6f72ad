// Which arrows become functional components.
import type * as t from '@babel/types'
import { isArrow } from '@hewn/compiler-core/syntax/nodes'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { memoize } from '@hewn/compiler-core/memoize'
import type { ScriptContext } from './messages.js'

/** The default export, or the only declarator of its statement, with a capital and no cast. */
function isDeclaredAsComponent(arrow: t.Node, tree: Tree): boolean {
  const parent = tree.parentOf(arrow)
  if (parent?.type !== 'VariableDeclarator') return parent?.type === 'ExportDefaultDeclaration'
  const { declarations } = tree.parentOf(parent) as t.VariableDeclaration
  return declarations.length === 1 && parent.id.type === 'Identifier' && /^[A-Z]/.test(parent.id.name)
}

/** The arrows that the preset converted: those that hold JSX outside any method of an object. */
export const oldFunctionals = memoize(({ tree, settings }: ScriptContext): ReadonlySet<t.Node> => {
  const holders = new Set<t.Function>()
  for (const root of settings.functional ? tree.jsxRoots : []) {
    let fn = tree.functionOf(root)
    for (; fn && fn.type !== 'ObjectMethod' && !holders.has(fn); fn = tree.functionOf(fn)) holders.add(fn)
  }
  return new Set([...holders].filter((fn) => isArrow(fn) && isDeclaredAsComponent(fn, tree)))
})

export const newFunctionals = memoize(
  ({ survey }: ScriptContext): ReadonlySet<t.Node> => new Set(survey.components.map(({ arrow }) => arrow)),
)

export function compareFunctionals(context: ScriptContext): void {
  const { tree, report } = context
  const [before, now] = [oldFunctionals(context), newFunctionals(context)]
  const declarationOf = (arrow: t.Node): t.Node => tree.parentOf(tree.outermost(arrow)) ?? arrow
  for (const arrow of before) if (!now.has(arrow)) report(declarationOf(arrow), 'stays-function')
  for (const arrow of now) if (!before.has(arrow)) report(declarationOf(arrow), 'becomes-component')
}
