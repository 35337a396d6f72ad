// Finds the definition of `this.name` in the enclosing component.
import type * as t from '@babel/types'
import { holderOfThis } from '@hewn/compiler-core/analyze/holder'
import { isFunction, keyName, unwrap } from '@hewn/compiler-core/syntax/nodes'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { resultsOf } from '@hewn/compiler-core/syntax/walk'
import { memoize } from '@hewn/compiler-core/memoize'

export interface InstanceMember {
  readonly kind: 'method' | 'computed' | 'state'
  /** The function, what the getter returns, or the first value. */
  readonly nodes: readonly t.Node[]
}

type NamedMember = [name: string | undefined, member: InstanceMember]

/** The value of a property, or the method itself. */
export const valueOfProperty = (property: t.Node): t.Node =>
  property.type === 'ObjectProperty' ? unwrap(property.value) : property

const propertiesOf = (node: t.Node): t.Node[] => (node.type === 'ObjectExpression' ? node.properties : [])
const returnedBy = (node: t.Node): t.Node[] => (isFunction(node) ? resultsOf(node).map(unwrap) : [])

function membersOfOption(option: t.Node): NamedMember[] {
  const value = valueOfProperty(option)
  const listed = (properties: t.Node[], kind: InstanceMember['kind']): NamedMember[] =>
    properties.map((one) => {
      const given = valueOfProperty(one)
      return [keyName(one), { kind, nodes: kind === 'computed' ? returnedBy(given) : [given] }]
    })
  switch (keyName(option)) {
    case 'methods':
      return listed(propertiesOf(value), 'method')
    case 'computed':
      return listed(propertiesOf(value), 'computed')
    case 'data':
      return listed(returnedBy(value).flatMap(propertiesOf), 'state')
    default:
      return []
  }
}

function membersOfClass(part: t.Node): NamedMember[] {
  if (part.type === 'ClassProperty' && part.value) return [[keyName(part), { kind: 'state', nodes: [part.value] }]]
  if (part.type !== 'ClassMethod' || part.kind === 'set') return []
  if (part.kind === 'get') return [[keyName(part), { kind: 'computed', nodes: returnedBy(part) }]]
  return [[keyName(part), { kind: 'method', nodes: [part] }]]
}

const membersOf = memoize((component: t.Node): Map<string | undefined, InstanceMember> => {
  if (component.type === 'ClassBody') return new Map(component.body.flatMap(membersOfClass))
  return new Map(propertiesOf(component).flatMap(membersOfOption))
})

/** What `this.name` is, if the component around it says. */
export function instanceMember(self: t.ThisExpression, name: string, tree: Tree): InstanceMember | undefined {
  const component = holderOfThis(self, tree)
  return component && membersOf(component).get(name)
}
