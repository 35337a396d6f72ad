import type * as t from '@babel/types'
import { FileIr } from '../lower/file.js'
import { readsVue2, type Settings } from '../options.js'
import { isArrow, isFunction, oneOf, type Jsx } from '../syntax/nodes.js'
import type { Scope } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { contains } from '../syntax/walk.js'
import { isFunctionalOptions } from './component.js'
import { timingOf, type Timing } from './eager.js'
import { findFreeH } from './h/undeclared.js'
import { findHelperCalls } from './h/functional-helpers.js'
import { Functionals, type Found } from './functional.js'
import { HBindings } from './h/binding.js'
import { Owners, type Owner } from './h/owner.js'
import { isComponentPart, Roles } from './roles.js'
import { mayUseVapor, VaporCode, type VaporSurroundings } from './vapor.js'

/** What the code around a piece of JSX says about it. It holds whatever becomes of the JSX itself. */
export interface Surroundings {
  readonly jsx: Jsx
  readonly scope: Scope
  /** On Vue 2, with `injectH`. */
  readonly owner?: Owner
  /** The function around it whose `this` is a component. */
  readonly method?: t.Function
  /** That function is a method with an `h` of its own, so it works with any `this`, as a shared helper may. */
  readonly isDetachable: boolean
  /** On Vue 3. */
  readonly timing?: Timing
  /** Present if the JSX renders without vnodes. */
  readonly vapor?: VaporSurroundings
}

/** What some newly found JSX asks of the script around it. */
export interface Survey extends Found {
  readonly roots: readonly Jsx[]
  /** The owner of each functional component, of each method that calls the injected `h`, and of each piece of JSX. */
  readonly owners: ReadonlyMap<t.Node, Owner>
  /** What functional components call that is to use their `h`. Each has an owner. */
  readonly helpers: readonly t.Expression[]
  /** The methods that call an `h` which nobody has declared. */
  readonly freeH: readonly t.Function[]
}

/** The Babel plugin may have added a `this` by now, to find `h`. That one has no offset. */
const isWrittenThis = ({ type, start }: t.Node): boolean => type === 'ThisExpression' && typeof start === 'number'

/** The facts about one file. */
export class Analysis {
  readonly ir: FileIr
  readonly roles: Roles
  readonly functionals: Functionals
  readonly vapor: VaporCode | undefined
  private readonly usesThis = new Map<t.Node, boolean>()
  private readonly owners: Owners
  private readonly surroundings = new Map<t.Node, Surroundings>()
  private readonly givenFreeH = new Set<t.Function>()

  constructor(
    readonly tree: Tree,
    readonly settings: Settings,
    /** The file's text, if there is one. */
    code = '',
  ) {
    if (settings.target === 'vue3' && (!code || mayUseVapor(code))) this.vapor = new VaporCode(tree)
    this.ir = new FileIr(tree, settings)
    this.roles = new Roles(tree)
    this.functionals = new Functionals(tree, this.roles, settings)
    this.owners = new Owners(tree, this.roles, new HBindings(tree, this.roles), this.functionals)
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
    const findsH = settings.target === 'vue2' && settings.injectH
    const injects = settings.target === 'vue2' ? settings.injectH : readsVue2(settings)
    const freeH = injects ? findFreeH(roots, tree).filter((fn) => !this.givenFreeH.has(fn)) : []
    for (const fn of freeH) this.givenFreeH.add(fn)

    const owners = new Map<t.Node, Owner>()
    const helpers = findsH && roots === tree.jsxRoots ? findHelperCalls(this) : []
    if (findsH) {
      this.owners.note(roots)
      for (const fn of [...found.components.map(({ arrow }) => arrow), ...freeH])
        owners.set(fn, this.owners.ofFunction(fn, this.visibleH(fn)))
      for (const root of roots) owners.set(root, this.owners.ofJsx(root))
      for (const helper of helpers) owners.set(helper, this.owners.ofCode(helper))
    }
    for (const root of roots) this.surroundings.set(root, this.describe(root, owners.get(root)))
    return { ...found, roots, owners, helpers, freeH }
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

  private describe(root: Jsx, owner: Owner | undefined): Surroundings {
    const { tree, settings } = this
    const thisFunction = this.thisFunction(root)
    return {
      jsx: root,
      scope: tree.scopeOf(root),
      owner,
      method:
        settings.target === 'vue2' && thisFunction && this.roles.hasInstance(thisFunction) ? thisFunction : undefined,
      isDetachable: !!thisFunction && this.roles.of(thisFunction).kind === 'method' && !!this.visibleH(thisFunction),
      timing: settings.target === 'vue3' ? timingOf(root, tree, settings) : undefined,
      vapor: this.vapor?.around(root),
    }
  }

  /** The function whose body the node is in, and whose `this` it sees. */
  private thisFunction(node: t.Node): t.Function | undefined {
    let frame = this.tree.frameOf(node)
    while (frame && isArrow(frame.node)) frame = this.tree.frameOf(frame.node)
    return frame && isFunction(frame.node) && frame.part === frame.node.body ? frame.node : undefined
  }
}
