// What a component's code reads from its own instance.
import type * as t from '@babel/types'
import { hasOption } from '@hewn/compiler-core/analyze/component'
import { asThis, setupOfContext } from '@hewn/compiler-core/analyze/holder'
import { isOptions } from '@hewn/compiler-core/features/vue2-syntax/options'
import { givenTo, keyReadAt, type KeyRead } from '@hewn/compiler-core/syntax/flow'
import { walk } from '@hewn/compiler-core/syntax/walk'
import type { Module } from './modules.js'
import type { Value } from './values.js'

export interface OwnKey extends KeyRead {
  /** The context of `setup` has `emit` for `$emit`, and that counts under the second name. */
  readonly name: string
  readonly module: Module
}

function find({ node: root, module }: Value): OwnKey[] {
  const { tree } = module
  const keys: OwnKey[] = []
  walk(root, (node, parent) => {
    const isComponent = node.type === 'ObjectExpression' && hasOption(node, ['render', 'template'])
    if (isComponent && isOptions(node, tree)) return false
    const key = keyReadAt(node, parent)
    if (key?.name?.startsWith('$') && asThis(givenTo(key.from, tree) ?? key.from, tree))
      keys.push({ ...key, name: key.name, module })
    else if (key?.name === 'emit' && setupOfContext(key.from, module.file.analysis))
      keys.push({ ...key, name: '$emit', module })
    return true
  })
  return keys
}

const known = new WeakMap<t.Node, OwnKey[]>()

/** Vue's own keys, in a piece of a component's code. A component that is defined in there does not count. */
export function ownKeysIn(code: Value): OwnKey[] {
  if (!known.has(code.node)) known.set(code.node, find(code))
  return known.get(code.node) as OwnKey[]
}
