// The content of `v-memo` and `v-once` is drawn after the render that holds it, and must show what it would have in its place.
import type * as t from '@babel/types'
import { isAssignedLater, isChangedBy, isChangedLater, isLocalTo } from './later-write.js'
import { isName, isRead, isWritten } from '../syntax/names.js'
import type { Binding } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { walk } from '../syntax/walk.js'

export interface Timing {
  /** The variables that it reads and that are assigned again, as a counter of rows is. It is given their values. */
  readonly changing: readonly Binding[]
  /** It changes a variable itself, or reads an object that is changed later. It is drawn in place, on each render. */
  readonly drawsNow: boolean
}

export function findTiming(source: t.Node, tree: Tree): Timing {
  const used = new Set<Binding>()
  walk(source, (node, parent) => {
    const isUse = isName(node) && (isRead(node, parent) || isWritten(node, tree.parentOf))
    const binding = isUse ? tree.bindingOf(node) : undefined
    if (binding && (binding.identifier.start as number) < (source.start as number)) used.add(binding)
  })
  // A counter from further out lasts beyond the render, and may count on content that is drawn only once.
  const locals = [...used].filter((one) => isLocalTo(one, source, tree))
  if (locals.some((one) => isChangedBy(one, source, tree) || isChangedLater(one, source, tree)))
    return { changing: [], drawsNow: true }
  // One that a handler in the content assigns must stay the same variable.
  const isAssignedHere = (binding: Binding): boolean => tree.writesOf(binding).some((one) => tree.isInside(one, source))
  const changing = [...used].filter((one) => isAssignedLater(one, source, tree) && !isAssignedHere(one))
  return { changing, drawsNow: false }
}
