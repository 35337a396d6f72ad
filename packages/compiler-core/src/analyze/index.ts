import type * as t from '@babel/types'
import { adaptsVue2, type Settings } from '../options.js'
import { isArrow, isFunction, oneOf, type Call, type Jsx } from '../syntax/nodes.js'
import type { Scope } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { contains } from '../syntax/walk.js'
import { isFunctionalOptions } from './component.js'
import { timingOf, type Timing } from './eager.js'
import { findExports, type Export } from './exports.js'
import { findFreeH, functionsAround } from './h/undeclared.js'
import { findHelperCalls } from './h/functional-helpers.js'
import { Functionals, type Found } from './functional.js'
import { HBindings } from './h/binding.js'
import { Renderers, type Rendering } from '../features/vue2-syntax/rendering.js'
import { readLegacyScript, type LegacyScript } from '../features/vue2-syntax/read-script.js'
import { OwnMembers } from '../features/vue2-syntax/own-members.js'
import type { Script } from '../features/vue2-syntax/script.js'
import { Memos } from '../features/memo/positions.js'
import { Owners, type Owner } from './h/owner.js'
import { isComponentPart, Roles } from './roles.js'
import { hasSideEffects } from '../features/hot-reload/side-effects.js'
import { VAPOR_FACTORY, VaporCalls } from '../features/vapor-warning/index.js'

/** What the code around a piece of JSX says about it. It holds whatever becomes of the JSX itself. */
export interface Surroundings {
  readonly scope: Scope
  /** On Vue 2, with `injectH`. */
  readonly owner?: Owner
  /** The function around it whose `this` is a component. */
  readonly method?: t.Function
  /** That function is a method with an `h` of its own, so it works with any `this`, as a shared helper may. */
  readonly isDetachable: boolean
  readonly timing?: Timing
  /** Under `vue2Syntax`. */
  readonly rendering?: Rendering
}

/** What some newly found JSX asks of the script around it. */
export interface Survey extends Found {
  /** The owner of each functional component, of each method that calls the injected `h`, and of each piece of JSX. */
  readonly owners: ReadonlyMap<t.Node, Owner>
  /** What functional components call that is to use their `h`. Each has an owner. */
  readonly helpers: readonly t.Expression[]
  /** The methods that call an `h` which nobody has declared. */
  readonly freeH: readonly t.Function[]
  /** The calls of `defineVaporComponent` whose component holds some of the JSX. */
  readonly vaporCalls: readonly Call[]
}

/** The names that the analysis of every file asks about. */
export const WATCHED_NAMES = ['h', VAPOR_FACTORY]

/** The Babel host may have added a `this` by now, to find `h`. That one has no offset. */
const isWrittenThis = ({ type, start }: t.Node): boolean => type === 'ThisExpression' && typeof start === 'number'

/** The facts about one file. */
export class Analysis {
  readonly memos: Memos
  private readonly roles: Roles
  private readonly functionals: Functionals
  private readonly usesThis = new Map<t.Node, boolean>()
  private readonly owners: Owners
  private readonly vapor: VaporCalls
  private readonly legacy?: { readonly script: Script; readonly renderers: Renderers }
  private readonly surroundings = new Map<t.Node, Surroundings>()
  private readonly givenFreeH = new Set<t.Function>()

  constructor(
    readonly tree: Tree,
    private readonly settings: Settings,
  ) {
    this.roles = new Roles(tree)
    this.functionals = new Functionals(tree, this.roles, settings)
    this.owners = new Owners(tree, this.roles, new HBindings(tree, this.roles), this.functionals)
    this.memos = new Memos(tree, settings)
    this.vapor = new VaporCalls(tree)
    if (adaptsVue2(settings)) {
      const isFunctional = (fn: t.Function): boolean => this.functionals.has(fn)
      const script = { tree, roles: this.roles, members: new OwnMembers(tree), isFunctional }
      this.legacy = { script, renderers: new Renderers(script) }
    }
  }

  knows(root: Jsx): boolean {
    return this.surroundings.has(root)
  }

  around(root: Jsx): Surroundings {
    return this.surroundings.get(root) as Surroundings
  }

