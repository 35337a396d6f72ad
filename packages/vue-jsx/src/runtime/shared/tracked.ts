interface Declared {
  $data?: object
  $props?: object
  $options?: { computed?: object; methods?: object }
}

/** Whether each key is reactive or a method. A plain field of the instance changes without telling a slot. */
export function isTracked(vm: Declared | undefined, keys: string[]): boolean {
  const options = vm && vm.$options
  return (
    !!options &&
    keys.every((key) => [vm.$data, vm.$props, options.computed, options.methods].some((all) => all && key in all))
  )
}
