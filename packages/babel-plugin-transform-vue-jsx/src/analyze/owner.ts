// Whose `h` makes the vnodes of a site on Vue 2. It decides their refs, local components, slots and scoped CSS.
import type { NodePath } from '@babel/core'
import type { Binding } from '@babel/traverse'
import type * as t from '@babel/types'
import { findEager, parametersOf } from '../ast.js'
import type { Unit } from '../unit.js'
import { isFunctionalOptions, nameOf, roleOf, sectionOf, type FunctionPath, type Role } from './component.js'
import type { Functional } from './functional.js'
import { isRenderName, judge, type Verdict } from './h-binding.js'

/** One place to look. Unless it is sure, it is checked at run time, and the next one follows. */
export type Source =
  | { readonly kind: 'variable'; readonly name: string; readonly isSure: boolean }
  /** A function's first argument, which is `h` or else the component. */
  | { readonly kind: 'argument'; readonly fn: FunctionPath; readonly isInstance: boolean; readonly isSure: boolean }
  | { readonly kind: 'this'; readonly isSure: boolean }
  /** The component that is rendering. */
  | { readonly kind: 'current' }
  | { readonly kind: 'outer'; readonly owner: Owner }

export interface Owner {
  readonly sources: readonly Source[]
  /** The function that looks once, on entry. Without one, each site looks for itself. */
  readonly fn?: FunctionPath
  /** Code in this function may call `h` by name, and no variable of the user's is in the way. */
  readonly offersH?: boolean
  /** It has only the current component to go by, and inner functions should look again before they use that. */
  readonly isWeak?: boolean
}

const CURRENT: Source = { kind: 'current' }
const NOBODY: Owner = { sources: [CURRENT], isWeak: true }

const RENDERS_H: Owner = { sources: [{ kind: 'variable', name: 'h', isSure: true }] }

const isFinal = (source: Source): boolean => 'isSure' in source && source.isSure
const isField = (path: NodePath): boolean => /^(Class(Private|Accessor)?Property|StaticBlock)$/.test(path.type)

/** The function or class field that runs this path, and the part of it where the path stands. */
function frameOf(path: NodePath): { frame: NodePath; part: NodePath } | undefined {
  for (let part = path; part.parentPath; part = part.parentPath) {
    const frame: NodePath = part.parentPath
    const isOutside = part.key === 'key' || part.listKey === 'decorators'
    if (!isOutside && (frame.isFunction() || isField(frame))) return { frame, part }
  }
  return undefined
}

/** Whether `this` at the path is surely a component. */
export function thisIsInstance(path: NodePath): boolean {
  let frame = frameOf(path)?.frame
  while (frame?.isArrowFunctionExpression()) frame = frameOf(frame)?.frame
  if (!frame?.isFunction() || (frame.node as t.ClassMethod).kind === 'constructor') return false
  const { kind, isSure, options } = roleOf(frame)
  // A `render` may be made functional from outside its options.
  const mayBeFunctional = kind === 'render' && (isFunctionalOptions(options) || parametersOf(frame.node).length > 1)
  return isSure && kind !== 'setup' && !mayBeFunctional
}

export class Owners {
  private readonly verdicts = new Map<Binding, Verdict>()
  /** By function: the owner for sites that see the same `h` as the function does, and for the others. */
  private readonly known = [new Map<t.Node, Owner>(), new Map<t.Node, Owner>()]
  private readonly holdsJsx: Set<t.Node | undefined>

  constructor(
    private readonly unit: Unit,
    sites: readonly NodePath[],
    private readonly functional: Functional,
  ) {
    this.holdsJsx = new Set(sites.map((site) => frameOf(site)?.frame.node))
  }

  ofSite(site: NodePath): Owner {
    return this.at(site, site.scope.getBinding('h'))
  }

  ofFunction(fn: FunctionPath, visible: Binding | undefined): Owner {
    if (visible?.scope.path === fn && this.isRendersH(visible)) return RENDERS_H
    const isShadowed = !!visible && (visible.scope.path === fn || visible.scope.path.isDescendant(fn))
    const known = this.known[Number(isShadowed)]
    let owner = known.get(fn.node)
    if (!owner) known.set(fn.node, (owner = this.resolve(fn, visible, isShadowed)))
    return owner
  }

  private judge(binding: Binding): Verdict {
    if (!this.verdicts.has(binding)) this.verdicts.set(binding, judge(binding))
    return this.verdicts.get(binding) as Verdict
  }

  /** `visible` is what the name `h` means at the site. Any other variable of that name is out of its reach. */
  private at(path: NodePath, visible: Binding | undefined): Owner {
    const place = frameOf(path)
    const verdict = visible && this.isUsable(visible, path, place?.frame) ? this.judge(visible) : 'no'
    const variable: Source = { kind: 'variable', name: 'h', isSure: verdict === 'yes' }
    if (verdict === 'yes') return { sources: [variable] }
    const rest = place ? this.inFrame(place.frame, place.part, path, visible) : NOBODY
    return verdict === 'no' ? rest : { sources: [variable, { kind: 'outer', owner: rest }] }
  }

  private isUsable({ kind, scope, path: declaration }: Binding, path: NodePath, frame: NodePath | undefined): boolean {
    if (kind === 'param' || scope.getFunctionParent()?.block !== frame?.node) return false
    if (kind === 'module' || kind === 'hoisted') return true
    // A function that is declared earlier usually runs later. Anything else would read `h` before it is set.
    const isLater = path.isFunction() && path.listKey !== 'arguments' && !path.isDescendant(declaration)
    return isLater || (path.node.start ?? Infinity) >= (declaration.node.end ?? 0)
  }

