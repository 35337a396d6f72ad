// What a slot reads, holds on to and does when it runs.
import type * as t from '@babel/types'
import type { Attribute, Child, Markup, Tag } from '../ir/index.js'
import { childrenOf } from '../ir/visit.js'
import { identifiersIn } from '../syntax/declarations.js'
import { isRead } from '../syntax/names.js'
import { isCall, isFunction, isFunctionLiteral, isJsx, isMember, keyName, oneOf, unwrap } from '../syntax/nodes.js'
import { walk } from '../syntax/walk.js'

export interface Effects {
  /** Variables whose content it reads as it renders. */
  readonly reads: Set<string>
  /** Variables that it hands to Vue as they are: tags and handlers. */
  readonly holds: Set<string>
  /** Variables that its handlers use when an event fires. */
  readonly mentions: Set<string>
  /** Variables that it declares itself. */
  readonly declares: Set<string>
  /** The keys that it reads from `this` as it renders. */
  readonly keys: Set<string>
  usesThis: boolean
  /** It writes, waits, calls a method of `this`, or does anything else whose result cannot be told from the above. */
  isOpaque: boolean
}

const isOpaqueNode = oneOf(
  'AssignmentExpression',
  'UpdateExpression',
  'NewExpression',
  'TaggedTemplateExpression',
  'AwaitExpression',
  'YieldExpression',
  'ClassExpression',
  'ThisExpression',
  'Super',
)

const hasOwnThis = oneOf('FunctionExpression', 'FunctionDeclaration')
const isOnThis = (node: t.Node): boolean => isMember(node) && unwrap(node.object).type === 'ThisExpression'
const LISTENER_NAME = /^(on|nativeOn)[-A-Z]/

export class EffectFinder {
  readonly effects: Effects = {
    reads: new Set(),
    holds: new Set(),
    mentions: new Set(),
    declares: new Set(),
    keys: new Set(),
    usesThis: false,
    isOpaque: false,
  }

  /** `markups` has the IR of all JSX in the code that this will be shown. */
  constructor(private readonly markups: ReadonlyMap<t.Node, Markup>) {}

  addChild(node: Child): void {
    // A memo keeps state of its own.
    if (node.kind === 'memo') this.effects.isOpaque = true
    else if (node.kind === 'hole') this.addCode(node.value.node)
    else if (node.kind === 'fragment') this.addCode(node.key)
    else if (node.kind === 'conditional') node.branches.forEach(({ test }) => this.addCode(test))
    else if (node.kind === 'element') {
      this.addTag(node.tag)
      node.attributes.forEach((attribute) => this.addAttribute(attribute))
    }
    for (const child of childrenOf(node)) this.addChild(child)
  }

  /** Code that runs while the slot renders. */
  addCode(root: t.Node | undefined): void {
    const { effects } = this
    if (!root) return
    walk(root, (node, parent) => {
      if (effects.isOpaque) return false
      this.noteDeclarations(node)
      if (isJsx(node)) {
        // The later branches of a chain in an array have no entry of their own.
        const markup = this.markups.get(node)
        if (markup) this.addChild(markup.root)
        return false
      }
      if (node.type === 'Identifier' && isRead(node, parent)) effects.reads.add(node.name)
      if (isOnThis(node)) return this.addKey(keyName(node))
      // A method can read anything. So can a function from outside, which counts among `reads`.
      const callee = isCall(node) ? unwrap(node.callee) : undefined
      const callsUnknown = !!callee && isMember(callee) && (isOnThis(callee) || keyName(callee) === 'random')
      if (callsUnknown || isOpaqueNode(node) || (node !== root && hasOwnThis(node))) effects.isOpaque = true
      return true
    })
  }

  private addKey(key: string | undefined): false {
    this.effects.usesThis = true
    // Vue tracks none of its own members.
    if (!key || key.startsWith('$') || key.startsWith('_')) this.effects.isOpaque = true
    else this.effects.keys.add(key)
    return false
  }

  private noteDeclarations(node: t.Node): void {
    const patterns = isFunction(node) ? node.params : node.type === 'VariableDeclarator' ? [node.id] : []
    for (const pattern of patterns) for (const { name } of identifiersIn(pattern)) this.effects.declares.add(name)
  }

  private addTag(tag: Tag): void {
    if (tag.kind === 'dynamic') this.addCode(tag.value.node)
    else if (tag.kind !== 'value') return
    else if (tag.head === 'this') this.effects.isOpaque = true
    else this.effects.holds.add(tag.head)
  }

  private addAttribute(attribute: Attribute): void {
    switch (attribute.kind) {
      case 'listener':
        return this.addHandler(attribute.handler?.node)
      case 'plain':
        return LISTENER_NAME.test(attribute.name)
          ? this.addHandler(attribute.value.node)
          : this.addCode(attribute.value.node)
      case 'directive':
        // A custom directive is told of each render.
        if (attribute.name !== 'show') this.effects.isOpaque = true
        return this.addCode(attribute.value)
      case 'model':
        this.addCode(attribute.argument)
        this.addCode(attribute.moreModifiers)
        return this.addCode(attribute.target)
      default:
        return this.addCode(attribute.value.node)
    }
  }

  private addHandler(expression: t.Node | undefined): void {
    const { effects } = this
    const handler = expression && unwrap(expression)
    if (handler?.type === 'Identifier') return void effects.holds.add(handler.name)
    if (!handler || !isFunctionLiteral(handler)) return this.addCode(handler)
    walk(handler, (node, parent) => {
      this.noteDeclarations(node)
      // Vue calls a handler with no `this`, and so does whoever calls a function inside it.
      if (isJsx(node) || (node !== handler && hasOwnThis(node))) effects.isOpaque = true
      if (node.type === 'ThisExpression') effects.usesThis = true
      const isUsed = node.type === 'Identifier' && (isRead(node, parent) || !isMember(parent ?? node))
      if (isUsed && !(parent?.type === 'ObjectProperty' && parent.key === node && !parent.computed)) {
        effects.mentions.add(node.name)
      }
    })
  }
}
