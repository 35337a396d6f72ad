// Changes to the script that have one shape for both majors.
import type * as t from '@babel/types'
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