  private inFrame(frame: NodePath, part: NodePath, path: NodePath, visible: Binding | undefined): Owner {
    if (frame.isFunction() && (frame.node as t.ClassMethod).kind !== 'constructor') {
      const owner = this.ofFunction(frame, visible)
      // A default value is computed before the body has declared anything.
      return part.key === 'body' || owner.fn !== frame ? owner : { sources: owner.sources }
    }
    const outer = this.at(frame, visible)
    const parameter = frame.isFunction() ? this.parameter(frame) : []
    const instance: Source[] = this.hasThis(frame, path) ? [{ kind: 'this', isSure: false }] : []
    return { sources: [...parameter, ...instance, { kind: 'outer', owner: outer }] }
  }

  /** In the constructor of a subclass, reading `this` before `super()` throws. */
  private hasThis(frame: NodePath, path: NodePath): boolean {
    if (!frame.isClassMethod() || !(frame.parentPath.parent as t.Class).superClass) return true
    const isSuperCall = (node: t.Node): boolean => node.type === 'CallExpression' && node.callee.type === 'Super'
    return (path.node.start ?? 0) > (findEager(this.unit.types, frame.node.body, isSuperCall)?.end ?? Infinity)
  }

  private parameter(fn: FunctionPath): Source[] {
    const binding = fn.scope.getOwnBinding('h')
    if (binding?.kind !== 'param' || this.judge(binding) === 'no') return []
    const isFirst = parametersOf(fn.node)[0] === binding.identifier
    return [{ kind: 'variable', name: 'h', isSure: isFirst && isRenderName(nameOf(fn)) }]
  }

  private argument(fn: FunctionPath, isInstance: boolean, isSure: boolean): Source[] {
    const [first] = parametersOf(fn.node)
    if (first?.type !== 'Identifier') {
      return first && fn.isArrowFunctionExpression() ? [] : [{ kind: 'argument', fn, isInstance, isSure }]
    }
    const binding = fn.scope.getOwnBinding(first.name)
    const isData = !isInstance && (first.name === 'h' || !binding || this.judge(binding) === 'no')
    return isData ? [] : [{ kind: 'argument', fn, isInstance, isSure }]
  }

  /** What the function itself can offer, apart from a parameter named `h`. */
  private offered(fn: FunctionPath, role: Role, outer: () => Owner): Source[] {
    if (this.functional.has(fn.node as t.ArrowFunctionExpression))
      return [{ kind: 'argument', fn, isInstance: false, isSure: true }]
    if (role.kind === 'setup') return [CURRENT]
    const isArrow = fn.isArrowFunctionExpression()
    // A slot or a table cell written inside a component belongs to that component, whoever calls it.
    const isCallback = fn.isMethod() ? !!fn.findParent((parent) => parent.isJSXExpressionContainer()) : true
    if (!role.isSure && isCallback && !outer().isWeak) return []
    const instance: Source[] = isArrow ? [] : [{ kind: 'this', isSure: role.isSure && role.kind === 'method' }]
    if (role.kind === 'render') return [...this.argument(fn, false, role.isSure), ...instance]
    const getsInstance = isArrow && role.isSure && /^(computed|data)$/.test(sectionOf(fn) ?? nameOf(fn))
    return getsInstance ? this.argument(fn, true, false) : instance
  }

  private resolve(fn: FunctionPath, visible: Binding | undefined, isShadowed: boolean): Owner {
    const role = roleOf(fn)
    let outerOwner: Owner | undefined
    const outer = (): Owner => (outerOwner ??= this.at(fn, visible))
    const parameter = this.parameter(fn)
    const sources = parameter.some(isFinal) ? parameter : [...parameter, ...this.offered(fn, role, outer)]
    const isMember = role.kind === 'render' || fn.isMethod() || role.isSure || this.functional.has(fn.node as never)
    const offersH = isMember && !isShadowed && (!visible || this.isVues(visible))

    const final = sources.findIndex(isFinal)
    if (final >= 0) return { sources: sources.slice(0, final + 1), fn, offersH }
    if (!outer().isWeak) {
      const inherited: Source = { kind: 'outer', owner: outer() }
      return sources.length === 0 ? outer() : { sources: [...sources, inherited], fn, offersH }
    }
    // What a composable or a render helper finds on entry also serves the handlers and slots that it makes.

    const lends = role.kind === 'setup' || this.holdsJsx.has(fn.node) || /^use[A-Z]/.test(nameOf(fn))
    const last: Source[] = outer() === NOBODY ? [] : [{ kind: 'outer', owner: outer() }]
    const isWeak = !lends && parameter.length === 0 && !isMember
    return { sources: [...sources.filter((source) => source !== CURRENT), CURRENT, ...last], fn, offersH, isWeak }
  }

  /** Whether hiding this `h` behind the injected one changes nothing but the component that it serves. */
  private isVues(binding: Binding): boolean {
    const source = (binding.path.parent as t.ImportDeclaration).source?.value
    return source === 'vue' || this.isRendersH(binding) || this.judge(binding) === 'yes'
  }

  private isRendersH({ kind, scope: { path } }: Binding): boolean {
    return kind === 'param' && path.isFunction() && this.parameter(path).some(isFinal)
  }
}
