/** The members of a Vue 2 instance that Vue 3 lacks, and what takes the place of each. */
export const REMOVED_MEMBERS: Record<string, string | undefined> = {
  $listeners: '`{...this.$attrs}`, which now holds the listeners',
  $children: 'a `ref` on each child',
  $vnode: '`this.$.vnode`',
  $set: 'a plain assignment',
  $delete: '`delete this.object[key]`',
  $on: 'a listener prop, or use an emitter library',
  $once: 'a listener prop, or use an emitter library',
  $off: 'a listener prop, or use an emitter library',
}
