import { camelize } from '@hewn/language/directive-name'
import type { CreateElement, Instance } from './types.js'

/** The component that `h` is bound to. Vue exposes that only on a vnode. */
export const ownerOf = (h: CreateElement): Instance | undefined => h('div').context

/** Looks a component up under each spelling that Vue tries. */
export function findRegistered(name: string, vm: Instance | undefined): unknown {
  const components = vm?.$options.components || {}
  const camel = camelize(name)
  return components[name] || components[camel] || components[camel.charAt(0).toUpperCase() + camel.slice(1)]
}