  /** Reads the surroundings of this JSX now, since other tools may go on to rewrite them. */
  survey(roots: readonly Jsx[]): Survey {
    const { tree, settings } = this
    const found = this.functionals.find(roots)
    const findsH = settings.vue === 2 && settings.injectH
    const injects = settings.vue === 2 ? settings.injectH : settings.vue2Syntax
    const freeH = injects ? findFreeH(roots, tree).filter((fn) => !this.givenFreeH.has(fn)) : []
    for (const fn of freeH) this.givenFreeH.add(fn)

    const owners = new Map<t.Node, Owner>()
    const helpers = findsH && roots === tree.jsxRoots ? this.helpersOfFunctionals(roots) : []
    if (findsH) {
      this.owners.note(roots)
      for (const fn of [...found.components.map(({ arrow }) => arrow), ...freeH])
        owners.set(fn, this.owners.ofFunction(fn, this.visibleH(fn)))
      for (const root of roots) owners.set(root, this.owners.ofJsx(root))
      for (const helper of helpers) owners.set(helper, this.owners.ofCode(helper))
    }
    for (const root of roots) this.surroundings.set(root, this.describe(root, owners.get(root)))
    this.memos.note(roots)
    return { ...found, owners, helpers, freeH, vaporCalls: this.vapor.find(roots) }
  }

  exports(): Export[] {
    return findExports({ tree: this.tree, functionals: this.functionals, definers: this.settings.defineComponentName })
  }

  hasSideEffects(): boolean {
    return hasSideEffects(this.tree)
  }

  /** Under `vue2Syntax`, after the survey. */
  legacyScript(): LegacyScript {
    return this.legacy
      ? readLegacyScript(this.legacy.script, this.legacy.renderers)
      : { idioms: [], gaps: [], isOwnMethod: () => false }
  }

  /** Whether the user can write `this` there. Where that is up to a caller, the code around it tells. */
  hasThis(root: Jsx): boolean {
    const fn = this.thisFunction(root)
    const role = fn && this.roles.of(fn)
    if (fn && (this.roles.isSetup(fn) || isFunctionalOptions(role?.options))) return false
    if ((role && isComponentPart(role)) || this.tree.findAncestor(root, oneOf('ClassBody'))) return true
    const code = fn ?? root
    const uses = this.usesThis.get(code) ?? contains(code, isWrittenThis)
    this.usesThis.set(code, uses)
    return uses
  }

  usesFreeH(): boolean {
    return this.tree.globalReferences('h').length > 0
  }

  offersH(fn: t.Function): boolean {
    return !!this.owners.ofFunction(fn, this.visibleH(fn)).offersH
  }

  /** What `h` means at the top of a function's body. */
  visibleH(fn: t.Function): ReturnType<Scope['lookup']> {
    return this.tree.scopeIn(fn.body.type === 'BlockStatement' ? fn.body : fn).lookup('h')
  }

  private helpersOfFunctionals(roots: readonly Jsx[]): t.Expression[] {
    const { tree, roles } = this
    const isRender = (fn: t.Function): boolean =>
      this.functionals.has(fn) || (roles.of(fn).kind === 'render' && isFunctionalOptions(roles.of(fn).options))
    const callees = [...functionsAround(roots, tree)].filter(isRender).flatMap((fn) => findHelperCalls(fn, tree, roles))
    return [...new Set(callees)]
  }

  private describe(root: Jsx, owner: Owner | undefined): Surroundings {
    const { tree, settings } = this
    const thisFunction = this.thisFunction(root)
    return {
      scope: tree.scopeOf(root),
      owner,
      method: settings.vue === 2 && thisFunction && this.roles.hasInstance(thisFunction) ? thisFunction : undefined,
      isDetachable: !!thisFunction && this.roles.of(thisFunction).kind === 'method' && !!this.visibleH(thisFunction),
      timing: settings.vue === 3 ? timingOf(root, tree, settings) : undefined,
      rendering: this.legacy?.renderers.at(root),
    }
  }

  /** The function whose body the node is in, and whose `this` it sees. */
  private thisFunction(node: t.Node): t.Function | undefined {
    let frame = this.tree.frameOf(node)
    while (frame && isArrow(frame.node)) frame = this.tree.frameOf(frame.node)
    return frame && isFunction(frame.node) && frame.part === frame.node.body ? frame.node : undefined
  }
}
