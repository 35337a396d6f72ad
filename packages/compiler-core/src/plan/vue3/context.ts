import type { Timing } from '../../analyze/eager.js'
import type { Memos } from '../../features/memo/positions.js'
import type { ListTaker } from '../../analyze/tags.js'
import type { Child, Element } from '../../ir/index.js'
import type { Settings } from '../../options.js'
import type { Names } from '../names.js'
import type { Roles } from '../../features/optimize/roles.js'
import type { NodePlan } from './decisions.js'

/** For planning one piece of JSX. */
export interface Context {
  readonly settings: Settings
  readonly names: Names
  readonly memos: Memos
  readonly roles: Roles
  readonly timing: Timing
  readonly listTakerOf: (element: Element) => ListTaker | undefined
  readonly mayHoldName: (element: Element) => boolean
  readonly planAll: (children: readonly Child[]) => NodePlan[]
}
