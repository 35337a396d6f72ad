import { camelize } from '@hewn/language/directive-name'
import type { Instance } from './types.js'

interface Component {
  functional?: boolean
  options?: Component
  /** What `functional` has given a plain function. */
  resolved?: Component
}

/** The component of this name, in any spelling that Vue accepts. */
export function registered(name: string, owner: Instance | undefined): unknown {
  const components = owner?.$options.components || {}
  const camel = camelize(name)
  return components[name] || components[camel] || components[camel.charAt(0).toUpperCase() + camel.slice(1)]
}

export function isFunctional(tag: unknown, owner: Instance | undefined): boolean {
  const found = (typeof tag === 'string' ? registered(tag, owner) : tag) as Component | undefined
  const component = found?.resolved ?? found
  return !!(component?.options ?? component)?.functional
}
