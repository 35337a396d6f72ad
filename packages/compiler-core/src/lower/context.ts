import type * as t from '@babel/types'
import type { Value } from '../ir/index.js'
import type { SourceSettings } from '../options.js'

/** What lowering needs to know around one piece of JSX. */
export interface Context {
  readonly settings: SourceSettings
  /** The name under which a variable is in scope now, if it is. Another tool may have renamed it. */
  readonly variable: (name: string) => string | undefined
  /** Whether the variable of this name is used as something else than a component. */
  readonly hasOtherUse: (name: string) => boolean
  readonly value: (node: t.Expression) => Value
  /** Whether the variable is a `const` or an import. */
  readonly isConstant: (name: string) => boolean
  /** The element before has a `v-if` in a form that makes it a custom directive, so a `v-else` here is one too. */
  readonly followsCustomIf?: boolean
}
