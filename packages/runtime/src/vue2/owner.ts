import type { CreateElement, Instance } from './types.js'

/** The component that `h` makes vnodes for. Only a vnode tells. */
export const ownerOf = (h: CreateElement): Instance | undefined => h('div').context
