// Whether the source shows that a value is Vue's `h`, or a wrapper that passes its tag on to that.
import type * as t from '@babel/types'
import { callsOf, functionCalledBy } from '../../syntax/calls.js'
import { alternativesOf, givenTo } from '../../syntax/flow.js'
import {
  isCall,
  isFunction,
  isLiteral,
  isMember,
  keyName,
  methodName,
  parametersOf,
  unwrap,
} from '../../syntax/nodes.js'
import { bindingOrigin, definitionOf, destructuredKey, resolve } from '../../syntax/origin.js'
import type { Binding } from '../../syntax/scope.js'
import type { Tree } from '../../syntax/tree.js'
import { contains, resultsOf } from '../../syntax/walk.js'
import { FUNCTION_METHODS } from './uses.js'
import type { Roles } from '../roles.js'
import { vueName, vueNameOf } from '../vue-api.js'

/** The two forms of `h` that an instance has. */
const INSTANCE_MEMBERS = ['$createElement', '_c']

/** How many variables and functions to follow. Past that, the running code decides. */
const MAX_STEPS = 20

const isArguments = (node: t.Node): boolean => node.type === 'Identifier' && node.name === 'arguments'

/** Whether it could take the data or the children after a tag. */
export const takesSeveral = (fn: t.Function): boolean =>
  parametersOf(fn).length > 1 || fn.params.at(-1)?.type === 'RestElement' || contains(fn.body, isArguments)

export class HOrigins {
  private readonly verdicts = new Map<Binding | t.Node, boolean>()
  private steps = 0

  constructor(
    private readonly tree: Tree,
    private readonly roles: Roles,
  ) {}

  /** Whether it always holds a `$createElement`, or the `h` that Vue exports. */
  isCreateElement(binding: Binding): boolean {
    if (this.tree.isReassigned(binding)) return false
    if (binding.kind !== 'parameter' && destructuredKey(binding, this.tree) === '$createElement') return true
    const definition = definitionOf(binding, this.tree)
    if (definition && isMember(definition) && keyName(definition) === '$createElement') return true
    return vueName(bindingOrigin(binding, this.tree)) === 'h'
  }

  /** Whether each function that the file puts in the variable is an `h`. */
  holdsH(binding: Binding): boolean {
    return this.once(binding, () => {
      if (this.isCreateElement(binding) || this.isRenderParameter(binding)) return true
      const isItself = (node: t.Node): boolean => node.type === 'Identifier' && this.tree.bindingOf(node) === binding
      const values = this.valuesOf(binding).flatMap(alternativesOf)
      return this.areH(values.filter((value) => !isItself(value)))
    })
  }

  /** A value that leads back to itself proves nothing. */
  private once(key: Binding | t.Node, decide: () => boolean): boolean {
    if (!this.verdicts.has(key) && this.steps < MAX_STEPS) {
      this.verdicts.set(key, false)
      this.steps++
      this.verdicts.set(key, decide())
      this.steps--
    }
    return !!this.verdicts.get(key)
  }

  private isRenderParameter({ kind, declaration, identifier }: Binding): boolean {
    const fn = declaration as t.Function
    if (kind !== 'parameter' || parametersOf(fn)[0] !== identifier) return false
    const role = this.roles.of(fn)
    return role.kind === 'render' && role.evidence !== 'none'
  }

  private valuesOf(binding: Binding): t.Node[] {
    const { kind, declaration, identifier } = binding
    // Where a pattern takes the value apart, the name stands for the unknown part.
    const assigned = this.tree
      .writesOf(binding)
      .map((name) => givenTo(name, this.tree) ?? (this.tree.parentOf(name) as t.Node))
    if (kind === 'function') return [declaration, ...assigned]
    if (kind !== 'parameter') return [givenTo(identifier, this.tree) ?? [], assigned].flat()
    const fn = declaration as t.Function
    const index = parametersOf(fn).indexOf(identifier)
    return [...(index < 0 ? [] : callsOf(fn, this.tree).flatMap((call) => call.arguments[index] ?? [])), ...assigned]
  }

  private areH(nodes: readonly t.Node[]): boolean {
    const values = nodes.flatMap(alternativesOf).filter((value) => !isLiteral(value))
    return values.length > 0 && values.every((value) => this.isH(value))
  }

  private isH(node: t.Node): boolean {
    if (isFunction(node)) return this.once(node, () => this.passesTag(node))
    if (isCall(node)) {
      if (methodName(node) === 'bind' && node.arguments.length < 2) return this.isH(unwrap(node.callee))
      const factory = functionCalledBy(node, this.tree)
      return !!factory && this.once(node, () => this.areH(resultsOf(factory)))
    }
    if (isMember(node) && FUNCTION_METHODS.includes(keyName(node) ?? '')) return this.isH(unwrap(node.object))
    if (INSTANCE_MEMBERS.includes(keyName(node) ?? '') || vueNameOf(node, this.tree) === 'h') return true
    if (node.type !== 'Identifier') return false
    const binding = this.tree.bindingOf(node)
    // A free `h` is the injected one.
    return binding ? this.holdsH(binding) : node.name === 'h'
  }

  /** Whether it gives its first argument to an `h` as the tag. */
  private passesTag(fn: t.Function): boolean {
    if (!takesSeveral(fn)) return false
    const first = parametersOf(fn).at(0)
    const isFirst = (node: t.Node): boolean => {
      if (node.type !== 'Identifier') return false
      const declared = this.tree.bindingOf(node)?.identifier
      return (
        isArguments(node) || (!!declared && !!first && (declared === first || this.tree.parentOf(declared) === first))
      )
    }
    // As it is, in `...args` or as `args[0]`. A tag that is only made of it, as `'h' + level` is, shows no wrapper.
    const givesFirst = (node: t.Node): boolean =>
      isFirst(node.type === 'SpreadElement' ? node.argument : isMember(node) && node.computed ? node.object : node)
    return contains(fn.body, (node) => {
      if (!isCall(node)) return false
      const tag = node.arguments.at(['call', 'apply'].includes(methodName(node) ?? '') ? 1 : 0)
      return !!tag && alternativesOf(resolve(tag, this.tree)).some(givesFirst) && this.isH(unwrap(node.callee))
    })
  }
}
