// Whether a slot can keep its first closure: it must read nothing that changes without telling its component.
import type { Binding } from '@babel/traverse'
import type * as t from '@babel/types'
import { splitDirective } from '@hewn/vue-jsx/names'
import { calleeName, isCall, isFunctionLiteral, isMember, keyName, parametersOf, unwrap, walk } from '../ast.js'
import { isElementName } from '../parse/tag.js'
import { attributeName } from '../parse/written.js'
import type { Site } from '../unit.js'
import type { Render } from './component.js'
import { isConstant } from './constant.js'

const PURE_GLOBALS = /^(undefined|NaN|Infinity|String|Number|Boolean|JSON|Math)$/
const REACTIVE = /^(ref|shallowRef|computed|reactive|readonly|toRef)$/
const OWN_DIRECTIVES = /^(if|else-if|else|show|html|text|on|model|bind|slots)$/

function isReactive(binding: Binding, render: Render): boolean {
  if (render.setup && parametersOf(render.setup.node)[0] === binding.identifier) return true
  const { node } = binding.path
  if (node.type !== 'VariableDeclarator' || node.id.type !== 'Identifier' || !node.init) return false
  const init = unwrap(node.init)
  return REACTIVE.test(calleeName(init) ?? '') || (isConstant(init) && !/^(Array|Object)Expression$/.test(init.type))
}

/**
 * Gives the keys of `this` that the slots read, which must prove reactive at run time, or nothing if the
 * slots are not stable in any case.
 */
export function findStableKeys(slots: readonly t.Node[], { unit, path }: Site, render: Render): string[] | undefined {
  const { types } = unit
  const keys = new Set<string>()
  const locals = new Set<string>()
  const hasThis =
    !render.setup && path.findParent((one) => one.isFunction() && !one.isArrowFunctionExpression()) === render.fn
  let isStable = true

  /** `isRead` is false where only the value's identity matters, or where it is read when an event fires. */
  function allowsVariable(name: string, isRead: boolean, isTag = false): boolean {
    const binding = path.scope.getBinding(name)
    if (!binding) return locals.has(name) || isTag || (name !== 'arguments' && (!isRead || PURE_GLOBALS.test(name)))
    if (binding.scope.path === render.fn || binding.scope.path.isDescendant(render.fn)) return false
    return isRead ? binding.constant && (isTag || isReactive(binding, render)) : true
  }

  function allowsHandler(node: t.Node): boolean {
    const handler = unwrap(node)
    if (handler.type === 'Identifier') return allowsVariable(handler.name, true, true)
    return check(handler, !isFunctionLiteral(handler))
  }

  /** Whether to go deeper. A fault clears `isStable`. */
  function visit(node: t.Node, parent: t.Node | undefined, isRead: boolean): boolean {
    const allow = (condition: boolean): false => {
      isStable &&= condition
      return false
    }
    if (node.type.startsWith('TS') && !('expression' in node)) return false
    if (node.type === 'Identifier')
      return allow(
        (!!parent && !types.isReferenced(node, parent) && parent.type !== 'AssignmentExpression') ||
          allowsVariable(node.name, isRead),
      )
    if (node.type === 'ThisExpression') return allow(hasThis && !isRead)
    if (!isRead) return node.type === 'JSXIdentifier' ? allow(allowsVariable(node.name, false)) : true

    if (isMember(node) && unwrap(node.object).type === 'ThisExpression') {
      const key = keyName(node)
      if (key) keys.add(key)
      return allow(hasThis && !!key && !/^[$_]/.test(key))
    }
    if (isCall(node)) {
      // A method can read anything. So can a function from outside, which `allowsVariable` refuses.
      const callee = unwrap(node.callee)
      if (isMember(callee) && (unwrap(callee.object).type === 'ThisExpression' || keyName(callee) === 'random'))
        return allow(false)
    }
    if (node.type === 'JSXOpeningElement') {
      let tag = node.name
      while (tag.type === 'JSXMemberExpression') tag = tag.object
      const isElement = tag === node.name && tag.type === 'JSXIdentifier' && isElementName(tag.name)
      if (tag.type === 'JSXIdentifier' && !isElement) allow(tag.name !== 'this' && allowsVariable(tag.name, true, true))
    }
    if (node.type === 'JSXAttribute') {
      const name = attributeName(node)
      const directive = splitDirective(name)?.name
      // A custom directive is told of each render.
      if (directive && !OWN_DIRECTIVES.test(directive)) return allow(false)
      const isListener = directive === 'on' || /^(on|nativeOn)[-A-Z]/.test(name)
      if (isListener && node.value?.type === 'JSXExpressionContainer')
        return allow(allowsHandler(node.value.expression))
    }
    return /^(Assignment|Update|New|TaggedTemplate|Await|Yield|Class)Expression$|^Super$/.test(node.type)
      ? allow(false)
      : true
  }

  function check(root: t.Node, isRead: boolean): boolean {
    walk(types, root, (node, parent) => {
      if (!isStable) return false
      // Patterns declare names. Their default values are read like the body.
      const patterns = types.isFunction(node) ? node.params : node.type === 'VariableDeclarator' ? [node.id] : []
      for (const pattern of patterns)
        for (const name of Object.keys(types.getBindingIdentifiers(pattern))) locals.add(name)
      // Inside these, `this` is not the component.
      if (node !== root && (node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration')) isStable = false
      return visit(node, parent, isRead)
    })
    return isStable
  }

  for (const slot of slots) {
    const size = keys.size
    check(slot, true)
    if (keys.size > size && (slot.type === 'ObjectMethod' || slot.type === 'FunctionExpression')) return undefined
  }
  return isStable ? [...keys] : undefined
}

/** The functions of a literal object of slots, or nothing if it holds anything else. */
export function slotFunctions(slots: t.Node): t.Node[] | undefined {
  const value = unwrap(slots)
  if (isFunctionLiteral(value)) return [value]
  if (value.type !== 'ObjectExpression') return undefined
  const functions = value.properties.map((one) => (one.type === 'ObjectProperty' ? unwrap(one.value) : one))
  const areNamed = value.properties.every((one) => keyName(one) !== undefined)
  return areNamed && functions.every((one) => one.type === 'ObjectMethod' || isFunctionLiteral(one))
    ? functions
    : undefined
}
