// The code that leads to a `v-once` or a `v-memo`. The keys and the calls on the way tell its uses apart.
import type * as t from '@babel/types'
import { isMemoElement } from '../lower/memo.js'
import { isName } from '../syntax/names.js'
import { isCall, isFunction, isJsx, isMember, isMethod, keyName, oneOf, type Call } from '../syntax/nodes.js'
import type { Tree } from '../syntax/tree.js'
import { useOf, usesOf, variableOf, type Use } from '../syntax/uses.js'
import { findSuspension } from '../syntax/walk.js'
import { isFunctionalOptions } from './component.js'
import { FUNCTION_METHODS, isIterated } from './h-uses.js'
import { laterKey } from './later-key.js'

/** An expression that runs in a place of its own. */
export interface Passage {
  readonly node: t.Expression
  /** The key of the element that its result will go into. */
  readonly key: t.Expression | undefined
}

const mayGiveVNodes = oneOf(
  'JSXElement',
  'JSXFragment',
  'CallExpression',
  'OptionalCallExpression',
  'ArrayExpression',
  'ConditionalExpression',
  'LogicalExpression',
)

const isChainLink = oneOf('OptionalMemberExpression', 'OptionalCallExpression')

export class MemoReach {
  private readonly seen = new Set<t.Node>()
  private readonly reaching = new Set<t.Node>()
  private readonly tags = new Set<t.Node>()
  private readonly passed = new Set<t.Node>()
  private readonly seenNames = new Set<string>()
  private passages: Passage[] = []
  private pending: t.Node[] = []

  constructor(private readonly tree: Tree) {}

  /** Whether there may be a memo among the children or the attributes of this JSX. */
  leadsToMemo(jsx: t.Node): boolean {
    return this.reaching.has(jsx)
  }

  /** Whether its tag is a function that holds a memo. Vue 2 runs a functional component in its parent's render. */
  drawsMemo(jsx: t.Node): boolean {
    return this.tags.has(jsx)
  }

  /** Follows the memos of this JSX outward. Gives each passage once. */
  find(roots: readonly t.Node[]): Passage[] {
    this.passages = []
    for (const root of roots) this.findMemos(root)
    for (let node = this.pending.pop(); node; node = this.pending.pop()) this.climb(node)
    return this.passages
  }

  private findMemos(node: t.Node): void {
    if (!isJsx(node)) return
    if (isMemoElement(node)) this.pending.push(node)
    for (const child of node.children) this.findMemos(child)
  }

  private climb(start: t.Node): void {
    for (let node: t.Node | undefined = start; node; node = this.tree.parentOf(node)) {
      if (node !== start && isJsx(node)) this.reaching.add(node)
      if (this.seen.has(node)) return
      this.seen.add(node)
      const key = mayGiveVNodes(node) ? laterKey(node, this.tree) : undefined
      if (key) this.pass(node as t.Expression, key)
      if (!isFunction(node)) continue
      const uses = this.usesByName(node)
      uses?.forEach((use) => this.follow(use))
      // One that is written in place may run where it stands, as a row or a slot does.
      if (uses && !this.tree.isInJsx(node)) return
    }
  }

  /** The uses of a function that is kept in a variable or a member. */
  private usesByName(fn: t.Function): Use[] | undefined {
    const { tree } = this
    const variable = isMethod(fn) ? undefined : variableOf(fn, tree)
    if (variable) return usesOf(variable, tree)
    const parent = tree.parentOf(tree.outermost(fn)) as t.Node
    const holder = isMethod(fn) ? fn : parent.type === 'AssignmentExpression' ? parent.left : parent
    const name = isMember(parent) ? undefined : keyName(holder)
    if (!name) return undefined
    const options = tree.parentOf(holder)
    const isFunctional = name === 'render' && options?.type === 'ObjectExpression' && isFunctionalOptions(options)
    const component = isFunctional ? variableOf(options, tree) : undefined
    return component ? usesOf(component, tree) : this.usesOfMember(name)
  }

  /** On any object. To take another's member for this one only adds a place. */
  private usesOfMember(name: string): Use[] {
    const { tree } = this
    if (this.seenNames.has(name)) return []
    this.seenNames.add(name)
    return tree.parents.named(name).flatMap((node) => {
      const parent = tree.parentOf(node) as t.Node
      if (isMember(parent) && parent.property === node) return useOf(parent, tree)
      // As in `const { row } = this`.
      const isUnpacked = parent.type === 'ObjectProperty' && parent.key === node && isName(parent.value)
      const variable = isUnpacked ? tree.bindingOf(parent.value as t.Identifier) : undefined
      return variable ? usesOf(variable, tree) : []
    })
  }

  private follow(use: Use): void {
    const { tree } = this
    if (use.kind === 'callee' || (use.kind === 'argument' && isIterated(use))) {
      if (!isCall(use.call)) return
      const whole = this.wholeChain(use.call)
      this.pass(whole, laterKey(whole, tree))
      this.pending.push(whole)
    } else if (use.kind === 'object' && FUNCTION_METHODS.includes(keyName(use.member) ?? '')) {
      this.follow(useOf(use.member, tree))
    } else if (use.kind === 'property') {
      for (const one of this.usesOfMember(keyName(use.property) ?? '')) this.follow(one)
    } else if (use.kind === 'tag') {
      this.tags.add(use.element)
      this.pending.push(use.element)
    }
  }

  /** A part of `a?.b().c` cannot be taken out of it. */
  private wholeChain(call: Call): t.Expression {
    let node: t.Expression = call
    for (;;) {
      const parent = this.tree.parentOf(node) as t.Node
      if (!isChainLink(parent) || (isMember(parent) ? parent.object : parent.callee) !== node) return node
      node = parent
    }
  }

  private pass(node: t.Expression, key: t.Expression | undefined): void {
    if (this.passed.has(node) || findSuspension(node)) return
    this.passed.add(node)
    this.passages.push({ node, key })
  }
}
