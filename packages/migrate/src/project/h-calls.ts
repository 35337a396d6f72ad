// The calls of Vue 2's `h` in a script, under whatever name.
import type * as t from '@babel/types'
import { destructuredKey } from '@hewn/compiler-core/syntax/origin'
import { unwrap } from '@hewn/compiler-core/syntax/nodes'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { walk } from '@hewn/compiler-core/syntax/walk'
import type { Module } from './modules.js'

/** Nothing but its name shows that a function's parameter is given `h`. */
const NAMES = ['h', 'createElement', '$createElement']

function isH(callee: t.Node, { tree, script }: Module): boolean {
  const binding = callee.type === 'Identifier' ? tree.bindingOf(callee) : undefined
  if (binding && destructuredKey(binding, tree) === '$createElement') return true
  if (binding?.kind !== 'parameter') return script.vnodes.isH(callee)
  const makesVNode = !['discarded', 'operand'].includes(useOf(tree.parentOf(callee) as t.Node, tree).kind)
  return NAMES.includes(binding.identifier.name)
    ? makesVNode
    : script.idioms.some((idiom) => idiom.kind === 'render-parameter' && idiom.node === binding.identifier)
}

export function hCallsIn(module: Module): t.CallExpression[] {
  const calls: t.CallExpression[] = []
  walk(module.tree.program, (node) => {
    if (node.type === 'CallExpression' && isH(unwrap(node.callee), module)) calls.push(node)
  })
  return calls
}
