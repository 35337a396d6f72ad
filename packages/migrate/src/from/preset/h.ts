// Whose `h` makes the vnodes. The preset called whatever `h` was in scope, after it had declared one in each method.
import type * as t from '@babel/types'
import { HBindings } from '@hewn/compiler-core/analyze/h/binding'
import type { Owner } from '@hewn/compiler-core/analyze/h/owner'
import { isComponentPart } from '@hewn/compiler-core/analyze/roles'
import { isArrow, isJsx, isMethod, keyName, methodName, type Jsx } from '@hewn/compiler-core/syntax/nodes'
import type { Binding } from '@hewn/compiler-core/syntax/scope'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { walk } from '@hewn/compiler-core/syntax/walk'
import { memoize } from '@hewn/compiler-core/memoize'
import { newFunctionals, oldFunctionals } from './functional.js'
import { compareInjection, injectedMethods } from './injection.js'
import type { ScriptContext } from './messages.js'

/** The functions between a node and the scope of a variable, innermost first. */
function functionsBelow(binding: Binding | undefined, node: t.Node, tree: Tree): t.Function[] {
  const functions: t.Function[] = []
  for (let fn = tree.functionOf(node); fn && !binding?.scope.isWithin(fn); fn = tree.functionOf(fn)) functions.push(fn)
  return functions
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

/** The names of the methods that the file calls. */
const calledMethods = memoize((tree: Tree): ReadonlySet<string | undefined> => {
  const names = new Set<string | undefined>()
  walk(tree.program, (node) => void names.add(methodName(node)))
  return names
})

/** Whether Hewn looks for `h` in the function itself, as a part of a component. */
function hasOwnComponent(fn: t.Function, { tree, roles }: ScriptContext): boolean {
  const role = roles.of(fn)
  if (!isComponentPart(role) || role.evidence === 'none' || (role.kind === 'method' && isArrow(fn))) return false
  // What only looks like a component is checked as it runs, and keeps the outer `h` if Vue is not its caller.
  const name = keyName(isMethod(fn) ? fn : (tree.parentOf(tree.outermost(fn)) as t.Node))
  return role.evidence !== 'hint' || !calledMethods(tree).has(name)
}

/** Whether the variable is one of Hewn's sources of `h`. */
function looksAt(binding: Binding, owner: Owner | undefined): boolean {
  return !!owner?.sources.some((source) => {
    if (source.kind === 'outer') return looksAt(binding, source.owner)
    return 'identifier' in source && source.identifier === binding.identifier
  })
}

/** The preset gave a functional arrow a first parameter `h`. */
function compareClashes(context: ScriptContext): void {
  for (const arrow of oldFunctionals(context)) {
    const own = newFunctionals(context).has(arrow) ? context.tree.scopeIn(arrow).own('h') : undefined
    if (own) context.report(own.identifier, 'injected-h', 'the arrow declares an `h` of its own')
  }
}

export function compareH(context: ScriptContext): void {
  const { tree, settings, roles, analysis, report } = context
  // Under `compositionAPI` the preset imported the `h` that serves the current component, as Hewn's last resort does.
  if (!settings.injectH || settings.compositionAPI) return
  const injected = injectedMethods(tree)
  const bindings = new HBindings(tree, roles)
  for (const method of injected) compareInjection(method, bindings, context)
  compareHidden(injected, context)
  compareClashes(context)

  const functionals = new Set([...oldFunctionals(context), ...newFunctionals(context)])
  const reported = new Set<t.Node>()

  function compareJsx(root: Jsx): void {
    const binding = tree.scopeOf(root).lookup('h')
    const functions = functionsBelow(binding, root, tree)
    // The default value of a parameter does not see what the body declares.
    const gaveH = (fn: t.Function): boolean => functionals.has(fn) || (injected.has(fn) && tree.isInside(root, fn.body))
    const giver = functions.findIndex(gaveH)
    if (giver < 0 && binding && bindings.isVuesExport(binding)) return
    const component = functions.slice(0, giver < 0 ? undefined : giver).find((fn) => hasOwnComponent(fn, context))
    if (component && (giver >= 0 || binding)) return report(component, 'own-h')
    if (giver >= 0 || (binding && looksAt(binding, analysis.around(root).owner))) return
    const outer = tree.findAncestor(root, (node): node is t.Node => isJsx(node) && reported.has(node))
    reported.add(root)
    if (!outer) report(root, binding ? 'other-h' : 'global-h')
  }
  tree.jsxRoots.forEach(compareJsx)
}
