// Lets a function work as a component, and stay a function.
import type * as t from '@babel/types'
import type { View } from '../../analyze/functional.js'
import { call, code, literal, variable } from '../../plan/build.js'
import { nameExport } from '../../plan/common.js'
import type { File } from '../../plan/context.js'
import { runtime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { isFunction, oneOf } from '../../syntax/nodes.js'

const isBlock = oneOf('Program', 'BlockStatement')

export function planFunctionTag({ fn, takesH }: View, file: File): void {
  const { changes } = file
  const { tree } = file.analysis
  const calling = takesH ? literal('render') : tree.functionOf(fn) && literal('nested')
  const allow = (value: Plan): Plan => call(runtime('functional'), value, calling)
  if (fn.type !== 'FunctionDeclaration')
    return void changes.push({ kind: 'wrap', node: fn, value: allow(code(fn as t.Expression)), isRemovable: true })

  const parent = tree.parentOf(fn) as t.Node
  const block = parent.type.startsWith('Export') ? (tree.parentOf(parent) as t.Node) : parent
  if (!isBlock(block)) return
  const value = allow(variable(fn.id?.name ?? nameExport(parent as t.ExportDefaultDeclaration, file)))
  const holder = tree.parentOf(block)
  // A declaration can be used before its line, if it has a name.
  if (!fn.id) changes.push({ kind: 'append', node: tree.program, value })
  else if (holder && isFunction(holder)) changes.push({ kind: 'declare', node: holder, value })
  else changes.push({ kind: 'prepend', node: block, value })
}
