// Changes to the script that have one shape for both majors.
import type * as t from '@babel/types'
import type { Exports } from '../analyze/exports.js'
import type { Functional } from '../analyze/functional.js'
import type { FileInput } from './context.js'

export interface AddParameter {
  readonly kind: 'add-parameter'
  readonly fn: t.Function
  readonly name: string
}

/** Turns an arrow into `{ functional: true, render }`. */
export interface MakeFunctional {
  readonly kind: 'make-functional'
  readonly arrow: t.ArrowFunctionExpression
  /** For the devtools. */
  readonly name: string | undefined
}

export const planFunctional = ({ arrow, name }: Functional, { isDevelopment }: FileInput): MakeFunctional => ({
  kind: 'make-functional',
  arrow,
  name: isDevelopment ? name : undefined,
})

export interface HotPlan {
  /** The local name of each exported component, by its exported name. */
  readonly components: ReadonlyMap<string, string>
  /** A default export that has yet to be given the name listed for it. */
  readonly anonymous: t.ExportDefaultDeclaration | undefined
  /** If something else is exported too, the nodes that cannot have gone into it. */
  readonly unrelated: readonly t.Node[] | undefined
}

export function planHotReload({ components, hasOthers }: Exports, { names }: FileInput): HotPlan | undefined {
  if (components.length === 0) return undefined
  const locals = components.map(({ local }) => local)
  return {
    components: new Map(
      components.map(({ exported, local }) => [exported, typeof local === 'string' ? local : names.local('default')]),
    ),
    anonymous: locals.find((local) => typeof local !== 'string'),
    unrelated: hasOthers ? components.map(({ declaration }) => declaration) : undefined,
  }
}
