// What each function is to a component.
import type * as t from '@babel/types'
import { isArrow, isMethod, keyName, parametersOf } from '../syntax/nodes.js'
import type { Tree } from '../syntax/tree.js'
import { useOf } from '../syntax/uses.js'
import {
  evidenceOf,
  evidenceOfUses,
  isComponentClass,
  isFunctionalOptions,
  isSign,
  LIFECYCLE_HOOKS,
  SECTIONS,
  usesOfOptions,
  type Evidence,
} from './component.js'
import { offeredName } from './vue-api.js'

export type RoleKind =
  | 'render'
  | 'setup'
  /** A method, a computed value, a watcher, a hook or `data`: its `this` is the component. */
  | 'method'
  /** `data` or a computed value as an arrow, to which Vue passes the component. */
  | 'instance-arrow'
  /** Any other member of an object or a class. */
  | 'member'
  | 'function'

export interface Role {
  readonly kind: RoleKind
  /** For the object or class that holds the function. */
  readonly evidence: Evidence
  /** The component's options, if they are an object literal. */
  readonly options?: t.ObjectExpression
}

const PLAIN_FUNCTION: Role = { kind: 'function', evidence: 'none' }
const MEMBER: Role = { kind: 'member', evidence: 'none' }
const ACCESSORS = ['get', 'set', 'handler']
const DEFINING_OPTIONS = ['render', 'props', 'template']

export const isCertain = ({ evidence }: Role): boolean => evidence === 'proof' || evidence === 'signs'

export const isComponentPart = ({ kind }: Role): boolean => kind !== 'member' && kind !== 'function'

export class Roles {
  private readonly roles = new Map<t.Function, Role>()
  private readonly evidence = new Map<t.ObjectExpression, Evidence>()

  constructor(private readonly tree: Tree) {}

  of(fn: t.Function): Role {
    let role = this.roles.get(fn)
    if (!role) this.roles.set(fn, (role = this.weigh(fn, this.classify(fn))))
    return role
  }

  /** `setup`, as an option or as all that `defineComponent` is given. */
  isSetup(fn: t.Function): boolean {
    if (this.of(fn).kind === 'setup') return true
    const use = useOf(fn, this.tree)
    return use.kind === 'argument' && use.index === 0 && offeredName(use.call.callee, this.tree) === 'defineComponent'
  }

  /** Whether Vue is the caller of a `render`, as far as its own place and shape can tell. */
  isCalledByVue(fn: t.Function): boolean {
    const role = this.of(fn)
    if (isCertain(role)) return true
    // A table column stands in such places too, but its `render` takes the row.
    if (role.evidence === 'none' || !role.options || parametersOf(fn).length > 0) return false
    return isMethod(fn) || usesOfOptions(role.options, this.tree).some(({ kind }) => kind === 'default-export')
  }

  /** Whether `this` in the function is surely a component. */
  hasInstance(fn: t.Function): boolean {
    const role = this.of(fn)
    if (isArrow(fn)) return false
    if (role.kind === 'method') return isCertain(role)
    // A `render` may be made functional from outside its options.
    const mayBeFunctional = isFunctionalOptions(role.options) || parametersOf(fn).length > 1
    return role.kind === 'render' && this.isCalledByVue(fn) && !mayBeFunctional
  }

  /**
   * An object inside a component may only look like one, and `@vue/babel-preset-jsx` gives the functions in its
   * properties the outer `h`. So their signs count as a hint, which is checked at run time.
   */
  private weigh(fn: t.Function, role: Role): Role {
    if (role.evidence !== 'signs' || isMethod(fn)) return role
    for (let outer = this.tree.functionOf(fn); outer; outer = this.tree.functionOf(outer)) {
      if (isComponentPart(this.of(outer))) return { ...role, evidence: 'hint' }
    }
    return role
  }

  private evidenceOf(options: t.ObjectExpression): Evidence {
    let evidence = this.evidence.get(options)
    if (!evidence) this.evidence.set(options, (evidence = evidenceOf(options, this.tree)))
    return evidence
  }

  /** The property or method that holds a value, with its name and the object or class body that it is in. */
  private placeOf(node: t.Node): { holder: t.Node; name: string; container: t.Node } | undefined {
    const use = isMethod(node) ? undefined : useOf(node, this.tree)
    const holder = use ? (use.kind === 'property' ? use.property : undefined) : node
    return holder && { holder, name: keyName(holder) ?? '', container: this.tree.parentOf(holder) as t.Node }
  }

  /** `methods`, `computed` or `watch`, and the options around it, if that is where the value stands. */
  private sectionOf(node: t.Node): { name: string; container: t.Node } | undefined {
    const place = this.placeOf(node)
    const around = place?.container.type === 'ObjectExpression' ? this.placeOf(place.container) : undefined
    if (!place || !around) return undefined
    if (SECTIONS.includes(around.name)) return around
    const outer = ACCESSORS.includes(place.name) ? this.sectionOf(place.container) : undefined
    return outer?.name === 'methods' ? undefined : outer
  }

  private classify(fn: t.Function): Role {
    const place = this.placeOf(fn)
    if (!place) return PLAIN_FUNCTION
    const { holder, name, container } = place
    if (container.type !== 'ObjectExpression') return this.classifyInClass(fn as t.ClassMethod, name, container)

    const section = this.sectionOf(fn)
    if (section) {
      const isProven = this.evidenceOf(section.container as t.ObjectExpression) === 'proof'
      const kind = isArrow(fn) && section.name === 'computed' ? 'instance-arrow' : 'method'
      return { kind, evidence: isProven ? 'proof' : 'signs' }
    }
    if (name === 'render' || name === 'setup')
      return { kind: name, evidence: this.evidenceOf(container), options: container }
    if (name !== 'data' && !LIFECYCLE_HOOKS.includes(name)) return MEMBER

    // Many objects have a `data()` or an `updated()`. It takes a second sign.
    const ofUses = evidenceOfUses(container, this.tree)
    const isOtherSign = (one: (typeof container.properties)[number]): boolean =>
      one !== holder && (isSign(one, this.tree) || [...DEFINING_OPTIONS, 'data'].includes(keyName(one) ?? ''))
    if (ofUses === 'none' && !container.properties.some(isOtherSign)) return MEMBER
    const kind = isArrow(fn) && name === 'data' ? 'instance-arrow' : 'method'
    return { kind, evidence: ofUses === 'proof' ? 'proof' : 'signs', options: container }
  }

  private classifyInClass(method: t.ClassMethod, name: string, body: t.Node): Role {
    const isComponent =
      !method.static &&
      method.kind !== 'constructor' &&
      isComponentClass(this.tree.parentOf(body) as t.Class, this.tree)
    if (name === 'render' || name === 'setup') return { kind: name, evidence: isComponent ? 'proof' : 'none' }
    return isComponent ? { kind: 'method', evidence: 'proof' } : MEMBER
  }
}
