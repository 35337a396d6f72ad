export interface Declared {
  $data?: object
  $props?: object
  $options: { computed?: object; methods?: object }
}

/** Whether each key is reactive or a method. A plain field of the instance changes without telling a slot. */
export const isTracked = (vm: Declared, keys: string[]): boolean =>
  keys.every((key) => [vm.$data, vm.$props, vm.$options.computed, vm.$options.methods].some((all) => all && key in all))
