import type * as t from '@babel/types'
import { isArrow } from '../syntax/nodes.js'
import type { Tree } from '../syntax/tree.js'
import { useOf } from '../syntax/uses.js'
import { onlyResult } from '../syntax/walk.js'
import { isFunctionalOptions } from './component.js'
import { isComponentPart, type Roles } from './roles.js'

/** A function that may be the render function of a component with an instance. */
export interface Render {
  readonly fn: t.Function
  /** The `setup` that returns it. Without one it is the `render` option, and `this` is the component. */
  readonly setup?: t.Function
  readonly isSure: boolean
  /** The one expression that it can return. */
  readonly onlyResult: t.Node | undefined
}

export class Renders {
  private readonly known = new Map<t.Function, Render | undefined>()

  constructor(
    private readonly tree: Tree,
    private readonly roles: Roles,
  ) {}

  /** The nearest one around a node. */
  around(node: t.Node): Render | undefined {
    const fn = this.tree.functionOf(node)
    if (!fn) return undefined
    if (!this.known.has(fn)) this.known.set(fn, this.find(fn))
    return this.known.get(fn)
  }

  private find(fn: t.Function): Render | undefined {
    const role = this.roles.of(fn)
    if (role.kind === 'render') {
      const hasInstance = !isArrow(fn) && !isFunctionalOptions(role.options) && !fn.async && !fn.generator
      return hasInstance ? { fn, isSure: this.roles.isCalledByVue(fn), onlyResult: onlyResult(fn) } : undefined
    }
    const use = useOf(fn, this.tree)
    if (use.kind === 'result' && this.roles.isSetup(use.fn))
      return { fn, setup: use.fn, isSure: true, onlyResult: onlyResult(fn) }
    return isComponentPart(role) ? undefined : this.around(fn)
  }
}
