// Where a function can find `h` by itself, before it asks the code around it.
import type * as t from '@babel/types'
import { isArrow, isJsx, isMethod, parametersOf } from '../../syntax/nodes.js'
import type { Binding } from '../../syntax/scope.js'
import type { Tree } from '../../syntax/tree.js'
import { hasOption } from '../component.js'
import type { Functionals } from '../functional.js'
import type { HBindings, Trust } from './binding.js'
import { hasOwnUse } from './uses.js'
import { isCertain, type Role, type RoleKind, type Roles } from '../roles.js'

export type OwnSource =
  | { readonly kind: 'variable'; readonly identifier: t.Identifier; readonly trust: Trust }
  /** One that is declared further down, and may not have its value yet. */
  | { readonly kind: 'late-variable'; readonly identifier: t.Identifier; readonly trust: Trust }
  /** The first argument of a function that has no parameter for it. */
  | { readonly kind: 'argument'; readonly fn: t.Function; readonly trust: Trust }
  /** The component that Vue passes to an arrow. */
  | { readonly kind: 'instance-argument'; readonly fn: t.Function }
  | { readonly kind: 'this'; readonly trust: 'sure' | 'if-instance' }
  /** The component that is rendering. */
  | { readonly kind: 'current' }
  /** What a function with no JSX leaves to the functions that it makes. It is settled only if `setup` is running. */
  | { readonly kind: 'lend' }
  /** What follows, if that was settled. Otherwise the component that is rendering. */
  | { readonly kind: 'borrow' }

/** Whether the code around the function already has a component. */
export type Setting = 'in-component' | 'alone'

/** Beside `render(h)`, these are enough to tell a component. */
const COMMON_OPTIONS = ['props', 'inject', 'extends', 'directives', 'inheritAttrs']

const MAYBE_THIS: OwnSource = { kind: 'this', trust: 'if-instance' }

export class OwnSources {
  private readonly byRole: Record<RoleKind, (fn: t.Function, role: Role, setting: Setting) => OwnSource[]> = {
    render: (fn, role, setting) => this.ofRender(fn, role, setting),
    setup: () => [{ kind: 'current' }],
    method: (fn, role) => (isArrow(fn) ? [] : [isCertain(role) ? { kind: 'this', trust: 'sure' } : MAYBE_THIS]),
    'instance-arrow': (fn) => (this.hasNoPattern(fn) ? [{ kind: 'instance-argument', fn }] : []),
    member: (fn, _, setting) => this.ofOther(fn, setting),
    function: (fn, _, setting) => this.ofOther(fn, setting),
  }

  constructor(
    private readonly tree: Tree,
    private readonly roles: Roles,
    private readonly bindings: HBindings,
    private readonly functionals: Functionals,
  ) {}

  /** In the order in which to try them. */
  of(fn: t.Function, setting: Setting): OwnSource[] {
    if (this.functionals.has(fn)) return [...this.parameter(fn), { kind: 'argument', fn, trust: 'sure' }]
    const role = this.roles.of(fn)
    return [...this.parameter(fn), ...this.byRole[role.kind](fn, role, setting)]
  }

  /** A parameter named `h`, in any position or pattern. */
  parameter(fn: t.Function): OwnSource[] {
    const binding = this.tree.scopeIn(fn).own('h')
    if (binding?.kind !== 'parameter') return []
    const trust = this.isGivenH(binding) ? 'sure' : this.bindings.judge(binding)
    return trust === 'never' ? [] : [{ kind: 'variable', identifier: binding.identifier, trust }]
  }

  /** Whether it is the parameter through which Vue gives `render` its `h`. */
  isGivenH(binding: Binding): boolean {
    const fn = binding.declaration as t.Function
    if (binding.kind !== 'parameter' || parametersOf(fn)[0] !== binding.identifier) return false
    const role = this.roles.of(fn)
    if (role.kind !== 'render') return false
    if (role.evidence === 'proof') return true
    if (this.bindings.judge(binding) === 'never') return false
    if (isCertain(role)) return true
    // `h` is the name by which JSX finds its function, so to write it is a sign too.
    // A table column has a `name` too.
    const isNamed = hasOption(role.options, ['name']) && this.bindings.judge(binding) !== 'if-proven'
    const hasHint = role.evidence === 'hint' || isNamed || hasOption(role.options, COMMON_OPTIONS)
    return binding.identifier.name === 'h' && hasHint && !this.isNested(fn)
  }

  private isNested(fn: t.Function): boolean {
    return !isMethod(fn) && !!this.tree.functionOf(fn)
  }

  private hasNoPattern(fn: t.Function): boolean {
    const [first] = parametersOf(fn)
    return !first || first.type === 'Identifier'
  }

  /** A slot or a table cell that is written inside a component belongs to that component, whoever calls it. */
  private belongsToAuthor(fn: t.Function, setting: Setting): boolean {
    return setting === 'in-component' && (!isMethod(fn) || !!this.tree.findAncestor(fn, isJsx))
  }

  private ofOther(fn: t.Function, setting: Setting): OwnSource[] {
    return isArrow(fn) || this.belongsToAuthor(fn, setting) ? [] : [MAYBE_THIS]
  }

  private ofRender(fn: t.Function, role: Role, setting: Setting): OwnSource[] {
    const [first] = parametersOf(fn)
    const binding = first?.type === 'Identifier' ? this.tree.scopeIn(fn).own(first.name) : undefined
    const isSure = binding ? this.isGivenH(binding) : this.roles.isCalledByVue(fn)
    const isAuthors = !isSure && this.belongsToAuthor(fn, setting)
    if (isAuthors && role.evidence === 'none') return []
    const instance = isArrow(fn) || isAuthors ? [] : [MAYBE_THIS]

    if (!binding) {
      // An arrow has no `arguments`, and can be given a parameter only if it has none.
      if (first && isArrow(fn)) return []
      const doubtful = isMethod(fn) && !first && !isAuthors ? 'if-function' : 'if-proven'
      return [{ kind: 'argument', fn, trust: isSure ? 'sure' : doubtful }, ...instance]
    }
    if (binding.identifier.name === 'h' && this.parameter(fn).length > 0) return instance
    const trust = isSure ? 'sure' : this.trustInParameter(fn, binding)
    return trust ? [{ kind: 'variable', identifier: binding.identifier, trust }, ...instance] : instance
  }

  /** For the first parameter of a `render` that may be a table column's. */
  private trustInParameter(fn: t.Function, binding: Binding): Trust | undefined {
    const verdict = this.bindings.judge(binding)
    if (verdict === 'never') return isCertain(this.roles.of(fn)) ? 'if-proven' : undefined
    // `@vue/babel-preset-jsx` uses whatever a method is given. Elsewhere, an unused function is no wrapper.
    return isMethod(fn) || hasOwnUse(binding, this.tree) ? verdict : 'if-proven'
  }
}
