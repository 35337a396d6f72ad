// Whether a variable holds `createElement`, from where its value comes from and from what is done with it.
import type * as t from '@babel/types'
import {
  isCall,
  isFunction,
  isJsx,
  isLiteral,
  isMember,
  keyName,
  oneOf,
  parametersOf,
  unwrap,
} from '../syntax/nodes.js'
import { bindingOrigin, definitionOf, destructuredKey, resolve } from '../syntax/origin.js'
import type { Binding } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { useOf, usesOf, variableOf } from '../syntax/uses.js'
import { contains, resultsOf } from '../syntax/walk.js'
import { FUNCTION_METHODS, isIterated, treatmentOf, type Treatment } from './h-uses.js'
import type { Roles } from './roles.js'
import { COMPOSITION_MODULES, originAt, vueName, vueNameOf } from './vue-api.js'

/** What the running code must find in a variable before it makes vnodes with it. */
export type Trust =
  | 'sure'
  /** Any function: it may be the user's wrapper of `h`. */
  | 'if-function'
  /** Vue's own `h`, or a function that takes a tag, data and children. */
  | 'if-shaped'
  /** Only Vue's own `h`. */
  | 'if-vues'

export type Verdict = Trust | 'never'

/** For a variable whose value the source does not show. */
const BY_TREATMENT: Record<Treatment, Verdict> = {
  'as-data': 'never',
  'makes-element': 'if-function',
  'may-make-component': 'if-shaped',
  called: 'if-vues',
  uncalled: 'if-function',
}

/** The two forms of `h` that an instance has. */
const INSTANCE_MEMBERS = ['$createElement', '_c']

/** Any other global is the platform's, such as `String`. A free `h` is the injected one, and Vue may be a script tag's. */
const MAY_GIVE_H = ['h', 'undefined', 'Vue', 'window']

const EXPORTED_AS = ['h', 'default', 'createElement', '$createElement']

const isCalculation = oneOf('BinaryExpression', 'UnaryExpression', 'UpdateExpression')
const isNoFunction = oneOf(
  'ObjectExpression',
  'ArrayExpression',
  'NewExpression',
  'ClassExpression',
  'ClassDeclaration',
)
const isPrimitive = (node: t.Node): boolean => isLiteral(node) || isCalculation(node)

export class HBindings {
  private readonly verdicts = new Map<Binding, Verdict>()

  constructor(
    private readonly tree: Tree,
    private readonly roles: Roles,
  ) {}

  /** A wrong `never` costs little: the next place to look is nearly always the same component. */
  judge(binding: Binding): Verdict {
    let verdict = this.verdicts.get(binding)
    if (!verdict) {
      verdict = this.byOrigin(binding) ?? BY_TREATMENT[treatmentOf(binding, this.tree)]
      this.verdicts.set(binding, verdict)
    }
    return verdict
  }

  /** Whether it is the `h` that Vue 2.7 exports, which serves the current component. */
  isVuesExport(binding: Binding): boolean {
    const origin = bindingOrigin(binding, this.tree)
    return vueName(origin) === 'h' && !COMPOSITION_MODULES.includes(origin?.module ?? '')
  }

  /** This and the methods that it calls give no verdict where the uses have to decide. */
  private byOrigin(binding: Binding): Verdict | undefined {
    // The current component is the last place to look anyway, and that also works after it has finished rendering.
    if (this.isVuesExport(binding)) return 'never'
    if (this.isCreateElement(binding)) return 'sure'
    switch (binding.kind) {
      case 'parameter':
        return this.byCallers(binding)
      case 'import':
        return EXPORTED_AS.includes(bindingOrigin(binding, this.tree)?.path[0] ?? '') ? undefined : 'never'
      case 'catch':
      case 'class':
      case 'enum':
        return 'never'
      default:
        return this.isLoopItem(binding) ? 'never' : this.byDefinition(binding)
    }
  }

  private isLoopItem({ declaration }: Binding): boolean {
    const statement = this.tree.parentOf(declaration) as t.Node
    const loop = this.tree.parentOf(statement)
    return (loop?.type === 'ForOfStatement' || loop?.type === 'ForInStatement') && loop.left === statement
  }

  private isCreateElement(binding: Binding): boolean {
    if (this.tree.isReassigned(binding)) return false
    if (binding.kind !== 'parameter' && destructuredKey(binding, this.tree) === '$createElement') return true
    const definition = definitionOf(binding, this.tree)
    if (definition && isMember(definition) && keyName(definition) === '$createElement') return true
    return vueName(bindingOrigin(binding, this.tree)) === 'h'
  }

