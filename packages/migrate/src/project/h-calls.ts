// The calls of Vue 2's `h` in a script, under whatever name.
import type * as t from '@babel/types'
import { GROUPS } from '@hewn/compiler-core/analyze/data-groups'
import { isElementName } from '@hewn/compiler-core/lower/tag'
import { destructuredKey } from '@hewn/compiler-core/syntax/origin'
import { isCall, isFunction, keyName, parametersOf, unwrap } from '@hewn/compiler-core/syntax/nodes'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { walk } from '@hewn/compiler-core/syntax/walk'
import type { Module } from './modules.js'
import { possibleValuesOf } from './values.js'

/** Where its caller is out of sight, one of these names shows that a parameter is given `h`. */
const NAMES = ['h', 'createElement', '$createElement']

/** The parameters that are known to be given `h`, by their declarations. */
const givenH = new WeakSet<t.Node>()

function holdsH(node: t.Node, { tree, script }: Module): boolean {
  const binding = node.type === 'Identifier' ? tree.bindingOf(node) : undefined
  if (binding && destructuredKey(binding, tree) === '$createElement') return true
  if (binding?.kind !== 'parameter') return script.vnodes.isH(node)
  const { identifier } = binding
  if (givenH.has(identifier) || NAMES.includes(identifier.name)) return true
  return script.idioms.some((idiom) => idiom.kind === 'render-parameter' && idiom.node === identifier)
}

function makesVNode(call: t.Node, { tree }: Module): boolean {
  return !['discarded', 'operand'].includes(useOf(call, tree).kind)
}

/** As in `create('a', { attrs: { id } })`. */
function hasArgumentsOfH({ arguments: [tag, data] }: t.CallExpression): boolean {
  const isGroup = (one: t.Node): boolean =>
    one.type === 'ObjectProperty' && GROUPS.includes(keyName(one) ?? '') && one.value.type === 'ObjectExpression'
  const isElement = tag?.type === 'StringLiteral' && isElementName(tag.value)
  return isElement && data?.type === 'ObjectExpression' && data.properties.some(isGroup)
}

/** Finds the parameters that are given `h`, through any number of calls. */
export function followH(modules: readonly Module[]): void {
  const pending = new Set(modules)
  const add = (parameter: t.Node | undefined, module: Module): void => {
    if (parameter?.type !== 'Identifier' || givenH.has(parameter)) return
    givenH.add(parameter)
    if (!NAMES.includes(parameter.name)) pending.add(module)
  }
  for (const module of pending) {
    pending.delete(module)
    walk(module.tree.program, (call) => {
      if (!isCall(call)) return
      if (call.type === 'CallExpression' && hasArgumentsOfH(call) && makesVNode(call, module)) {
        const binding = call.callee.type === 'Identifier' ? module.tree.bindingOf(call.callee) : undefined
        if (binding?.kind === 'parameter') add(binding.identifier, module)
      }
      const index = call.arguments.findIndex((one) => holdsH(unwrap(one), module))
      for (const fn of index < 0 ? [] : possibleValuesOf({ node: call.callee, module }))
        if (isFunction(fn.node)) add(parametersOf(fn.node)[index], fn.module)
    })
  }
}

export function hCallsIn(module: Module): t.CallExpression[] {
  const calls: t.CallExpression[] = []
  walk(module.tree.program, (node) => {
    if (node.type !== 'CallExpression') return
    const callee = unwrap(node.callee)
    const isParameter = callee.type === 'Identifier' && module.tree.bindingOf(callee)?.kind === 'parameter'
    if (holdsH(callee, module) && (!isParameter || makesVNode(node, module))) calls.push(node)
  })
  return calls
}
