// Vue 2's data object: literals where it can be, and parts to merge where it must.
import { isListenerGroup } from '@hewn/language'
import { inlineGroups, mergesWhole, placeOf } from '../../analyze/data-groups.js'
import type { Element, Located, Plain, Spread } from '../../ir/index.js'
import { literalType, nativeName } from '../../ir/queries.js'
import { call, calledLater, dictionary, entry, from, list, literal, pureCall } from '../../plan/build.js'
import type { Context } from '../../plan/context.js'
import { runtime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { Segment } from './segment.js'

export class DataBuilder {
  private readonly parts: (Segment | Plan)[] = []
  private open: Segment | undefined

  constructor(
    private readonly element: Element,
    private readonly context: Context,
  ) {}

  get segment(): Segment {
    if (!this.open) this.parts.push((this.open = new Segment()))
    return this.open
  }

  /** Adds data that merges with all before and after it. */
  merge(part: Segment | Plan): void {
    this.parts.push(part)
    this.open = undefined
  }

  mergeField(name: string, value: Plan, origin: Located): void {
    this.merge(from(dictionary([entry(name, value)]), origin))
  }

  addPlain(attribute: Plain): void {
    const { name } = attribute
    const value = this.context.expression(attribute.value)
    const place = placeOf(attribute, this.element)
    if (mergesWhole(attribute, this.element, place)) this.mergeField(name, value, attribute)
    else if (!place) this.merge(call(runtime('sortProps'), from(dictionary([entry(name, value)]), attribute)))
    else if (isListenerGroup(place.group)) this.segment.listen(place.group, place.key, calledLater(value), attribute)
    else this.segment.set(place.group, place.key, value, attribute)
  }

  addSpread(origin: Spread): void {
    const { settings, expression } = this.context
    const groups = inlineGroups(origin.value)
    if (groups && !settings.mergeListeners) {
      for (const [index, { key, value, source }] of groups.entries())
        this.segment.spreadInto(key, expression(value), { source, comments: index === 0 ? origin.comments : undefined })
      return
    }
    const value = expression(origin.value)
    if (groups || !settings.flatSpread) return this.merge(from(value, origin))
    const tag = nativeName(this.element)
    const hints = [tag, tag && literalType(this.element)].map((text) => (text ? literal(text) : undefined))
    this.merge(from(call(runtime('sortProps'), value, ...hints), origin))
  }

  plan(): Plan | undefined {
    const parts = this.parts.map((part) => (part instanceof Segment ? part.plan() : part))
    // Any other part may hold the user's own object, which Vue would write to.
    const isOwn = parts.length === 0 || (parts.length === 1 && this.parts[0] instanceof Segment)
    return isOwn ? parts.at(0) : pureCall(runtime('mergeProps'), [list(parts)])
  }
}
