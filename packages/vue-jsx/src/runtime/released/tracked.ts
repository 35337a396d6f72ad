export interface Declared {
  $data?: object
  $props?: object
  $options: { computed?: object; methods?: object }
}

/** Whether each key is reactive or a method. A plain field of the instance changes without telling a slot. */
export function isTracked(vm: Declared, keys: string[]): boolean {
  const declarations = [vm.$data, vm.$props, vm.$options.computed, vm.$options.methods]
  return keys.every((key) => declarations.some((declared) => declared && key in declared))
}
