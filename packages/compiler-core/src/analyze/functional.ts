// The functions that are Vue 2 functional components.
import type * as t from '@babel/types'
import { isAlwaysElement, isUsedAsComponent } from '../lower/tag.js'
import { readsVue2, type Settings } from '../options.js'
import { alternativesOf, endsOf } from '../syntax/flow.js'
import type { Name } from '../syntax/names.js'
import { isArrow, isCall, isFunction, isMethod, keyName, methodName, parametersOf } from '../syntax/nodes.js'
import { resolve } from '../syntax/origin.js'
import type { Tree } from '../syntax/tree.js'
import { useOf, usesOf, variableOf, type Use } from '../syntax/uses.js'
import { resultsOf } from '../syntax/walk.js'
import { FUNCTION_METHODS, isExported, isIterated } from './h/uses.js'
import { isComponentPart, type Roles } from './roles.js'
import { originAt } from './vue-api.js'

type Arrow = t.ArrowFunctionExpression

export interface Functional {
  readonly arrow: Arrow
  /** Its variable. A default export has none. */
  readonly name: string | undefined
}

/** A function that stays one, and may be used as a component too. */
export interface View {
  readonly fn: t.Function
  /** Its parameters are `(h, context)`. */
  readonly takesH: boolean
  /** It reads a key that only Vue 2's context has. */
  readonly readsContext: boolean
}

export interface Found {
  readonly components: Functional[]
  readonly views: View[]
}

/** Keys of Vue 2's context that nobody would call a prop, and those that could be either. */
const CONTEXT_ONLY_KEYS = ['props', 'slots', 'scopedSlots', 'listeners', 'injections']
const CONTEXT_KEYS = [...CONTEXT_ONLY_KEYS, 'children', 'data', 'parent']

function isCalling(use: Use): boolean {
  if (use.kind === 'object') return FUNCTION_METHODS.includes(keyName(use.member) ?? '')
  return use.kind === 'callee' || isIterated(use)
}

/** A promise, or the options that an async component or a factory gives. */
function isNoVNode(result: t.Node, tree: Tree): boolean {
  const node = resolve(result, tree)
  if (['ObjectExpression', 'NewExpression', 'ImportExpression'].includes(node.type) || isFunction(node)) return true
  if (!isCall(node)) return false
  if (node.callee.type === 'Import' || ['then', 'catch', 'finally'].includes(methodName(node) ?? '')) return true
  return originAt(node.callee, tree)?.path[0] === 'Promise'
}

const patternKeys = (pattern: t.Node): string[] =>
  pattern.type === 'ObjectPattern' ? pattern.properties.flatMap((one) => keyName(one) ?? []) : []

export class Functionals {
  private readonly arrows = new Set<t.Node>()
  private readonly seen = new Set<t.Node>()

  constructor(
    private readonly tree: Tree,
    private readonly roles: Roles,
    private readonly settings: Settings,
  ) {}

  has(node: t.Node): boolean {
    return this.arrows.has(node)
  }

  /** Looks at the functions that hold this JSX outside any method of their own. */
  find(roots: readonly t.Node[]): Found {
    const found: Found = { components: [], views: [] }
    if (!this.settings.functional || !readsVue2(this.settings)) return found
    for (const root of roots) {
      for (let fn = this.tree.functionOf(root); fn && !this.seen.has(fn); fn = this.tree.functionOf(fn)) {
        this.seen.add(fn)
        // An arrow around a component's options is a factory.
        if (isMethod(fn) || isComponentPart(this.roles.of(fn))) break
        if (!fn.async && !fn.generator) this.consider(fn, found)
      }
    }
    for (const { arrow } of found.components) this.arrows.add(arrow)
    return found
  }

