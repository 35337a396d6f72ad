// The component that a piece of code belongs to.
import type * as t from '@babel/types'
import { givenTo, type KeyRead } from '../syntax/flow.js'
import { isArrow, isFunction, keyName, parametersOf, unwrap } from '../syntax/nodes.js'
import { resolve } from '../syntax/origin.js'
import type { Tree } from '../syntax/tree.js'
import { SECTIONS, valueOf } from './component.js'
import type { Roles } from './roles.js'

interface Surroundings {
  readonly tree: Tree
  readonly roles: Roles
}

export type Holder = t.ObjectExpression | t.ClassBody

/** `this`, or a variable that always holds it. Gives the `this` itself. */
export function asThis(expression: t.Node, tree: Tree): t.Node | undefined {
  const node = resolve(expression, tree)
  return node.type === 'ThisExpression' ? node : undefined
}

/** The property that an object is the value of. */
export function propertyAround(value: t.Node, tree: Tree): t.ObjectProperty | undefined {
  const parent = tree.parentOf(tree.outermost(value))
  return parent?.type === 'ObjectProperty' ? parent : undefined
}

/** `methods`, `computed` or `watch`, if the function is a member of that option, or a part of such a member. */
export function sectionOf(fn: t.Node, tree: Tree): t.ObjectProperty | undefined {
  for (let member: t.Node | undefined = propertyAround(fn, tree) ?? fn; member;) {
    member = propertyAround(tree.parentOf(member) as t.Node, tree)
    if (member && SECTIONS.includes(keyName(member) ?? '')) return member
  }
  return undefined
}

/** The options or the class that a function is a member of. */
export function holderOfMember(fn: t.Node, tree: Tree): Holder | undefined {
  const holder = tree.parentOf(sectionOf(fn, tree) ?? propertyAround(fn, tree) ?? fn)
  return holder?.type === 'ObjectExpression' || holder?.type === 'ClassBody' ? holder : undefined
}

/** The function or the class field whose `this` the node sees. */
export function thisFrameOf(node: t.Node, tree: Tree): t.Node | undefined {
  let frame = tree.frameOf(node)?.node
  while (frame && isArrow(frame)) frame = tree.frameOf(frame)?.node
  return frame
}

/** The options or the class whose instance `this` is. */
export function holderOfThis(node: t.Node, tree: Tree): Holder | undefined {
  const frame = thisFrameOf(node, tree)
  return frame && holderOfMember(frame, tree)
}

/** The `setup` whose context a variable or a pattern is. */
export function setupOfContext(node: t.Node, { tree, roles }: Surroundings): t.Function | undefined {
  const given = unwrap(givenTo(node, tree) ?? node)
  const parameter = given.type === 'Identifier' ? tree.bindingOf(given)?.identifier : given
  const fn = parameter && tree.functionOf(parameter)
  return fn && parametersOf(fn)[1] === parameter && roles.isSetup(fn) ? fn : undefined
}

/** The component whose own member is read: `$emit` from `this`, or `emit` from the context of `setup`. */
export function holderOfKey({ name, from }: KeyRead, surroundings: Surroundings): Holder | undefined {
  const { tree } = surroundings
  if (name?.startsWith('$')) {
    const self = asThis(givenTo(from, tree) ?? from, tree)
    return self && holderOfThis(self, tree)
  }
  const setup = setupOfContext(from, surroundings)
  return setup && holderOfMember(setup, tree)
}

export const findOption = ({ properties }: t.ObjectExpression, name: string): t.Node | undefined =>
  properties.findLast((one) => keyName(one) === name)

/** The members of an option that is an object, such as `components`. */
export function membersOf(options: t.ObjectExpression, name: string, tree: Tree): readonly t.Node[] {
  const option = findOption(options, name)
  const value = option && valueOf(option, tree)
  return value?.type === 'ObjectExpression' ? value.properties : []
}

export const holdsFunction = (option: t.Node, tree: Tree): boolean => isFunction(valueOf(option, tree))

export function stopsInheriting(holder: Holder | undefined): boolean {
  const option = holder?.type === 'ObjectExpression' ? findOption(holder, 'inheritAttrs') : undefined
  const value = option?.type === 'ObjectProperty' ? unwrap(option.value) : undefined
  return value?.type === 'BooleanLiteral' && !value.value
}
