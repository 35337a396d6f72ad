import type * as t from '@babel/types'
import { thisIsInstance } from '../../analyze/owner.js'
import { member, self } from '../../emit/nodes.js'
import type { SiteContext } from '../../emit/target.js'
import type { Optimization } from './optimize.js'

export interface Context extends SiteContext {
  readonly h: () => t.Expression
  /** Present inside a render function, with `optimize` on. */
  readonly optimization?: Optimization
}

const INSTANCE_METHODS = { set: '$set', checkKeyCodes: '_k' } as const

/** Takes a function of Vue's from `this` where that is a component, so that the file need not import Vue. */
export const vueFunction = ({ path, imports }: SiteContext, name: keyof typeof INSTANCE_METHODS): t.Expression =>
  thisIsInstance(path) ? member(self(), INSTANCE_METHODS[name]) : imports.instance(name)
