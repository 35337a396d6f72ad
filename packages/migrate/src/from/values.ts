// Statically evaluates an expression, following variables, branches, helpers and a component's members.
import type * as t from '@babel/types'
import { offeredName } from '@hewn/compiler-core/analyze/vue-api'
import { isCall, isFunction, isMember, keyName, unwrap, type Call } from '@hewn/compiler-core/syntax/nodes'
import { definitionOf } from '@hewn/compiler-core/syntax/origin'
import type { Binding } from '@hewn/compiler-core/syntax/scope'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { resultsOf } from '@hewn/compiler-core/syntax/walk'
import { instanceMember, valueOfProperty } from './instance.js'

/** One thing that an expression may give. */
export interface Outcome {
  /** A literal, a function, or the expression at which the analysis stopped. For `const { key } = x`, the property. */
  readonly node: t.Node
  /** The value outlives one run of the code that reads it. */
  readonly isKept?: boolean
  /** It is only the first value of some state. */
  readonly isInitial?: boolean
  readonly isFrozen?: boolean
  /** It is the left of `&&`, and so is the result only when it is falsy. */
  readonly isFalsy?: boolean
}

/** The properties of an object. */
export interface Entries {
  readonly known: ReadonlyMap<string, t.Node>
  /** Spreads and other expressions whose keys are unknown. */
  readonly opaque: readonly t.Node[]
}

type Marks = Omit<Outcome, 'node'>

/** These end cycles, and keep the work for one expression constant. */
const MAX_STEPS = 20
const MAX_OUTCOMES = 16
const MAX_KEYS = 256

const STATE: Marks = { isKept: true, isInitial: true }
const MARKS_OF_MEMBER = { method: {}, computed: { isKept: true }, state: STATE }
const MARKS_OF_WRAPPER = new Map<string | undefined, Marks>([
  ['freeze', { isFrozen: true }],
  ['markRaw', {}],
  ['reactive', { isInitial: true }],
  ['shallowReactive', { isInitial: true }],
])
const REFS = ['ref', 'shallowRef']

const marked = (outcomes: readonly Outcome[], marks: Marks): Outcome[] => outcomes.map((one) => ({ ...marks, ...one }))

export const isNothing = (node: t.Node): boolean =>
  node.type === 'NullLiteral' ||
  (node.type === 'Identifier' && node.name === 'undefined') ||
  (node.type === 'UnaryExpression' && node.operator === 'void')

export class Values {
  private readonly outcomes = new Map<t.Node, readonly Outcome[]>()
  private readonly entries = new Map<t.Node, Entries>()
  private readonly results = new Map<t.Function, readonly Outcome[]>()
  private steps = 0

  constructor(private readonly tree: Tree) {}

  of(expression: t.Node): readonly Outcome[] {
    const node = unwrap(expression)
    return this.once(this.outcomes, node, [{ node }], () => this.follow(node)?.slice(0, MAX_OUTCOMES) ?? [{ node }])
  }

  mayBe(expression: t.Node, test: (node: t.Node) => boolean): boolean {
    return this.of(expression).some(({ node, isFalsy }) => !isFalsy && test(node))
  }

  mayBeMissing(expression: t.Node): boolean {
    return this.of(expression).some(({ node, isFalsy }) => isFalsy || isNothing(node))
  }

  /** Whether it may be a member with one of these names, as `this.$slots` is. */
  mayBeNamed(expression: t.Node, names: readonly string[]): boolean {
    return this.mayBe(expression, (node) => names.includes(keyName(node) ?? ''))
  }

  /** The entries of every object that the expression may give. */
  entriesOf(expression: t.Node): Entries {
    const outcomes = this.of(expression).filter(({ node, isFalsy }) => !isFalsy && !isNothing(node))
    if (outcomes.length === 1) return this.entriesIn(outcomes[0].node)
    return this.once(this.entries, expression, { known: new Map(), opaque: [expression] }, () => {
      const all = outcomes.map(({ node }) => this.entriesIn(node))
      return { known: new Map(all.flatMap(({ known }) => [...known])), opaque: all.flatMap(({ opaque }) => opaque) }
    })
  }

  /** What a function may return. */
  resultsOf(fn: t.Function): readonly Outcome[] {
    return this.once(this.results, fn, [], () => this.ofAll(resultsOf(fn)).slice(0, MAX_OUTCOMES))
  }

  private once<Key, Answer>(answers: Map<Key, Answer>, key: Key, unknown: Answer, find: () => Answer): Answer {
    if (answers.has(key) || this.steps >= MAX_STEPS) return answers.get(key) ?? unknown
    answers.set(key, unknown)
    this.steps++
    const answer = find()
    this.steps--
    answers.set(key, answer)
    return answer
  }

