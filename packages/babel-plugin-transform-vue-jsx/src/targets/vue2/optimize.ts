import type * as t from '@babel/types'
import type { optimizer } from '@hewn/vue-jsx/runtime'
import { isSVGTag } from '@vue/shared'
import { findStableKeys, slotFunctions } from '../../analyze/captures.js'
import type { Render } from '../../analyze/component.js'
import { isConstantAttribute, isStatic } from '../../analyze/constant.js'
import { array, assign, call, identifier, logical, member, self, string, strings, type Item } from '../../emit/nodes.js'
import type { SiteContext } from '../../emit/target.js'
import type { Child, Element } from '../../ir.js'
import { isReserved, isSingle } from './children.js'
import { toStaticForms } from './static-forms.js'

/** Who can see a vnode, and what its place is. */
export type Exposure =
  /** Other code may read, change or repeat it. */
  | 'open'
  /** It may be the component's root, but only Vue sees its children. */
  | 'root'
  /** Only Vue sees it. */
  | 'branch'
  /** Only Vue sees it, and it has a fixed place in its parent. */
  | 'child'
  /** It is inside a cached tree. */
  | 'cached'

interface Parts {
  readonly tag: t.Expression
  readonly data: (element: Element) => t.Expression | undefined
  readonly child: (child: Child, isCached: boolean) => Item
}

const isSvg = ({ tag }: Element): boolean => tag.kind === 'native' && isSVGTag(tag.name)

/** The optimised forms, for one site in a render function. */
export class Optimization {
  constructor(
    private readonly site: SiteContext,
    private readonly render: Render,
    /** Declares the instance's optimizer, and gives its name. */
    private readonly local: () => string,
    private readonly h: () => t.Expression,
    private readonly repeats: boolean,
  ) {}

  private use(name: keyof ReturnType<typeof optimizer>): t.Expression {
    return member(identifier(this.local()), name)
  }

  stableSlots(written: t.Expression, slots: t.Expression): t.Expression | undefined {
    const functions = slotFunctions(written)
    const keys = functions && findStableKeys(functions, this.site, this.render)
    if (!keys) return undefined
    const tracked = keys.length > 0 ? call(this.site.imports.runtime('isTracked'), self(), strings(keys)) : undefined
    return call(this.use('stable'), string(this.site.unit.nextSite()), slots, tracked)
  }

  emitElement(
    element: Element,
    children: readonly Child[],
    exposure: Exposure,
    parts: Parts,
  ): t.Expression | undefined {
    if (!isReserved(element)) return undefined
    // A copy would lose the namespace that `createElement` gives an SVG element.
    const isCached = exposure === 'child' && isStatic(element, isReserved) && !(this.repeats && isSvg(element))
    if (!isCached) return this.create(element, children, exposure, parts)
    const site = this.site.unit.nextSite()
    const kept = call(this.use('keep'), string(site), this.create(element, children, 'cached', parts))
    const cached = logical(member(this.use('cache'), site), '||', kept)
    return this.repeats ? call(this.use('copy'), cached) : cached
  }

  private data(element: Element, exposure: Exposure, parts: Parts): t.Expression | undefined {
    if (exposure === 'open' || exposure === 'root') return parts.data(element)
    const data = parts.data(toStaticForms(element))
    if (!data || exposure === 'cached' || !element.attributes.every(isConstantAttribute)) return data
    const site = this.site.unit.nextSite()
    return logical(member(this.use('cache'), site), '||', assign(member(this.use('cache'), site), data))
  }

  private create(element: Element, children: readonly Child[], exposure: Exposure, parts: Parts): t.Expression {
    const data = this.data(element, exposure, parts)
    const emit = (child: Child): Item => parts.child(child, exposure === 'cached')
    // `createElement` gives an SVG tree, or a component inside one, its namespace from the root down.
    const isDirect = exposure !== 'open' && exposure !== 'root' && !isSvg(element)
    const create = this.use(isDirect ? 'html' : 'element')
    if (children.every(isSingle)) {
      const items = children.map((child) => (child.kind === 'text' ? call(this.use('text'), emit(child)) : emit(child)))
      return call(create, parts.tag, data, items.length > 0 ? array(items) : undefined)
    }
    const items = array(children.map(emit))
    const mayBeText = children.every(({ kind }) => kind === 'text' || kind === 'hole')
    return mayBeText
      ? call(this.use('content'), create, parts.tag, data, items)
      : call(this.h(), parts.tag, data, items)
  }
}
