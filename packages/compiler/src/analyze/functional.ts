// The arrows that become Vue 2 functional components.
import type * as t from '@babel/types'
import { isAlwaysElement } from '../lower/tag.js'
import type { Settings } from '../options.js'
import { alternativesOf } from '../syntax/flow.js'
import type { Name } from '../syntax/names.js'
import { isArrow, isJsx, isMethod, keyName, parametersOf } from '../syntax/nodes.js'
import { definitionOf } from '../syntax/origin.js'
import type { Tree } from '../syntax/tree.js'
import { useOf, usesOf, variableOf, type Use } from '../syntax/uses.js'
import { resultsOf } from '../syntax/walk.js'
import { FUNCTION_METHODS, isIterated } from './h-uses.js'
import { isComponentPart, type Roles } from './roles.js'

type Arrow = t.ArrowFunctionExpression

export interface Functional {
  readonly arrow: Arrow
  /** Its variable. A default export has none. */
  readonly name: string | undefined
}

export interface Found {
  readonly components: Functional[]
  /** Tags whose arrow stays a function, because it is called too. */
  readonly calledTags: Name[]
  /** Tags of any other function that returns JSX and stays a function. */
  readonly plainTags: Name[]
}

/** Keys of Vue 2's context that nobody would call a prop, and those that could be either. */
const CONTEXT_ONLY_KEYS = ['props', 'slots', 'scopedSlots', 'listeners', 'injections']
const CONTEXT_KEYS = [...CONTEXT_ONLY_KEYS, 'children', 'data', 'parent']

function isCalling(use: Use): boolean {
  if (use.kind === 'object') return FUNCTION_METHODS.includes(keyName(use.member) ?? '')
  return use.kind === 'callee' || isIterated(use)
}

const returnsJsx = (fn: t.Function): boolean => resultsOf(fn).flatMap(alternativesOf).some(isJsx)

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
    const found: Found = { components: [], calledTags: [], plainTags: [] }
    const { functional, vue, vue2Syntax } = this.settings
    if (!functional || (vue === 3 && !vue2Syntax)) return found
    for (const root of roots) {
      for (let fn = this.tree.functionOf(root); fn && !this.seen.has(fn); fn = this.tree.functionOf(fn)) {
        this.seen.add(fn)
        // An arrow around a component's options is a factory.
        if (isMethod(fn) || isComponentPart(this.roles.of(fn))) break
        if (!fn.async) this.consider(fn, found)
      }
    }
    for (const { arrow } of found.components) this.arrows.add(arrow)
    return found
  }

  /** Only a capitalised or default-exported arrow becomes a component. Any other is noted if it is used as one. */
  private consider(fn: t.Function, found: Found): void {
    const variable = variableOf(fn, this.tree)
    const name = variable?.identifier.name
    const references = variable ? this.tree.referencesOf(variable) : []
    const tag = references.find((one) => useOf(one, this.tree).kind === 'tag' && !isAlwaysElement(one.name, 2))
    const isNamedAsOne = useOf(fn, this.tree).kind === 'default-export' || /^[A-Z]/.test(name ?? '')
    if (isArrow(fn) && isNamedAsOne && this.takesContext(fn, tag)) {
      if (!references.some((one) => isCalling(useOf(one, this.tree)))) found.components.push({ arrow: fn, name })
      else if (tag) found.calledTags.push(tag)
    } else if (variable && tag && definitionOf(variable, this.tree) === fn && returnsJsx(fn)) found.plainTags.push(tag)
  }

  /** The keys that the arrow reads from its first parameter. */
  private keysRead(arrow: Arrow, parameter: t.Node): string[] {
    const binding = parameter.type === 'Identifier' ? this.tree.scopeIn(arrow).own(parameter.name) : undefined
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
    if (!isNamed('h') && this.settings.vue === 2) return true
    if (second) return false
    const keys = this.keysRead(arrow, first)
    if (keys.some((key) => !CONTEXT_KEYS.includes(key))) return false
    if (isNamed('h')) return keys.length > 0 || !!tag
    // Where its uses fit both majors, the documented way to ask for Vue 3's is Vue's own name for the parameter.
    return keys.some((key) => CONTEXT_ONLY_KEYS.includes(key)) || !isNamed('props')
  }
}
