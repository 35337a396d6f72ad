// What a component's slots and inline listeners take from around them. While all that is the same, so are they.
import type * as t from '@babel/types'
import { isOn } from '@vue/shared'
import type { Surroundings } from '../../analyze/index.js'
import type { Attribute, Child, Element, Value } from '../../ir/index.js'
import { slotFunctions } from '../../ir/queries.js'
import { childrenOf } from '../../ir/visit.js'
import type { Settings } from '../../options.js'
import type { Site } from '../../plan/context.js'
import { createInitializedTest } from '../../syntax/initialized.js'
import { isRead, isWritten } from '../../syntax/names.js'
import {
  isArrow,
  isFunctionLiteral,
  isJsx,
  isLiteral,
  isMember,
  isWrapper,
  keyName,
  oneOf,
  unwrap,
} from '../../syntax/nodes.js'
import type { Binding } from '../../syntax/scope.js'
import type { Tree } from '../../syntax/tree.js'
import { contains, walk } from '../../syntax/walk.js'
import { ownReasonOf } from './comparable.js'

export interface Capture {
  readonly variable: t.Identifier | t.ThisExpression
  /** A slot reads these keys of it, one below the other. With none, only its identity counts. */
  readonly keys?: readonly string[]
}

/** Where the component is written. */
export interface CaptureSite extends Site, Surroundings {
  readonly tree: Tree
  readonly settings: Settings
}

const CONSTANT_GLOBALS = ['undefined', 'NaN', 'Infinity']

/** They do nothing but combine their parts. */
const isCombining = oneOf(
  'ConditionalExpression',
  'LogicalExpression',
  'BinaryExpression',
  'UnaryExpression',
  'TemplateLiteral',
  'TemplateElement',
  'ArrayExpression',
  'ObjectExpression',
)

const mentions = (root: t.Node, type: t.Node['type']): boolean => contains(root, (node) => node.type === type)

const initializedTests = new WeakMap<Binding, (node: t.Node) => boolean>()

/** Whether the variable has its one value by the time that the site runs. */
function hasItsValue(binding: Binding, { tree, jsx }: CaptureSite): boolean {
  if (tree.isReassigned(binding)) return false
  // One with no position is another tool's name for `this`.
  if (binding.kind === 'var') return !binding.identifier.loc
  if (binding.kind === 'catch') return true
  if (binding.kind === 'parameter')
    return !(binding.declaration as t.Function).params.some((one) => tree.isInside(jsx, one))
  let test = initializedTests.get(binding)
  if (!test) initializedTests.set(binding, (test = createInitializedTest(binding, tree)))
  return test(jsx)
}

export class CaptureFinder {
  /** False once something is found that cannot be compared. */
  isComparable = true
  private readonly found = new Map<string, Capture>()

  constructor(private readonly site: CaptureSite) {}

  get captures(): Capture[] {
    return [...this.found.values()]
  }

  /** Code that runs when an event fires. */
  private addHandler(root: t.Node): void {
    const { tree } = this.site
    walk(root, (node, parent) => {
      if (isJsx(node) || node.type === 'Super') this.isComparable = false
      else if (node.type === 'ThisExpression') this.add(node)
      else if (node.type === 'Identifier' && (isRead(node, parent) || isWritten(node, tree.parentOf))) this.add(node)
      return this.isComparable
    })
  }

  /** A component may call a listener as it renders. */
  addListeners({ attributes }: Element): void {
    for (const one of attributes) {
      if (one.kind === 'model') this.addHandler(one.target)
      else if (one.kind === 'listener' && one.handler) this.addHandler(one.handler.node)
      else if (one.kind === 'plain' && isOn(one.name) && isFunctionLiteral(unwrap(one.value.node)))
        this.addHandler(one.value.node)
    }
  }

  addSlots(value: Value): void {
    const functions = slotFunctions(value)
    if (!functions) this.isComparable = false
    for (const { fn } of functions ?? []) this.addSlot(fn)
  }

  /** JSX that a slot draws. */
  addChild(node: Child): void {
    if (node.kind === 'memo' || (node.kind === 'hole' && node.spread)) this.isComparable = false
    else if (node.kind === 'hole') this.addContent(node.value)
    else if (node.kind === 'fragment' && node.key) this.addReads(node.key)
    else if (node.kind === 'element') this.addElement(node)
    else if (node.kind === 'conditional') for (const { test } of node.branches) if (test) this.addReads(test)
    if (this.isComparable) for (const child of childrenOf(node)) this.addChild(child)
  }

