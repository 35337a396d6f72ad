/** Vue 3 has no field for the `slot` attribute. It is on the vnode, since a library may have its own copy of this code. */
export interface Slotted {
  _hewnSlot?: string
  /** The component that was rendering when the vnode was made. */
  ctx?: unknown
}
