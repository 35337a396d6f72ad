import type * as t from '@babel/types'
import { pairsOf, unwrap } from '../../ast.js'
import { array, call, from, object, property, string } from '../../emit/nodes.js'
import type { SiteContext } from '../../emit/target.js'
import type { Element, Located, Plain, Spread } from '../../ir.js'
import { literalType, placeOf, tagName } from './names.js'
import { Segment } from './segment.js'
import { GROUPS, inlineGroups, toSegment, warnOfIgnoredKeys } from './spread.js'

const isListeners = (group: string): boolean => group === 'on' || group === 'nativeOn'

/** Builds an element's data object: literals where it can, joined by `mergeProps` where it must. */
export class DataBuilder {
  private readonly parts: (Segment | t.Expression)[] = []
  private open: Segment | undefined
  /** The listeners of the open segment, and whether each came from an inline spread. */
  private events: Map<string, boolean> | undefined

  constructor(
    private readonly element: Element,
    private readonly context: SiteContext,
  ) {}

  get segment(): Segment {
    if (!this.open) this.parts.push((this.open = new Segment()))
    return this.open
  }

  /** Adds data that merges with all before and after it. */
  merge(part: Segment | t.Expression): void {
    this.parts.push(part)
    this.open = this.events = undefined
  }

  mergeGroup(name: string, value: t.Expression, origin: Located): void {
    const pairs = this.context.unit.settings.optimize
      ? toSegment([[name, value, origin.source as t.ObjectProperty]])
      : undefined
    this.merge(pairs ?? from(object([property(name, value)]), origin))
  }

  set(group: string, key: string, value: t.Expression, origin: Located): void {
    if (this.segment.set(group, key, value, origin)) this.context.unit.warn(origin.source, 'duplicate-attribute', key)
  }

  listen(group: string, event: string, handler: t.Expression, origin: Located): void {
    this.noteListener(group, event, false, origin)
    this.segment.listen(group, event, handler, origin)
  }

  private noteListener(group: string, event: string, isInline: boolean, origin: Located): void {
    const earlier = (this.events ??= new Map()).get(`${group} ${event}`)
    if (earlier !== undefined && (earlier || isInline))
      this.context.unit.warn(origin.source, 'replaced-listener', event)
    this.events.set(`${group} ${event}`, isInline)
  }

  addPlain(attribute: Plain): void {
    const { name, value } = attribute
    // On a component it could be a prop.
    if (name === 'directives' && this.element.tag.kind === 'native') return this.mergeGroup(name, value, attribute)
    const place = placeOf(attribute, this.element)
    if (!place)
      return this.merge(
        call(this.context.imports.runtime('sortProps'), from(object([property(name, value)]), attribute)),
      )
    const [group, key] = place
    if (isListeners(group)) return this.listen(group, key, value, attribute)
    // Vue writes to the object of slots, so the user's own is copied.
    const isShared = key === 'scopedSlots' && unwrap(value).type !== 'ObjectExpression'
    if (!group && (GROUPS.test(key) || isShared)) this.mergeGroup(key, value, attribute)
    else this.set(group, key, value, attribute)
  }

  addSpread(attribute: Spread): void {
    const { unit, imports } = this.context
    const { flatSpread, mergeListeners, optimize, vue } = unit.settings
    const { value } = attribute
    const groups = inlineGroups(value)
    if (groups && !mergeListeners) {
      for (const [name, group, source] of groups) {
        const origin = { source, comments: source === groups[0][2] ? attribute.comments : undefined }
        if (isListeners(name)) for (const [event] of pairsOf(group) ?? []) this.noteListener(name, event, true, origin)
        this.segment.spreadInto(name, group, origin)
      }
      return
    }
    const literal = optimize ? toSegment(pairsOf(value)) : undefined
    if (literal) return this.merge(literal)
    if (flatSpread && !groups) {
      const [tag, type] = [tagName(this.element), literalType(this.element)].map((text) =>
        text ? string(text) : undefined,
      )
      return this.merge(from(call(imports.runtime('sortProps'), value, tag, tag && type), attribute))
    }
    if (vue === 2) warnOfIgnoredKeys(unit, value)
    this.merge(from(value, attribute))
  }

  /** A new object each time it is evaluated, with groups of its own. */
  build(): t.Expression | undefined {
    const parts: (Segment | t.Expression)[] = []
    for (const part of this.parts) {
      const last = parts[parts.length - 1]
      const folds = this.context.unit.settings.optimize && last instanceof Segment && part instanceof Segment
      if (!(folds && last.absorb(part))) parts.push(part)
    }
    if (parts.length === 0) return undefined
    const expressions = parts.map((part) => (part instanceof Segment ? part.toExpression() : part))
    return parts.length === 1 && parts[0] instanceof Segment
      ? expressions[0]
      : call(this.context.imports.runtime('mergeProps'), array(expressions))
  }
}