  private addContent(value: Value): void {
    if (slotFunctions(value)) this.addSlots(value)
    else this.addReads(value.node)
  }

  private addSlot(fn: t.Function): void {
    const [only, other] = fn.body.type === 'BlockStatement' ? fn.body.body : []
    const result = only?.type === 'ReturnStatement' && !other ? only.argument : fn.body
    const hasOwnThis = !isArrow(fn) && mentions(fn, 'ThisExpression')
    const hasDefaults = fn.params.some((one) => mentions(one, 'AssignmentPattern'))
    const isAccessor = fn.type === 'ObjectMethod' && fn.kind !== 'method'
    if (hasOwnThis || hasDefaults || isAccessor || fn.async || fn.generator) this.isComparable = false
    else if (result) this.addReads(result)
  }

  private addElement(element: Element): void {
    const { settings } = this.site
    const { tag } = element
    const isComponent = tag.kind !== 'native'
    // A functional component of Vue 2 runs with the slot, and may read anything.
    if ((isComponent && settings.target === 'vue2') || ownReasonOf(element, isComponent, settings))
      this.isComparable = false
    else if (tag.kind === 'dynamic') this.addReads(tag.value.node)
    else if (tag.kind === 'value' && tag.expression.type === 'Identifier') this.add(tag.expression)
    else if (tag.kind === 'value') this.addReads(tag.expression)
    if (this.isComparable) for (const attribute of element.attributes) this.addAttribute(attribute)
  }

  private addAttribute(attribute: Attribute): void {
    switch (attribute.kind) {
      case 'plain':
        return isOn(attribute.name) ? this.addListener(attribute.value.node) : this.addReads(attribute.value.node)
      case 'listener':
        return attribute.handler && this.addListener(attribute.handler.node)
      case 'directive':
        return attribute.value && this.addReads(attribute.value)
      case 'model':
        this.addHandler(attribute.target)
        return this.addReads(attribute.target)
      case 'slots':
        return this.addSlots(attribute.value)
      default:
        return this.addReads(attribute.value.node)
    }
  }

  private addListener(expression: t.Node): void {
    const handler = unwrap(expression)
    if (handler.type === 'Identifier' || isFunctionLiteral(handler)) this.addHandler(handler)
    else this.addReads(handler)
  }

  /** Code that runs as a slot renders. */
  private addReads(root: t.Node): void {
    walk(root, (node, parent) => {
      if (!this.isComparable) return false
      const isKey = parent?.type === 'ObjectProperty' && parent.key === node && !parent.computed
      if (isKey || (isLiteral(node) && node.type !== 'TemplateLiteral')) return false
      if (isCombining(node) || isWrapper(node) || node.type === 'ObjectProperty') return true
      // The later branches of a chain in an array have no entry of their own.
      const markup = this.site.markups.get(node)
      if (markup) this.addChild(markup.root)
      else if (!isJsx(node)) this.addPath(node, [])
      return false
    })
  }

  private addPath(expression: t.Node, keys: readonly string[]): void {
    const node = unwrap(expression)
    if (node.type === 'Identifier' || node.type === 'ThisExpression') return this.add(node, keys)
    const key = isMember(node) && node.property.type === 'NumericLiteral' ? String(node.property.value) : keyName(node)
    if (isMember(node) && key !== undefined) this.addPath(node.object, [key, ...keys])
    else this.isComparable = false
  }

  private add(variable: Capture['variable'], keys?: readonly string[]): void {
    const name = variable.type === 'Identifier' ? variable.name : 'this'
    if (variable.type === 'Identifier' && !this.isCaptured(variable, keys)) return
    this.found.set(JSON.stringify([name, keys]), { variable, keys })
  }

  private isCaptured(variable: t.Identifier, keys: readonly string[] | undefined): boolean {
    const { tree, scope, isDeclared } = this.site
    const { name } = variable
    const outer = scope.lookup(name)
    const binding = tree.parentOf(variable) ? tree.bindingOf(variable) : outer
    if (binding !== outer) return false
    if (!binding) {
      const isChanging = name === 'arguments' || isDeclared(name) || (!!keys && !CONSTANT_GLOBALS.includes(name))
      if (isChanging) this.isComparable = false
      return false
    }
    const isForever = !keys && binding.scope.node === tree.program && !tree.isReassigned(binding)
    if (!isForever && !hasItsValue(binding, this.site)) this.isComparable = false
    return !isForever
  }
}
