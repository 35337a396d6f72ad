// Gives the scope to the components that the file defines, so that Vue applies it to all that they render.
import type * as t from '@babel/types'
import { hasOption, isComponentClass, isComponentOptions } from '../../analyze/component.js'
import { mayBeComponent } from '../../analyze/exports.js'
import type { Analysis } from '../../analyze/index.js'
import { offeredName, originAt } from '../../analyze/vue-api.js'
import { call, literal, variable } from '../../plan/build.js'
import { nameExport, wrap } from '../../plan/common.js'
import type { File } from '../../plan/context.js'
import { runtime, vue3Runtime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { useOf, variableOf } from '../../syntax/uses.js'
import { walk } from '../../syntax/walk.js'
import { mayBeFunctional } from './functions.js'

/** A call that gives a new component. `component` may give an app, and other libraries' `extend` merges objects. */
function isDefiningCall(node: t.Node, analysis: Analysis): boolean {
  if (node.type !== 'CallExpression' || !mayBeComponent(node, analysis)) return false
  // `defineComponent` gives back the very options, which may be another file's.
  if (node.arguments.some((one) => originAt(one, analysis.tree)?.module)) return false
  const name = offeredName(node.callee, analysis.tree)
  return name === 'extend' ? node.arguments.length === 1 : name !== 'component' && name !== 'mixin'
}

function isOwnOptions(node: t.Node, analysis: Analysis): boolean {
  const { tree } = analysis
  if (node.type !== 'ObjectExpression' || !hasOption(node, ['render', 'setup'])) return false
  const use = useOf(node, tree)
  const callee = use.kind === 'argument' ? offeredName(use.call.callee, tree) : undefined
  // On Vue 2, a global mixin would pass the scope on to every component.
  if (callee === 'mixin' || (use.kind === 'argument' && isDefiningCall(use.call, analysis))) return false
  return isComponentOptions(node, tree)
}

/** The variable of a class at the top of the module. */
function nameClass(node: t.ClassDeclaration, file: File): string | undefined {
  const parent = file.analysis.tree.parentOf(node) as t.Node
  if (parent.type === 'ExportDefaultDeclaration') return node.id?.name ?? nameExport(parent, file)
  return parent.type === 'Program' || parent.type === 'ExportNamedDeclaration' ? node.id?.name : undefined
}

function planFunctional(node: t.Function, scope: Plan, file: File): void {
  const { tree } = file.analysis
  const helper = vue3Runtime('scopeFunction')
  const name = variableOf(node, tree)?.identifier.name
  if (node.type !== 'FunctionDeclaration')
    return wrap(node as t.Expression, (value) => call(helper, value, scope, name ? literal(name) : undefined), file)
  const parent = tree.parentOf(node) as t.Node
  const declared = name ?? nameExport(parent as t.ExportDefaultDeclaration, file)
  const block = parent.type.startsWith('Export') ? tree.parentOf(parent) : parent
  // A declaration is hoisted, so it may be used anywhere in its block.
  if (block?.type === 'Program' || block?.type === 'BlockStatement')
    file.changes.push({ kind: 'prepend', node: block, value: call(helper, variable(declared), scope) })
}

/** `except` has its scope already. */
export function planComponents(scope: Plan, except: t.Node | undefined, file: File): void {
  const { analysis, settings, changes } = file
  const { tree } = analysis
  const isVue2 = settings.target === 'vue2'
  const withScope = (value: Plan): Plan => call((isVue2 ? runtime : vue3Runtime)('scopeComponent'), value, scope)
  walk(tree.program, (node) => {
    if (node === except) return
    if (isDefiningCall(node, analysis) || isOwnOptions(node, analysis) || (isVue2 && analysis.functionals.has(node)))
      wrap(node as t.Expression, withScope, file)
    if (!isVue2 && mayBeFunctional(node, tree)) planFunctional(node, scope, file)
    const name = isVue2 && node.type === 'ClassDeclaration' && isComponentClass(node, tree) && nameClass(node, file)
    if (name) changes.push({ kind: 'append', node: tree.program, value: withScope(variable(name)) })
  })
}
