import type * as t from '@babel/types'
import type { FileIr } from '../../lower/file.js'
import type { Tree } from '../../syntax/tree.js'
import type { Roles } from '../../analyze/roles.js'
import type { OwnMembers } from './own-members.js'

/** What is known of the file in which idioms are looked for. */
export interface Script {
  readonly tree: Tree
  readonly ir: FileIr
  readonly roles: Roles
  readonly members: OwnMembers
  /** Whether it is an arrow that becomes a functional component. */
  readonly isFunctional: (fn: t.Function) => boolean
}
