import { isFunction, isOpenOptions, type Options } from '../../shared/component-options.js'
import { tryRead } from '../../shared/try-read.js'

/** An id, or a function that gives the component of a `.vue` file. That gets its id after the script has run. */
export type Scope = string | (() => unknown)

/** Where Vue 2 and Vue 3 look for a component's scope. */
type Key = '_scopeId' | '__scopeId'

/** A constructor of Vue 2, and a class for Vue 3, hold their options. Inherited ones are another component's. */
function optionsOf(component: unknown): Options | undefined {
  if (!isFunction(component)) return component as Options | undefined
  const holder = component as unknown as Record<string, Options | undefined>
  return Object.prototype.hasOwnProperty.call(holder, 'options') ? holder.options : (holder.__vccOpts ?? holder)
}

export const idOf = (scope: Scope, key: Key): string | undefined =>
  typeof scope === 'string' ? scope : (optionsOf(tryRead(scope))?.[key] as string | undefined)

export function giveScope(component: unknown, scope: Scope, key: Key): void {
  const options = optionsOf(component)
  // The compiler also passes what only looks like a definition, such as `schema.extend({ … })`.
  if (isOpenOptions(options)) setScope(options, scope, key)
}

export function setScope(options: Options, scope: Scope, key: Key): void {
  if (typeof scope === 'string') return void (options[key] = scope)
  // It may turn out to be the file's own component, which the loader then assigns the id to.
  let assigned: unknown
  Object.defineProperty(options, key, {
    enumerable: true,
    configurable: true,
    get: () => (optionsOf(tryRead(scope)) === options ? assigned : idOf(scope, key)),
    set: (id) => void (assigned = id),
  })
}

/** A copy, since the object may be the user's own. */
export function withAttribute(attributes: object | null | undefined, id: string): Options {
  const copy = Object.assign({}, attributes) as Options
  copy[id] = ''
  return copy
}
