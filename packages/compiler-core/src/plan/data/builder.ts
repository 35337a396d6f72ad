import { isListenerGroup } from '@hewn/language'
import { inlineGroups, mergesWhole, placeOf } from '../../analyze/data-groups.js'
import type { Element, Located, Plain, Spread } from '../../ir/index.js'
import { literalType, nativeName } from '../../ir/queries.js'
import type { Settings } from '../../options.js'
import { code, type Layout, type Operand, type Part } from './layout.js'
import { Segment } from './segment.js'

/** Lays out an element's data object: literals where it can, and parts to merge where it must. */
export class DataBuilder<Own> {
  private readonly parts: Part<Own>[] = []
  private open: Segment<Own> | undefined

  constructor(
    private readonly element: Element,
    private readonly settings: Settings,
  ) {}

  get segment(): Segment<Own> {
    if (!this.open) this.parts.push((this.open = new Segment()))
    return this.open
  }

  /** Adds data that merges with all before and after it. */
  merge(part: Part<Own>): void {
    this.parts.push(part)
    this.open = undefined
  }

  mergeField(name: string, value: Operand<Own>, origin: Located): void {
    this.merge({ kind: 'field', name, value, origin })
  }

  addPlain(attribute: Plain): void {
    const { name } = attribute
    const { node } = attribute.value
    const place = placeOf(attribute, this.element)
    if (mergesWhole(attribute, this.element, place)) this.mergeField(name, code(node), attribute)
    else if (!place) this.merge({ kind: 'unsorted', name, node, origin: attribute })
    else if (isListenerGroup(place.group)) this.segment.listen(place.group, place.key, code(node), attribute)
    else this.segment.set(place.group, place.key, code(node), attribute)
  }

  addSpread(origin: Spread): void {
    const { flatSpread, mergeListeners } = this.settings
    const { node } = origin.value
    const groups = inlineGroups(origin.value)
    if (groups && !mergeListeners) {
      groups.forEach(({ key, value, source }, index) =>
        this.segment.spreadInto(key, code(value), { source, comments: index === 0 ? origin.comments : undefined }),
      )
      return
    }
    if (groups || !flatSpread) return this.merge({ kind: 'spread', node, origin })
    const tag = nativeName(this.element)
    this.merge({ kind: 'flat-spread', node, tag, type: tag && literalType(this.element), origin })
  }

  build(): Layout<Own> {
    return this.parts
  }
}