  /** A capitalised or default-exported arrow that is never called is replaced by a component. */
  private consider(fn: t.Function, found: Found): void {
    const variable = variableOf(fn, this.tree)
    const name = variable?.identifier.name
    const references = variable ? this.tree.referencesOf(variable) : []
    const tag = references.find((one) => useOf(one, this.tree).kind === 'tag' && !isAlwaysElement(one.name, 'vue2'))
    const isNamedAsOne = useOf(fn, this.tree).kind === 'default-export' || /^[A-Z]/.test(name ?? '')
    const isCalled = references.some((one) => isCalling(useOf(one, this.tree)))
    if (isArrow(fn) && isNamedAsOne && !isCalled && this.takesContext(fn, tag))
      return void found.components.push({ arrow: fn, name })

    const [first, second] = parametersOf(fn)
    const takesH = !!second && first.type === 'Identifier' && first.name === 'h'
    const context = takesH ? second : first
    const keys = context ? this.keysRead(fn, context) : []
    const uses = (variable ? references : [fn]).flatMap((one) => endsOf(one, this.tree))
    const isComponent =
      uses.some((one) => this.isTag(one)) || this.mayBeTagElsewhere(fn, isNamedAsOne, uses, keys, takesH)
    if (isComponent && this.givesVNodes(fn, context))
      found.views.push({ fn, takesH, readsContext: keys.some((key) => CONTEXT_ONLY_KEYS.includes(key)) })
  }

  private isTag(node: t.Node): boolean {
    const use = useOf(node, this.tree)
    if (use.kind !== 'argument' || use.index > 0) return isUsedAsComponent(node, this.tree)
    const { callee } = use.call
    return callee.type === 'Identifier' ? callee.name === 'h' : keyName(callee) === '$createElement'
  }

  /** Whether it is handed on with a component's name, or is exported, and could take the context. */
  private mayBeTagElsewhere(
    fn: t.Function,
    isNamedAsOne: boolean,
    uses: t.Node[],
    keys: string[],
    takesH: boolean,
  ): boolean {
    const { tree } = this
    const length = parametersOf(fn).length - Number(takesH && isNamedAsOne)
    if (length > 1 || keys.some((key) => !CONTEXT_KEYS.includes(key))) return false
    const variable = variableOf(fn, tree)
    const leavesFile =
      (!!variable && isExported(variable, tree)) || uses.some((one) => tree.parentOf(one)?.type.startsWith('Export'))
    if (isNamedAsOne) return leavesFile || uses.some((one) => !isCalling(useOf(one, tree)))
    // With no capital, a parameter that shows no key of the context is a helper's.
    if (length > 0 && keys.length === 0) return false
    const isUnderCapital = (use: Use): boolean => use.kind === 'property' && /^[A-Z]/.test(keyName(use.property) ?? '')
    return leavesFile || uses.some((one) => isUnderCapital(useOf(one, tree)))
  }

  /** The loader of an async component calls its parameter or gives a promise, and a constructor gives nothing. */
  private givesVNodes(fn: t.Function, parameter: t.Node | undefined): boolean {
    const binding = parameter?.type === 'Identifier' ? this.tree.scopeIn(fn).own(parameter.name) : undefined
    if (binding && usesOf(binding, this.tree).some(({ kind }) => kind === 'callee')) return false
    const results = resultsOf(fn).flatMap(alternativesOf)
    return results.length > 0 && !results.some((result) => isNoVNode(result, this.tree))
  }

  /** The keys that the function reads from a parameter. */
  private keysRead(fn: t.Function, parameter: t.Node): string[] {
    const binding = parameter.type === 'Identifier' ? this.tree.scopeIn(fn).own(parameter.name) : undefined
    if (!binding) return patternKeys(parameter)
    return usesOf(binding, this.tree).flatMap((use) => {
      if (use.kind === 'object') return keyName(use.member) ?? []
      return use.kind === 'initial-value' ? patternKeys(use.declarator.id) : []
    })
  }

  /** Whether its parameters could be Vue 2's `(context)`, and are neither `(h, …)` nor Vue 3's `(props, context)`. */
  private takesContext(arrow: Arrow, tag: Name | undefined): boolean {
    const parameters = parametersOf(arrow)
    const [first, second] = parameters
    if (!first) return true
    const isNamed = (name: string): boolean => parameters.some((one) => one.type === 'Identifier' && one.name === name)
    if (!isNamed('h') && this.settings.dialect === 'vue2') return true
    if (second) return false
    const keys = this.keysRead(arrow, first)
    if (keys.some((key) => !CONTEXT_KEYS.includes(key))) return false
    if (isNamed('h')) return keys.length > 0 || !!tag
    // Where its uses fit both versions of Vue, the documented way to ask for Vue 3's is Vue's own name for the parameter.
    return keys.some((key) => CONTEXT_ONLY_KEYS.includes(key)) || !isNamed('props')
  }
}
