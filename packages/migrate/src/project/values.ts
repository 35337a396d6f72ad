// Follows a value to where it is made: through variables, members, calls and imports.
import type * as t from '@babel/types'
import { DEFINERS } from '@hewn/compiler-core/analyze/component'
import { asThis, holderOfThis } from '@hewn/compiler-core/analyze/holder'
import { offeredName, originAt } from '@hewn/compiler-core/analyze/vue-api'
import { alternativesOf, givenTo } from '@hewn/compiler-core/syntax/flow'
import {
  isCall,
  isFunction,
  isMember,
  keyName,
  methodName,
  parametersOf,
  unwrap,
} from '@hewn/compiler-core/syntax/nodes'
import type { Call, Member } from '@hewn/compiler-core/syntax/nodes'
import { bindingOrigin, destructuredKey } from '@hewn/compiler-core/syntax/origin'
import type { Binding } from '@hewn/compiler-core/syntax/scope'
import { resultsOf } from '@hewn/compiler-core/syntax/walk'
import { exportsOf } from './exports.js'
import type { Module } from './modules.js'

/** An expression somewhere in the project. A module's exports as one object are its `Program`. */
export interface Value<Node extends t.Node = t.Node> {
  readonly node: Node
  readonly module: Module
  /** What the parameters around it hold, if it was reached through a call. */
  readonly given?: ReadonlyMap<t.Node, Value> | undefined
}

export type ObjectValue = Value<t.ObjectExpression>

/** A component's own options, with those of its mixins and its base. The one that wins comes first. */
export interface Definition {
  readonly parts: ObjectValue[]
  /** For a functional component that is a function. */
  fn?: Value<t.Function>
  /** The mixins and spreads that lead out of sight. */
  readonly unseen: Value[]
}

/** The options that give a component more parts. */
export const BASE_OPTIONS = ['mixins', 'extends']

export const within = <Node extends t.Node>(value: Value, node: Node): Value<Node> => ({ ...value, node })

export const isObject = (value: Value): value is ObjectValue => value.node.type === 'ObjectExpression'

const valueOfMember = (member: t.Node): t.Node => (member.type === 'ObjectProperty' ? member.value : member)

const isIf = (node: t.Node): node is t.IfStatement => node.type === 'IfStatement'

/** Past this many steps a value counts as out of sight. That bounds the stack and the time. */
const MAX_STEPS = 600

class Search {
  private steps = 0
  private readonly open = new Set<t.Node>()

  /** The expressions that may give the value. One that cannot be followed stands for itself. */
  values(value: Value): Value[] {
    if (this.steps++ > MAX_STEPS) return [value]
    return alternativesOf(value.node).flatMap((node) => {
      // A cycle, as in `list = list || []`, adds nothing.
      if (this.open.has(node)) return []
      this.open.add(node)
      const one = within(value, node)
      const found = this.next(one).flatMap((other) => this.values(other))
      this.open.delete(node)
      return found.length > 0 ? found : one
    })
  }

