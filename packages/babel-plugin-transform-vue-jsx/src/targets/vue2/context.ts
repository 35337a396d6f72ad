import type * as t from '@babel/types'
import type { methods } from '@hewn/vue-jsx/runtime/instance'
import { thisIsInstance } from '../../analyze/owner.js'
import { call, member, self } from '../../emit/nodes.js'
import type { SiteContext } from '../../emit/target.js'
import type { Optimization } from './optimize.js'

export interface Context extends SiteContext {
  readonly h: () => t.Expression
  /** Present inside a render function, with `optimize` on. */
  readonly optimization?: Optimization
}

/** Takes a method of Vue's from `this` where that is a component, so that the file need not import Vue. */
export const vueMethod = ({ path, imports }: SiteContext, name: keyof ReturnType<typeof methods>): t.Expression =>
  member(thisIsInstance(path) ? self() : call(imports.instance('methods')), name)
