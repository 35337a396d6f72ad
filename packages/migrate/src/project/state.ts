// A component's props, data and computed values, by paths such as `form.tags`.
import type * as t from '@babel/types'
import { asThis } from '@hewn/compiler-core/analyze/holder'
import { givenTo } from '@hewn/compiler-core/syntax/flow'
import { isRead } from '@hewn/compiler-core/syntax/names'
import { isFunction, isMember, keyName, unwrap } from '@hewn/compiler-core/syntax/nodes'
import { destructuredKey } from '@hewn/compiler-core/syntax/origin'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { contains, walk } from '@hewn/compiler-core/syntax/walk'
import type { Component } from './component.js'
import { entriesOf, possibleValuesOf, results, within, type Value } from './values.js'

/** It ends `const a = b, b = a`. */
const MAX_DEPTH = 10

/** `form.tags` for `this.form.tags`, and for a variable that is declared with that. */
export function pathOf(expression: t.Node, tree: Tree, depth = 0): string | undefined {
  const below = (object: t.Node, key: string | undefined): string | undefined => {
    if (key === undefined || asThis(object, tree)) return key
    const path = pathOf(object, tree, depth + 1)
    return path && `${path}.${key}`
  }
  const node = unwrap(expression)
  if (isMember(node)) return below(node.object, keyName(node))
  if (node.type === 'JSXMemberExpression')
    return (node.object as t.JSXIdentifier).name === 'this'
      ? node.property.name
      : below(node.object, node.property.name)
  const binding =
    (node.type === 'Identifier' || node.type === 'JSXIdentifier') && depth < MAX_DEPTH
      ? tree.bindingOf(node)
      : undefined
  if (binding?.declaration.type !== 'VariableDeclarator' || !binding.declaration.init) return undefined
  const { id, init } = binding.declaration
  if (id === binding.identifier) return pathOf(init, tree, depth + 1)
  const isTopKey = tree.parentOf(tree.parentOf(binding.identifier) as t.Node) === id
  return isTopKey ? below(init, destructuredKey(binding, tree)) : undefined
}

const under = (key: string, objects: readonly Value[]): Value[] =>
  objects.flatMap(entriesOf).flatMap(([name, value]) => (name === key ? value : []))

/** What a function returns. Any other value stands for itself. */
const made = (value: Value): Value[] =>
  possibleValuesOf(value).flatMap((one) => (isFunction(one.node) ? results(one) : one))

export class State {
  private mentions: Map<string, Value[]> | undefined

  constructor(private readonly component: Component) {}

  /** Where the component's code reads or writes it. */
  mentionsOf(path: string): readonly Value[] {
    this.mentions ??= this.findMentions()
    return this.mentions.get(path) ?? []
  }

  /** Whether it is a prop that has this among its types. */
  isPropOfType(name: string, type: string): boolean {
    const prop = this.component.props.get(name)
    const types = prop && (under('type', [prop]).at(0) ?? prop)
    return !!types && contains(types.node, (node) => node.type === 'Identifier' && node.name === type)
  }

  /** What `data` starts it with. */
  initialValuesOf(path: string): Value[] {
    return path.split('.').reduce((objects, key) => under(key, objects), this.component.options('data').flatMap(made))
  }

  /** What it starts with, is computed as or is assigned, as far as the component states that. */
  statedValuesOf(path: string): Value[] {
    const prop = this.component.props.get(path)
    const computed = under(path, this.component.options('computed'))
    const makers = [...under('default', prop ? [prop] : []), ...computed, ...under('get', computed)]
    const assigned = this.mentionsOf(path).flatMap((mention) => {
      const node = givenTo(mention.node, mention.module.tree)
      return node ? within(mention, node) : []
    })
    const dot = path.lastIndexOf('.')
    const members =
      dot < 0 ? this.initialValuesOf(path) : under(path.slice(dot + 1), this.statedValuesOf(path.slice(0, dot)))
    return [...members, ...makers.flatMap(made), ...assigned].flatMap(possibleValuesOf)
  }

  private findMentions(): Map<string, Value[]> {
    const mentions = new Map<string, Value[]>()
    for (const code of this.component.code) {
      walk(code.node, (node, parent) => {
        const isMention = isMember(node) || (node.type === 'Identifier' && isRead(node, parent))
        const path = isMention ? pathOf(node, code.module.tree) : undefined
        if (path === undefined) return
        if (!mentions.has(path)) mentions.set(path, [])
        mentions.get(path)?.push(within(code, node))
      })
    }
    return mentions
  }
}
