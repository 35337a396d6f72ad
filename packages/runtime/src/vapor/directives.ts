import {
  getCurrentScope,
  onScopeDispose,
  queuePostFlushCb,
  watch,
  type DirectiveHook,
  type ObjectDirective,
} from 'vue3'
import type { Start } from './props.js'
import { onOptionsChanged } from './select.js'
import { applyVShow, renderEffect, withVaporDirectives } from './vue.js'

export const show: Start = (target, current) => applyVShow(target, () => current()[2])

/** Runs the hooks of the directive that a vnode would get, so that a control behaves as it does there. */
export const model: Start = (target, current, props) => {
  const element = target as Element
  let [value, oldValue]: unknown[] = []
  let isMounted = false

  function run(name: keyof ObjectDirective): void {
    const [, definition, , , modifiers = {}] = current()
    const hook = (definition as ObjectDirective)[name] as DirectiveHook<Element, null> | undefined
    hook?.(element, { value, oldValue, modifiers } as never, { props: props() } as never, null)
  }

  renderEffect(() => {
    ;[oldValue, value] = [value, current()[2]]
    // A list of choices may be changed in place.
    if (Array.isArray(value) || value instanceof Set) value.forEach(() => {})
    const [before, after] = isMounted ? (['beforeUpdate', 'updated'] as const) : (['created', 'mounted'] as const)
    run(before)
    queuePostFlushCb(() => run(after))
    isMounted = true
  })
  if (element.localName === 'select') onOptionsChanged(element, () => run('updated'))
}

/**
 * A function directive is written either for vnodes, as `(el, binding)`, or for Vapor, as `(el, source, arg, modifiers)`.
 * Its second argument serves as both. One that reads it as a binding runs again when that changes.
 */
export const custom: Start = (target, current) => {
  const [, definition, , arg, modifiers = {}] = current()
  if (definition && typeof definition !== 'function')
    throw new Error('[hewn] In a Vapor component, a directive must be a function. Use this one in a `defineComponent`.')

  function apply(element: Element): void {
    const scope = getCurrentScope()
    const source = (): unknown => current()[2]
    const argument = (): unknown => current()[3]
    let isBinding = false

    function run(oldValue?: unknown): unknown {
      const field = (read: () => unknown): PropertyDescriptor => ({ get: () => ((isBinding = true), read()) })
      const binding = Object.defineProperties(() => source(), {
        value: field(source),
        oldValue: field(() => oldValue),
        arg: field(argument),
        modifiers: field(() => modifiers),
      })
      return (current()[1] as (...args: unknown[]) => unknown)(element, binding, arg && argument, modifiers)
    }

    function start(): void {
      const cleanup = run()
      if (isBinding) watch(current, (_, old) => run(old[2]), { flush: 'post' })
      else if (typeof cleanup === 'function') onScopeDispose(cleanup as () => void)
    }

    // As on vnodes, the element is in the page by then.
    queuePostFlushCb(() => void (scope?.active && scope.run(start)))
  }
  if (definition) withVaporDirectives(target as never, [[apply]])
}
