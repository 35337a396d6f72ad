import type * as t from '@babel/types'
import type { View } from '../../analyze/functional.js'
import { isFunction, oneOf } from '../../syntax/nodes.js'
import type { FileInput } from '../context.js'
import type { AllowAsTag, Change } from './decisions.js'

const isBlock = oneOf('Program', 'BlockStatement')

export function planView({ fn, takesH }: View, { analysis: { tree }, names }: FileInput): Change[] {
  const calling = takesH ? 'render' : tree.functionOf(fn) ? 'nested' : 'helper'
  const change: AllowAsTag = { kind: 'allow-as-tag', fn, calling }
  if (fn.type !== 'FunctionDeclaration') return [change]

  const parent = tree.parentOf(fn) as t.Node
  const block = parent.type.startsWith('Export') ? (tree.parentOf(parent) as t.Node) : parent
  if (!isBlock(block)) return []
  const holder = tree.parentOf(block)
  const name = fn.id?.name ?? names.local('default')
  const allow: Change = { ...change, hoisted: { name, scope: holder && isFunction(holder) ? holder : block } }
  return fn.id ? [allow] : [{ kind: 'name-export', node: parent as t.ExportDefaultDeclaration, name }, allow]
}
