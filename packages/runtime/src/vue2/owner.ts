import type { CreateElement, Instance } from './types.js'

/** The component that `h` is bound to. Vue exposes that only on a vnode. */
export const ownerOf = (h: CreateElement): Instance | undefined => h('div').context
