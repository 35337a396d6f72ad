// The props of a vnode: literals where they can be, and parts to merge where they must.
import { isOn } from '@vue/shared'
import { accumulates } from '../../analyze/props.js'
import type { Located } from '../../ir/index.js'
import { readsVue2, type Settings } from '../../options.js'
import { call, dictionary, entry, from, list, literal, pureCall, spread } from '../../plan/build.js'
import { joinListeners } from '../../plan/common.js'
import { vue3 } from '../../plan/helpers.js'
import type { Entry, Plan, Spread } from '../../plan/tree.js'
import { inline } from './inline.js'

interface Prop {
  /** With none, the value is spread. */
  readonly key: string | Plan | undefined
  /** Several make a list. */
  values: Plan[]
  readonly origin: Located | undefined
}

/** The props between two spreads. */
type Segment = Map<unknown, Prop>

function planProp({ key, values, origin }: Prop): Entry | Spread {
  const join = typeof key === 'string' && isOn(key) ? joinListeners : list
  const value = values.length === 1 ? values[0] : join(values)
  return from(key === undefined ? spread(value) : entry(key, value), origin)
}

export class PropsBuilder {
  private readonly parts: (Segment | Plan)[] = []

  /** `respelt` is the listeners that an object may hold under the first name, and that must join those under the second. */
  constructor(
    private readonly settings: Settings,
    private readonly respelt: readonly (readonly [string, string])[],
  ) {}

  set(key: Prop['key'], value: Plan, origin?: Located): void {
    let last = this.parts.at(-1)
    if (!(last instanceof Map)) this.parts.push((last = new Map()))
    const earlier = typeof key === 'string' ? last.get(key) : undefined
    if (!earlier) last.set(key ?? value, { key, origin, values: [value] })
    else if (accumulates(key as string, this.settings)) earlier.values.push(value)
    // `@vue/babel-plugin-jsx` keeps the first when it merges. Vue 2 and an object literal keep the last.
    else if (!this.settings.mergeProps || readsVue2(this.settings)) earlier.values = [value]
  }

  /** Adds an object of props. */
  merge(props: Plan): void {
    const respell = (inner: Plan, [written, key]: readonly [string, string]): Plan =>
      call(inline('respell'), inner, literal(written), literal(key))
    this.parts.push(this.respelt.reduce(respell, props))
  }

  /** `isLoneSpread` is whether the user wrote one spread and nothing else. */
  plan(isLoneSpread: boolean): Plan | undefined {
    const { parts } = this
    if (parts.length === 0) return undefined
    const entriesOf = (part: Segment | Plan): (Entry | Spread)[] =>
      part instanceof Map ? [...part.values()].map(planProp) : [spread(part)]
    const isLiteral = !this.settings.mergeProps || parts.every((part) => part instanceof Map)
    if (isLiteral && !isLoneSpread)
      return dictionary(parts.length === 1 ? entriesOf(parts[0]) : parts.flatMap(entriesOf))
    const objects = parts.map((part) => (part instanceof Map ? dictionary(entriesOf(part)) : part))
    // `mergeProps` would change the values of a lone spread, and `createVNode` would write to the object itself.
    return isLoneSpread ? call(inline('copyProps'), ...objects.reverse()) : pureCall(vue3('mergeProps'), objects)
  }
}