  private ofAll(nodes: readonly t.Node[]): Outcome[] {
    return nodes.slice(0, MAX_OUTCOMES).flatMap((node) => this.of(node))
  }

  private entriesIn(node: t.Node): Entries {
    const unknown: Entries = { known: new Map(), opaque: [node] }
    if (node.type !== 'ObjectExpression') return unknown
    return this.once(this.entries, node, unknown, () => {
      const known = new Map<string, t.Node>()
      const opaque = new Set<t.Node>()
      for (const property of node.properties) {
        if (known.size >= MAX_KEYS) return { known, opaque: [node] }
        const key = keyName(property)
        if (key !== undefined) known.set(key, valueOfProperty(property))
        else if (property.type !== 'SpreadElement') opaque.add(property.key)
        else {
          const inner = this.entriesOf(property.argument)
          for (const [name, value] of inner.known) known.set(name, value)
          for (const one of inner.opaque) opaque.add(one)
        }
      }
      return { known, opaque: [...opaque].slice(0, MAX_OUTCOMES) }
    })
  }

  private follow(node: t.Node): readonly Outcome[] | undefined {
    if (isMember(node)) return this.ofMember(node.object, node)
    if (isCall(node)) return this.ofCall(node)
    if (node.type === 'ConditionalExpression') return this.ofAll([node.consequent, node.alternate])
    if (node.type === 'Identifier') return this.ofVariable(node)
    if (node.type !== 'LogicalExpression') return undefined
    if (node.operator === '&&') return [{ node: node.left, isFalsy: true }, ...this.of(node.right)]
    const present = this.of(node.left).filter((one) => !one.isFalsy && !isNothing(one.node))
    return [...present, ...this.of(node.right)]
  }

  private ofVariable(name: t.Identifier): readonly Outcome[] | undefined {
    const { tree } = this
    const binding = tree.bindingOf(name)
    if (!binding) return undefined
    const outcomes = this.ofBinding(binding) ?? [{ node: name }]
    return tree.functionOf(binding.identifier) === tree.functionOf(name) ? outcomes : marked(outcomes, { isKept: true })
  }

  private ofBinding(binding: Binding): readonly Outcome[] | undefined {
    const { tree } = this
    const definition = definitionOf(binding, tree)
    if (definition) return this.of(definition)
    const property = tree.parentOf(binding.identifier)
    if (property?.type !== 'ObjectProperty' || tree.isReassigned(binding)) return undefined
    const { declaration } = binding
    const isTopKey = declaration.type === 'VariableDeclarator' && declaration.id === tree.parentOf(property)
    return isTopKey && declaration.init ? this.ofMember(declaration.init, property) : [{ node: property }]
  }

  /** `read` is the member or the property of a pattern, which has the key. */
  private ofMember(object: t.Node, read: t.Node): readonly Outcome[] {
    const key = keyName(read)
    return this.of(object).flatMap(({ node, isFalsy, ...marks }) => {
      const found = key === undefined || isFalsy ? [] : this.ofKey(node, key)
      const isOfInstance = node.type === 'ThisExpression'
      return marked(found.length > 0 ? found : [{ node: read }], isOfInstance ? { isKept: true } : marks)
    })
  }

  private ofKey(object: t.Node, key: string): readonly Outcome[] {
    if (object.type === 'ThisExpression') {
      const member = instanceMember(object, key, this.tree)
      return member ? marked(this.ofAll(member.nodes), MARKS_OF_MEMBER[member.kind]) : []
    }
    if (isCall(object) && key === 'value') return this.ofRef(object)
    const value = this.entriesIn(object).known.get(key)
    return value ? this.of(value) : []
  }

  private ofRef({ callee, arguments: [first] }: Call): readonly Outcome[] {
    const name = offeredName(callee, this.tree) ?? ''
    if (first && REFS.includes(name)) return marked(this.of(first), STATE)
    return first && name === 'computed' && isFunction(first) ? this.resultsOf(first) : []
  }

  private ofCall({ callee, arguments: [first, second] }: Call): readonly Outcome[] | undefined {
    const marks = MARKS_OF_WRAPPER.get(offeredName(callee, this.tree))
    if (marks && first) return marked(this.of(first), marks)
    const method = unwrap(callee)
    // With further arguments, a bound function no longer has the parameters that it was written with.
    if (isMember(method) && keyName(method) === 'bind' && !second) return this.of(method.object)
    const [only, other] = this.of(callee)
    const results = only && !other && isFunction(only.node) ? this.resultsOf(only.node) : []
    return results.length > 0 ? results : undefined
  }
}