  private byDefinition(binding: Binding): Verdict | undefined {
    const definition = definitionOf(binding, this.tree)
    if (!definition) return this.byValues(this.assignedTo(binding))
    if (!isFunction(definition)) return this.isOtherValue(definition) ? 'never' : undefined
    if (this.callsH(definition)) return 'if-function'
    const treatment = treatmentOf(binding, this.tree)
    const verdict = BY_TREATMENT[treatment]
    if (!this.mayMakeNodes(definition) || verdict === 'if-vues') return 'never'
    // A call with an element's name, or no call at all, is a sign by itself. A wrapper still has to take the data.
    return this.takes(definition, verdict === 'if-function' ? 2 : 3) ? verdict : 'never'
  }

  /** For a parameter of a function that this file calls or iterates with. */
  private byCallers({ declaration, identifier }: Binding): Verdict | undefined {
    const fn = declaration as t.Function
    if (isIterated(useOf(fn, this.tree))) return 'never'
    const index = parametersOf(fn).indexOf(identifier)
    const variable = index >= 0 ? variableOf(fn, this.tree) : undefined
    const given = (variable ? usesOf(variable, this.tree) : []).flatMap((use) => {
      const argument = use.kind === 'callee' ? use.call.arguments[index] : undefined
      return argument ? resolve(argument, this.tree) : []
    })
    return this.byValues(given)
  }

  private assignedTo(binding: Binding): t.Node[] {
    return [binding.identifier, ...this.tree.writesOf(binding)].flatMap((name) => {
      const parent = this.tree.parentOf(name)
      if (parent?.type === 'AssignmentExpression') return resolve(parent.right, this.tree)
      return parent?.type === 'VariableDeclarator' && parent.init ? resolve(parent.init, this.tree) : []
    })
  }

  /** From some of the values that a variable may hold. */
  private byValues(given: readonly t.Node[]): Verdict | undefined {
    if (given.some((value) => isFunction(value) && this.callsH(value))) return 'if-function'
    const isOtherFunction = (value: t.Node): boolean =>
      isFunction(value) ? !this.mayMakeNodes(value) : this.isGlobal(value)
    return given.some(isOtherFunction) ? 'if-vues' : undefined
  }

  private isGlobal(node: t.Node): boolean {
    const origin = originAt(node, this.tree)
    return !!origin && origin.module === undefined && !MAY_GIVE_H.includes(origin.path[0])
  }

  private isOtherValue(node: t.Node): boolean {
    const isMath = originAt(node, this.tree)?.path[0] === 'Math'
    return isPrimitive(node) || isNoFunction(node) || isJsx(node) || isMath
  }

  private isTrusted(callee: t.Node): boolean {
    const node = unwrap(callee)
    if (isMember(node) && FUNCTION_METHODS.includes(keyName(node) ?? '')) return this.isTrusted(node.object)
    if (INSTANCE_MEMBERS.includes(keyName(node) ?? '') || vueNameOf(node, this.tree) === 'h') return true
    if (node.type !== 'Identifier') return false
    const binding = this.tree.bindingOf(node)
    if (!binding) return node.name === 'h'
    if (binding.kind !== 'parameter') return this.isCreateElement(binding)
    const fn = binding.declaration as t.Function
    return parametersOf(fn)[0] === binding.identifier && this.roles.of(fn).kind === 'render'
  }

  /** Whether the function wraps a trusted `h`: it calls one with a tag that it does not spell out itself. */
  private callsH(fn: t.Function): boolean {
    const passesTag = ([tag]: t.Node[]): boolean => !!tag && tag.type !== 'StringLiteral'
    return contains(fn.body, (node) => isCall(node) && this.isTrusted(node.callee) && passesTag(node.arguments))
  }

  private takesAnyNumber(fn: t.Function): boolean {
    if (fn.params.some(({ type }) => type === 'RestElement')) return true
    return contains(fn.body, (node) => node.type === 'Identifier' && node.name === 'arguments')
  }

  private takes(fn: t.Function, count: number): boolean {
    return parametersOf(fn).length >= count || this.takesAnyNumber(fn)
  }

  /** Whether it takes a tag, and returns what could be a node made of it. */
  private mayMakeNodes(fn: t.Function): boolean {
    if (parametersOf(fn).length === 0 && !this.takesAnyNumber(fn)) return false
    return resultsOf(fn).some((expression) => {
      const result = unwrap(expression)
      if (isPrimitive(result) || isJsx(result)) return false
      if (result.type === 'Identifier') return this.tree.bindingOf(result)?.declaration !== fn
      if (!isCall(result)) return !isMember(result)
      const isGivenInput = result.arguments.some((argument) => !isLiteral(argument))
      return isGivenInput && !this.isGlobal(result.callee)
    })
  }
}