  text(value: Value): string | undefined {
    const [first, other] = this.values(value)
    if (!first || other) return undefined
    const { node } = first
    if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0].value.cooked
    return node.type === 'StringLiteral' ? node.value : undefined
  }

  /** The members of an object, with those of its spreads. A key that is out of sight is `undefined`. */
  entries(object: Value): [string | undefined, Value][] {
    return this.values(object).flatMap((one): [string | undefined, Value][] => {
      if (!isObject(one) || this.steps > MAX_STEPS) return [[undefined, one]]
      return one.node.properties.flatMap((member): [string | undefined, Value][] =>
        member.type === 'SpreadElement'
          ? this.entries(within(one, member.argument))
          : [[keyName(member) ?? this.text(within(one, member.key)), within(one, valueOfMember(member))]],
      )
    })
  }

  definition(value: Value, found: Definition = { parts: [], unseen: [] }): Definition {
    for (const one of this.values(value)) {
      const { node } = one
      const sources = isCall(node) && this.steps < MAX_STEPS ? sourcesOfDefinition(node, one.module) : undefined
      if (sources) for (const source of sources) this.definition(within(one, source), found)
      else if (isFunction(node)) found.fn ??= within(one, node)
      else if (!isObject(one)) found.unseen.push(one)
      else if (!found.parts.some((part) => part.node === node)) this.addPart(one, found)
    }
    return found
  }

  private addPart(part: ObjectValue, found: Definition): void {
    found.parts.push(part)
    for (const member of [...part.node.properties].reverse()) {
      if (member.type === 'SpreadElement') this.definition(within(part, member.argument), found)
      else if (BASE_OPTIONS.includes(keyName(member) ?? ''))
        for (const base of this.items(within(part, valueOfMember(member))).reverse()) this.definition(base, found)
    }
  }

  /** Any other value than a list is its own only item. */
  items(list: Value): Value[] {
    return this.values(list).flatMap((one) => {
      if (methodName(one.node) === 'concat' && this.steps < MAX_STEPS) {
        const { callee, arguments: others } = one.node as Call
        return [(unwrap(callee) as Member).object, ...others].flatMap((node) => this.items(within(one, node)))
      }
      if (one.node.type !== 'ArrayExpression' || this.steps > MAX_STEPS) return one
      return one.node.elements.flatMap((item) =>
        item?.type === 'SpreadElement' ? this.items(within(one, item.argument)) : item ? within(one, item) : [],
      )
    })
  }

  private next(value: Value): Value[] {
    const { node, module } = value
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      const binding = module.tree.bindingOf(node)
      return binding ? this.ofVariable(binding, value) : []
    }
    if (node.type === 'JSXMemberExpression') return this.member(within(value, node.object), node.property.name)
    if (isMember(node)) return this.ofMember(node, value)
    return isCall(node) ? this.ofCall(node, value) : []
  }

  private ofVariable(binding: Binding, value: Value): Value[] {
    const { tree } = value.module
    const { declaration, identifier, kind } = binding
    const origin = kind === 'import' ? bindingOrigin(binding, tree) : undefined
    if (origin?.module) return this.imported(value.module, origin.module, origin.path[0])
    if (kind === 'function' || kind === 'class') return [within(value, declaration)]
    const given = value.given?.get(identifier)
    if (given) return this.ofParameter(binding, given, value)
    if (declaration.type !== 'VariableDeclarator') return []
    if (declaration.id === identifier) {
      const written = [identifier, ...tree.writesOf(binding)].flatMap((target) => givenTo(target, tree) ?? [])
      return written.map((node) => within(value, node))
    }
    if (declaration.id.type === 'ArrayPattern' && declaration.init)
      return this.itemAt(within(value, declaration.init), declaration.id.elements.indexOf(identifier))
    const key = destructuredKey(binding, tree)
    const isTopKey = tree.parentOf(tree.parentOf(identifier) as t.Node) === declaration.id
    return key && isTopKey && declaration.init ? this.member(within(value, declaration.init), key) : []
  }

  /** Its argument, or what the function has put in the place of that by the time of this mention. */
  private ofParameter(binding: Binding, argument: Value, mention: Value): Value[] {
    const { tree } = mention.module
    let values = [argument]
    for (const target of tree.writesOf(binding)) {
      const written = givenTo(target, tree)
      if (!written || (written.end as number) > (mention.node.start as number)) continue
      // As in `options = options || {}`.
      if (written.type === 'LogicalExpression' && tree.bindingOf(written.left as t.Identifier) === binding) continue
      const branch = tree.findAncestor(target, isIf)
      const isAlways = !branch || !tree.isInside(branch, binding.declaration)
      if (isAlways) values = [within(mention, written)]
      else if (!tree.isInside(target, branch.consequent) || !this.asksForFunction(within(mention, branch.test)))
        values.push(within(mention, written))
      else if (this.values(argument).some(({ node }) => isFunction(node))) values = [within(mention, written)]
    }
    return values
  }

  /** `typeof value === 'function'`, or the call of a function that returns that. */
  private asksForFunction(test: Value): boolean {
    return this.values(test).every(({ node }) => {
      const isEquality = node.type === 'BinaryExpression' && ['==', '==='].includes(node.operator)
      return isEquality && node.right.type === 'StringLiteral' && node.right.value === 'function'
    })
  }

  private itemAt(list: Value, index: number): Value[] {
    return this.values(list).flatMap((one) => {
      const items = one.node.type === 'ArrayExpression' ? one.node.elements.slice(0, index + 1) : []
      const item = items.some((node) => node?.type === 'SpreadElement') ? undefined : items[index]
      return item ? within(one, item) : []
    })
  }

  private ofMember(node: Member, value: Value): Value[] {
    if (node.property.type === 'NumericLiteral') return this.itemAt(within(value, node.object), node.property.value)
    const key = keyName(node) ?? this.text(within(value, node.property))
    return key === undefined ? [] : this.member(within(value, node.object), key)
  }

  private member(object: Value, key: string): Value[] {
    const self = asThis(object.node, object.module.tree)
    if (self) return this.ofInstance(within(object, self), key)
    return this.values(object).flatMap((one) => {
      if (one.node.type === 'Program') return this.exported(one.module, key)
      const holders = isObject(one) ? [one] : this.definition(one).parts
      return this.firstWith(holders, key)
    })
  }

  private firstWith(objects: readonly Value[], key: string): Value[] {
    for (const object of objects) {
      const entry = this.entries(object).findLast(([name]) => name === key)
      if (entry) return [entry[1]]
    }
    return []
  }

  /** A method, or what a computed value gives. */
  private ofInstance(self: Value, key: string): Value[] {
    const holder = holderOfThis(self.node, self.module.tree)
    const parts = holder?.type === 'ObjectExpression' ? this.definition(within(self, holder)).parts : []
    const sections = (name: string): Value[] =>
      parts.flatMap((part) =>
        part.node.properties.filter((one) => keyName(one) === name).map((one) => within(part, valueOfMember(one))),
      )
    const getters = this.firstWith(sections('computed'), key).flatMap((one) => this.values(one))
    return [...this.firstWith(sections('methods'), key), ...getters.flatMap((one) => results(one))]
  }

  private ofCall(call: Call, value: Value): Value[] {
    const { module } = value
    const origin = originAt(call, module.tree)
    if (origin?.module) return this.imported(module, origin.module, undefined)
    if (originAt(call.callee, module.tree)?.path.join('.') === 'Object.freeze')
      return call.arguments.map((one) => within(value, one))
    const given = call.arguments.map((one) => within(value, one))
    return this.values(within(value, call.callee)).flatMap((callee) => results(callee, given))
  }

  private imported(importer: Module, request: string, name: string | undefined): Value[] {
    return importer.imported(request).flatMap((module) => {
      if (name !== undefined) return this.exported(module, name)
      return { module, node: exportsOf(module.tree).whole ?? module.tree.program }
    })
  }

  private exported(module: Module, name: string): Value[] {
    if (this.steps++ > MAX_STEPS) return []
    const { named, passedOn, whole } = exportsOf(module.tree)
    const own = named.get(name)
    if (own) return 'node' in own ? [{ module, node: own.node }] : this.imported(module, own.request, own.name)
    if (whole) return name === 'default' ? [{ module, node: whole }] : this.member({ module, node: whole }, name)
    for (const request of name === 'default' ? [] : passedOn) {
      const found = this.imported(module, request, name)
      if (found.length > 0) return found
    }
    return []
  }
}

