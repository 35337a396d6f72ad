// Whose `h` makes the vnodes. The preset called whatever `h` was in scope, after it had declared one in each method.
import type * as t from '@babel/types'
import { HBindings } from '../../../analyze/h-binding.js'
import { isComponentPart } from '../../../analyze/roles.js'
import { isArrow, isJsx, parametersOf } from '../../../syntax/nodes.js'
import type { Binding } from '../../../syntax/scope.js'
import type { Tree } from '../../../syntax/tree.js'
import { newFunctionals, oldFunctionals } from './functional.js'
import type { ScriptContext } from './messages.js'

type Method = t.ObjectMethod | t.ClassMethod

const isInBraces = (node: t.Node): node is t.JSXExpressionContainer => node.type === 'JSXExpressionContainer'

function wasInjected(fn: t.Function, tree: Tree): fn is Method {
  if (fn.type !== 'ObjectMethod' && fn.type !== 'ClassMethod') return false
  const [first] = parametersOf(fn)
  return !(first?.type === 'Identifier' && first.name === 'h') && !tree.findAncestor(fn, isInBraces)
}

function injectedMethods(tree: Tree): Set<t.Function> {
  const holders = new Set<t.Function>()
  for (const root of tree.jsxRoots)
    for (let fn = tree.functionOf(root); fn && !holders.has(fn); fn = tree.functionOf(fn)) holders.add(fn)
  return new Set([...holders].filter((fn) => wasInjected(fn, tree)))
}

/** The functions around a node, from the inside out, that lie within the reach of a variable. */
function functionsBelow(binding: Binding | undefined, node: t.Node, tree: Tree): t.Function[] {
  const functions: t.Function[] = []
  for (let fn = tree.functionOf(node); fn && !binding?.scope.isWithin(fn); fn = tree.functionOf(fn)) functions.push(fn)
  return functions
}

function compareMethod(method: t.Function, { tree, roles, analysis, report }: ScriptContext): void {
  const own = analysis.visibleH(method)
  const isDeclared = own?.scope.node === method || own?.scope.node === method.body
  if (isDeclared) report(own.identifier, 'injected-h', 'the method declares an `h` of its own')
  else if (roles.of(method).kind === 'setup' && tree.parentOf(method)?.type === 'ObjectExpression')
    report(method, 'injected-h', '`setup` has no `this`')
}

function compareHidden(injected: ReadonlySet<t.Function>, { tree, analysis, report }: ScriptContext): void {
  const bindings = new Set([...injected].flatMap((method) => analysis.visibleH(method) ?? []))
  for (const binding of bindings) {
    for (const name of [...tree.referencesOf(binding), ...tree.writesOf(binding)]) {
      const method = functionsBelow(binding, name, tree).find((fn) => injected.has(fn))
      if (method && !analysis.offersH(method)) report(name, 'outer-h')
    }
  }
}

/** Whether Hewn looks for `h` in the function itself, as a part of a component. */
function hasOwnComponent(fn: t.Function, { roles }: ScriptContext): boolean {
  const role = roles.of(fn)
  return isComponentPart(role) && role.evidence !== 'none' && !(role.kind === 'method' && isArrow(fn))
}

export function compareH(context: ScriptContext): void {
  const { tree, settings, roles, report } = context
  // Under `compositionAPI` the preset imported the `h` that serves the current component, as Hewn's last resort does.
  if (!settings.injectH || settings.compositionAPI) return
  const injected = injectedMethods(tree)
  for (const method of injected) compareMethod(method, context)
  compareHidden(injected, context)

  const bindings = new HBindings(tree, roles)
  const functionals = new Set([...oldFunctionals(context), ...newFunctionals(context)])
  const reported = new Set<t.Node>()

  function compareJsx(root: t.Node): void {
    const binding = tree.scopeOf(root).lookup('h')
    const functions = functionsBelow(binding, root, tree)
    const giver = functions.findIndex((fn) => injected.has(fn) || functionals.has(fn))
    if (giver < 0 && binding && bindings.isVuesExport(binding)) return
    const component = functions.slice(0, giver < 0 ? undefined : giver).find((fn) => hasOwnComponent(fn, context))
    if (component && (giver >= 0 || binding)) return report(component, 'own-h')
    if (giver >= 0 || (binding && bindings.judge(binding) !== 'never')) return
    const outer = tree.findAncestor(root, (node): node is t.Node => isJsx(node) && reported.has(node))
    reported.add(root)
    if (!outer) report(root, binding ? 'other-h' : 'global-h')
  }
  tree.jsxRoots.forEach(compareJsx)
}
