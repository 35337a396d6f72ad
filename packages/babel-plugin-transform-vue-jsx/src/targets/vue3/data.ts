import type * as t from '@babel/types'
import { isOn } from '@vue/shared'
import { array, call, from, object, property, spread, type Member } from '../../emit/nodes.js'
import type { Located } from '../../ir.js'
import type { Context } from './context.js'

interface Entry {
  readonly key: string | t.Expression
  readonly origin: Located | undefined
  values: t.Expression[]
}

type Segment = Map<unknown, Entry>

const toMembers = (segment: Segment): Member[] =>
  [...segment.values()].map(({ key, origin, values }) => {
    const member = property(key, values.length === 1 ? values[0] : array(values))
    return origin ? from(member, origin) : member
  })

/** Builds an element's props: one literal, or literals and spreads joined by `mergeProps`. */
export class PropsBuilder {
  private readonly parts: (Segment | t.Expression)[] = []
  private open: Segment | undefined

  constructor(private readonly context: Context) {}

  set(key: string | t.Expression, value: t.Expression, origin?: Located): void {
    const { unit } = this.context
    if (!this.open) this.parts.push((this.open = new Map()))
    const earlier = this.open.get(key)
    if (!earlier || typeof key !== 'string') return void this.open.set(key, { key, origin, values: [value] })
    const { mergeProps, vue2Syntax } = unit.settings
    const accumulates = isOn(key) || ((key === 'class' || key === 'style') && !vue2Syntax)
    if (mergeProps && accumulates) return void earlier.values.push(value)
    if (origin) unit.warn(origin.source, 'duplicate-attribute', key)
    // `@vue/babel-plugin-jsx` keeps the first when it merges. Vue 2 and an object literal keep the last.
    if (!mergeProps || vue2Syntax) earlier.values = [value]
  }

  merge(value: t.Expression): void {
    this.parts.push(value)
    this.open = undefined
  }

  /** A new object each time, because `createVNode` writes to it. */
  build(): t.Expression | undefined {
    const { parts, context } = this
    if (parts.length === 0) return undefined
    if (!context.unit.settings.mergeProps || (parts.length === 1 && parts[0] instanceof Map)) {
      return object(parts.flatMap((part) => (part instanceof Map ? toMembers(part) : [spread(part)])))
    }
    const merged = call(context.imports.vue3('mergeProps'))
    merged.arguments = parts.map((part) => (part instanceof Map ? object(toMembers(part)) : part))
    return merged
  }
}