/** What the parameters in and around a function hold, in a call with these arguments. */
export function givenInCall(fn: Value<t.Function>, args: readonly Value[]): Value['given'] {
  const given = new Map(fn.given)
  parametersOf(fn.node).forEach((parameter, index) => {
    if (args[index]) given.set(parameter.type === 'AssignmentPattern' ? parameter.left : parameter, args[index])
  })
  return given
}

/** What a function returns for these arguments. */
export function results(fn: Value, args: readonly Value[] = []): Value[] {
  if (!isFunction(fn.node)) return []
  const given = givenInCall(within(fn, fn.node), args)
  return resultsOf(fn.node).map((node) => ({ node, module: fn.module, given }))
}

/** The options in a call that defines a component, the one that wins first. */
function sourcesOfDefinition({ callee, arguments: all }: Call, { tree }: Module): t.Node[] | undefined {
  const global = originAt(callee, tree)?.path.join('.')
  if (global === 'Object.assign') return [...all].reverse()
  if (global === 'Object.defineProperty') return all.slice(0, 1)
  const name = offeredName(callee, tree) ?? ''
  if (![...DEFINERS, 'markRaw'].includes(name) || all.length === 0) return undefined
  const method = unwrap(callee)
  const hasBase = name === 'extend' && isMember(method) && offeredName(method.object, tree) !== 'Vue'
  return hasBase ? [all[0], method.object] : name === 'component' ? all.slice(1) : all
}

export const possibleValuesOf = (value: Value): Value[] => new Search().values(value)
export const textOf = (value: Value): string | undefined => new Search().text(value)
export const entriesOf = (object: Value): [string | undefined, Value][] => new Search().entries(object)
export const itemsOf = (list: Value): Value[] => new Search().items(list)
export const writtenDefinitionOf = (value: Value, found?: Definition): Definition =>
  new Search().definition(value, found)
