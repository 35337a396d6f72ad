import type { Memos } from '../../features/memo/positions.js'
import type { Settings } from '../../options.js'
import type { Names } from '../names.js'
import type { Roles } from '../../features/optimize/roles.js'

/** For planning one piece of JSX. */
export interface Context {
  readonly settings: Settings
  readonly names: Names
  readonly memos: Memos
  readonly roles: Roles
  /** A variable that holds the component, if one is at hand. Its methods save the file from importing Vue. */
  readonly instance: () => string | undefined
  /** The same, where our own copies of its conversions would do no better. */
  readonly converter: () => string | undefined
}
