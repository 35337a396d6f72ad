// The component in which an anchor is written.
import { version, withCtx, type ComponentInternalInstance, type VNode } from 'vue3'
import type { Child, VNodeOps } from '../draft.js'
import { settle } from '../settle.js'
import { stampOf } from '../slots-above.js'
import { VUE3 } from './drafts.js'

type Owner = ComponentInternalInstance & { _hewnSettle?: typeof settle }

export type Owned = Omit<VNode, 'children'> & { children: unknown; ctx?: Owner | null }

/** New vnodes get the owner and the scoped CSS that they would have had where they are written. */
export function settleFor({ ctx }: Owned, children: unknown[], old?: unknown[], ops: VNodeOps = VUE3): boolean {
  const settler = ctx ? (ctx._hewnSettle ??= withCtx(settle, ctx) as typeof settle) : settle
  return settler(children, old as Child[] | undefined, ops)
}

/** A template's slots are marked as stable if they read only what Vue tracks. */
export function slotsAbove(owner: Owner): number {
  let sum = 0
  for (let instance: Owner | null = owner; instance; instance = instance.parent) {
    const slots = instance.vnode.children as { _?: number; $stable?: boolean } | null
    if (slots && slots._ !== 1 && !slots.$stable) sum += stampOf(instance.vnode)
  }
  return sum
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
