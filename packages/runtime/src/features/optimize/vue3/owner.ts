// The component in which an anchor is written.
import { version, withCtx, type ComponentInternalInstance, type VNode } from 'vue3'
import { settle, type Child } from '../settle.js'
import { VUE3 } from './drafts.js'

type Settle = (children: unknown[], old: Child[] | undefined) => boolean
type Owner = ComponentInternalInstance & { _hewnSettle?: Settle }

export type Owned = Omit<VNode, 'children'> & { children: unknown; ctx?: Owner | null }

const settleHere: Settle = (children, old) => settle(children, old, VUE3)

/** New vnodes get the owner and the scoped CSS that they would have had where they are written. */
export function settleFor({ ctx }: Owned, children: unknown[], old: unknown[] | undefined): boolean {
  const settler = ctx ? (ctx._hewnSettle ??= withCtx(settleHere, ctx) as Settle) : settleHere
  return settler(children, old as Child[] | undefined)
}

let hasWarned = false

/** With no owner, the children must be made now. */
export function hasOwner({ ctx }: Owned): boolean {
  if (ctx === undefined && !hasWarned) {
    hasWarned = true
    console.warn(`[hewn] \`optimize\` needs Vue 3.2.45 or newer, and does nothing on ${version}.`)
  }
  return !!ctx
}
