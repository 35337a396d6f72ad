// The `h` that the preset declared at the top of each method that holds JSX.
import type * as t from '@babel/types'
import type { HBindings } from '@hewn/compiler-core/analyze/h/binding'
import { keyName, parametersOf } from '@hewn/compiler-core/syntax/nodes'
import type { Binding } from '@hewn/compiler-core/syntax/scope'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { useOf, usesOf, variableOf } from '@hewn/compiler-core/syntax/uses'
import { memoize } from '@hewn/compiler-core/memoize'
import type { ScriptContext } from './messages.js'

const isBraces = (node: t.Node): node is t.JSXExpressionContainer => node.type === 'JSXExpressionContainer'

function wasInjected(fn: t.Function, tree: Tree): boolean {
  if (fn.type !== 'ObjectMethod' && fn.type !== 'ClassMethod') return false
  const [first] = parametersOf(fn)
  return !(first?.type === 'Identifier' && first.name === 'h') && !tree.findAncestor(fn, isBraces)
}

export function injectedMethods(tree: Tree): Set<t.Function> {
  const holders = new Set<t.Function>()
  for (const root of tree.jsxRoots)
    for (let fn = tree.functionOf(root); fn && !holders.has(fn); fn = tree.functionOf(fn)) holders.add(fn)
  return new Set([...holders].filter((fn) => wasInjected(fn, tree)))
}

/** The keys that the file calls on the variable, as in `columns.name()`, which makes that their `this`. */
const calledKeys = memoize((variable: Binding, tree: Tree): ReadonlySet<string | undefined> => {
  const members = usesOf(variable, tree).flatMap((use) => (use.kind === 'object' ? use.member : []))
  return new Set(members.filter((member) => useOf(member, tree).kind === 'callee').map(keyName))
})

/** Through its prototype, a class may give its methods to a component. */
const lendsMethods = memoize((variable: Binding, tree: Tree): boolean =>
  usesOf(variable, tree).some((use) => use.kind === 'object' && keyName(use.member) === 'prototype'),
)

const mentionsCreateElement = (tree: Tree): boolean => tree.parents.named('$createElement').length > 0

/** A method of a class that extends nothing, or one that is called on its own object. */
function hasPlainThis(method: t.Function, { tree, roles }: ScriptContext): boolean {
  if (roles.of(method).kind !== 'member' || mentionsCreateElement(tree)) return false
  const holder = tree.parentOf(method) as t.Node
  if (holder.type === 'ClassBody') {
    const { superClass, decorators, id } = tree.parentOf(holder) as t.Class
    const variable = id && tree.bindingOf(id)
    return !superClass && !decorators?.length && !(variable && lendsMethods(variable, tree))
  }
  const variable = variableOf(holder, tree)
  return !!variable && calledKeys(variable, tree).has(keyName(method))
}

/** In `render`, the preset took the first argument for `h`, but a table column's `render` receives the row. */
function takesData(method: t.Function, bindings: HBindings, { tree, roles }: ScriptContext): boolean {
  const { kind, evidence } = roles.of(method)
  const [first] = parametersOf(method)
  const parameter = first?.type === 'Identifier' ? tree.scopeIn(method).own(first.name) : undefined
  return kind === 'render' && evidence === 'none' && !!parameter && bindings.judge(parameter) === 'never'
}

export function compareInjection(method: t.Function, bindings: HBindings, context: ScriptContext): void {
  const { roles, analysis, report } = context
  const own = analysis.visibleH(method)
  if (own?.scope.isWithin(method)) report(own.identifier, 'injected-h', 'the method declares an `h` of its own')
  else if (roles.of(method).kind === 'setup' && method.type === 'ObjectMethod')
    report(method, 'injected-h', '`setup` has no `this`')
  else if (hasPlainThis(method, context)) report(method, 'injected-h', '`this` is no component')
  else if (takesData(method, bindings, context))
    report(method, 'injected-h', 'the first argument is no `createElement`')
}
