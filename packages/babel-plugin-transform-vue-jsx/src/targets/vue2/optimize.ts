import type * as t from '@babel/types'
import type { optimizer } from '@hewn/vue-jsx/runtime'
import { isSVGTag } from '@vue/shared'
import { findStableKeys, slotFunctions } from '../../analyze/captures.js'
import type { Render } from '../../analyze/component.js'
import { isConstantAttribute, isStatic } from '../../analyze/constant.js'
import { listWithRuns, type Cache } from '../../emit/cache.js'
import { array, assign, call, logical, member, number, string, strings, type Item } from '../../emit/nodes.js'
import type { SiteContext } from '../../emit/target.js'
import type { Child, Element } from '../../ir.js'
import { isReserved, isSingle } from './children.js'
import { toStaticForms } from './static-forms.js'

/** Who can see a vnode. */
export type Exposure =
  /** Other code may read, change or repeat it. */
  | 'open'
  /** It may be the component's root, but only Vue sees its children. */
  | 'root'
  /** Only Vue sees it. */
  | 'hidden'
  /** It is part of a cached tree. */
  | 'cached'

interface Parts {
  readonly tag: t.Expression
  readonly data: (element: Element) => t.Expression | undefined
  readonly child: (child: Child, exposure: Exposure) => Item
  /** The exposure of the children. */
  readonly inner: Exposure
}

const isSvg = (node: Child): boolean => node.kind === 'element' && node.tag.kind === 'native' && isSVGTag(node.tag.name)

/** The optimised forms, for one site in a render function. */
export class Optimization {
  constructor(
    private readonly site: SiteContext,
    private readonly render: Render,
    private readonly cache: Cache,
    private readonly h: () => t.Expression,
    /** The site may be evaluated several times in one render. */
    private readonly repeats: boolean,
  ) {}

  private use(name: keyof ReturnType<typeof optimizer>): t.Expression {
    return member(this.cache.variable(), name)
  }

  stableSlots(written: t.Expression, slots: t.Expression): t.Expression | undefined {
    const functions = slotFunctions(written)
    const keys = functions && findStableKeys(functions, this.site, this.render)
    if (!keys) return undefined

    return call(
      this.use('stable'),
      string(this.site.unit.nextSite()),
      slots,
      keys.length > 0 ? strings(keys) : undefined,
    )
  }

  emitElement(
    element: Element,
    children: readonly Child[],
    exposure: Exposure,
    parts: Parts,
  ): t.Expression | undefined {
    if (!isReserved(element)) return undefined
    const data = this.data(element, exposure, parts)
    // `createElement` gives an SVG tree, or a component inside one, its namespace from the root down.
    const create = (): t.Expression =>
      this.use(exposure === 'open' || exposure === 'root' || isSvg(element) ? 'element' : 'html')
    const isKnown = children.every(isSingle)
    const items = children.length > 0 ? this.items(children, parts, isKnown) : undefined
    if (isKnown) return call(create(), parts.tag, data, items)
    const mayBeText = children.every(({ kind }) => kind === 'text' || kind === 'hole')
    return mayBeText
      ? call(this.use('content'), create(), parts.tag, data, items)
      : call(this.h(), parts.tag, data, items)
  }

  private data(element: Element, exposure: Exposure, parts: Parts): t.Expression | undefined {
    if (exposure === 'open' || exposure === 'root') return parts.data(element)
    const data = parts.data(toStaticForms(element))
    if (!data || exposure === 'cached' || !element.attributes.every(isConstantAttribute)) return data
    const index = this.cache.nextIndex()
    const entry = (): t.MemberExpression => member(this.use('cache'), number(index))
    return logical(entry(), '||', assign(entry(), data))
  }

  /** Only a direct child is cached: its key is then unique among its siblings, however often the site runs. */
  private items(children: readonly Child[], parts: Parts, makesText: boolean): t.Expression {
    // A copy would lose the namespace that `createElement` gives an SVG element.
    const isCached = (child: Child): boolean =>
      parts.inner === 'hidden' &&
      child.kind === 'element' &&
      isStatic(child, isReserved) &&
      !(this.repeats && isSvg(child))
    const emitRun = (run: Child[]): t.Expression => this.kept(array(run.map((one) => parts.child(one, 'cached'))))
    return listWithRuns(
      children,
      (child) => !this.repeats && isCached(child),
      emitRun,
      (child) => {
        if (isCached(child)) {
          const kept = this.kept(parts.child(child, 'cached'))
          return this.repeats ? call(this.use('copy'), kept) : kept
        }
        const item = parts.child(child, parts.inner)
        return makesText && child.kind === 'text' ? call(this.use('text'), item) : item
      },
    )
  }

  private kept(vnodes: Item): t.Expression {
    const index = this.cache.nextIndex()
    return logical(member(this.use('cache'), number(index)), '||', call(this.use('keep'), number(index), vnodes))
  }
}
