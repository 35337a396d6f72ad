// Vue trusts a patch flag or a block to describe the old vnode too. JSX can put any vnode in any place, so
// they are given only to vnodes that are anchored: sure to be patched against their own previous version.
import type * as t from '@babel/types'
import { findStableKeys } from '../../analyze/captures.js'
import type { Render } from '../../analyze/component.js'
import { isInert, isStatic } from '../../analyze/constant.js'
import { hidesChildren, onlyResult } from '../../analyze/escape.js'
import { calleeName, isCall, isFunctionLiteral, unwrap } from '../../ast.js'
import {
  array,
  arrow,
  boolean,
  call,
  from,
  logical,
  member,
  nothing,
  number,
  self,
  string,
  strings,
  type Item,
} from '../../emit/nodes.js'
import { listWithRuns, type Cache } from '../../emit/cache.js'
import type { SiteContext } from '../../emit/target.js'
import { findPlain, hasSpread, joinText, type Child, type Element, type Hole, type Plain } from '../../ir.js'
import { emitAttributes } from './attributes.js'
import { OPEN, type Context, type Place } from './context.js'
import { createVNode, emitItem, withDirectives } from './element.js'
import { needsLegacy } from './legacy/attributes.js'
import { BAIL, hasFlaggableProps, patchFlagOf } from './patch-flags.js'
import { literalSlots, onlyValue } from './slots.js'
import { emitTag } from './tag.js'

const mayHaveKey = ({ attributes }: Element): boolean => hasSpread(attributes) || !!findPlain(attributes, 'key')

/** The optimised forms, for one site in a render function. */
export class Optimization {
  constructor(
    private readonly site: SiteContext,
    private readonly render: Render,
    private readonly cache: Cache,
    /** The sites that are the rows of an anchored list. They are compiled after the site that holds them. */
    private readonly anchored: Set<t.Node>,
  ) {}

  /** The value for `$stable`, if these slots can be. */
  stable(slots: readonly t.Node[]): t.Expression | undefined {
    const keys = findStableKeys(slots, this.site, this.render)
    return (
      keys &&
      (keys.length > 0 ? call(this.site.imports.vue3Runtime('isTracked'), self(), strings(keys)) : boolean(true))
    )
  }

  emitElement(element: Element, context: Context, place: Place): t.Expression | undefined {
    const { tag, attributes, children } = element
    const takesSlots = attributes.some(({ kind }) => kind === 'slots') || literalSlots(onlyValue(children))
    if (tag.kind !== 'native' || place.exposure === 'open' || takesSlots || !hidesChildren(element)) return undefined
    return place.exposure !== 'loose' && this.isFixed(element)
      ? this.emitFixed(element, context, place)
      : this.emitCompared(element, context, place)
  }

  private isLegacy(element: Element): boolean {
    return this.site.unit.settings.vue2Syntax && needsLegacy(element)
  }

  private isCached(child: Child): boolean {
    return child.kind === 'element' && isStatic(child, (element) => !this.isLegacy(element))
  }

  /** Whether the element always has the same children, and flags can describe its props. */
  private isFixed(element: Element): boolean {
    const isFixedChild = (child: Child): boolean =>
      child.kind === 'text' || (child.kind === 'element' && !mayHaveKey(child) && !this.isLegacy(child))
    return isInert(element) && hasFlaggableProps(element) && element.children.every(isFixedChild)
  }

  /** Emits children, with the static ones cached. `needsKeys`: Vue will compare them with their neighbours. */
  private items(
    children: readonly Child[],
    context: Context,
    needsKeys: boolean,
    emit: (child: Child) => Item,
  ): t.Expression {
    const create = (child: Child): Item =>
      emitItem(child, context, { ...OPEN, key: needsKeys ? context.unit.nextSite() : undefined })
    const kept = (vnodes: Item): t.Expression => {
      const index = this.cache.nextIndex()
      const hoisted = call(
        context.imports.vue3Runtime('hoist'),
        this.cache.variable(),
        number(index),
        arrow([], vnodes as t.Expression),
      )
      return logical(member(this.cache.variable(), number(index)), '||', hoisted)
    }
    const isCached = (child: Child): boolean => this.isCached(child)
    return listWithRuns(
      children,
      isCached,
      (run) => kept(array(run.map(create))),
      (child) => (isCached(child) ? kept(create(child)) : emit(child)),
    )
  }

  /** `createElementVNode` skips the normalising of `createVNode`, so the values must come normalised. */
  private normalized({ name, value }: Plain): t.Expression {
    const helper = name === 'class' ? 'classOf' : name === 'style' ? 'styleOf' : undefined
    if (!helper || value.type === 'StringLiteral') return value
    return call(this.site.imports.vue3Runtime(helper), value)
  }

  private emitFixed(element: Element, context: Context, place: Place): t.Expression {
    const { imports } = context
    const { children } = element
    const { props } = emitAttributes(element, context, { key: place.key, value: (one) => this.normalized(one) })
    const { flag, dynamicProps } = patchFlagOf(element.attributes)
    const item = (child: Child): Item => emitItem(child, context, { exposure: 'in-block' })
    const content =
      children.length === 0
        ? nothing()
        : (this.textOf(children, context) ?? this.items(joinText(children), context, false, item))
    const flags = flag ? [number(flag), dynamicProps.length > 0 ? strings(dynamicProps) : undefined] : []
    const vnode = call(
      imports.vue3('createElementVNode'),
      emitTag(element, context),
      props ?? nothing(),
      content,
      ...flags,
    )
    return place.exposure === 'in-block' ? vnode : call(imports.vue3Runtime('block'), vnode)
  }

  /** Children that may all be text, in a form that needs no vnodes if they are. */
  private textOf(children: readonly Child[], { imports }: Context): t.Expression | undefined {
    const parts: t.Expression[] = []
    for (const child of joinText(children)) {
      if (child.kind === 'text') parts.push(from(string(child.value), child))
      else if (child.kind === 'hole' && !child.spread && !this.rowOf(child)) parts.push(from(child.value, child))
      else return undefined
    }
    return children.every(({ kind }) => kind === 'text') ? parts[0] : call(imports.vue3Runtime('content'), array(parts))
  }

  /** For `{list.map((item) => <li />)}`, the one JSX node that makes each row. */
  private rowOf(hole: Hole): t.Node | undefined {
    const mapped = unwrap(hole.value)
    const callback = !hole.spread && isCall(mapped) && calleeName(mapped) === 'map' ? mapped.arguments[0] : undefined
    return callback && isFunctionLiteral(callback) ? onlyResult(this.site.unit.types, callback) : undefined
  }

  /** Children that Vue compares in full. */
  comparedChildren(children: readonly Child[], context: Context, { exposure }: Place): t.Expression {
    const { imports, unit } = context
    const isAnchored = exposure !== 'loose'
    const item = (child: Child): Item => {
      const row = isAnchored && child.kind === 'hole' && this.rowOf(child)
      if (row) {
        this.anchored.add(row)
        const list = emitItem(child, context, OPEN)
        return children.length > 1 ? call(imports.vue3Runtime('keyedList'), string(unit.nextSite()), list) : list
      }
      // A key of its own keeps a fixed child from being matched with whatever its neighbours turn out to be.
      const anchors = isAnchored && child.kind === 'element' && !mayHaveKey(child)
      return emitItem(child, context, anchors ? { exposure: 'anchored', key: unit.nextSite() } : { exposure: 'loose' })
    }
    return this.items(children, context, true, item)
  }

  /** An element whose props and children Vue compares in full. */
  private emitCompared(element: Element, context: Context, place: Place): t.Expression {
    const { imports } = context
    const { children } = element
    const isPlain = hasFlaggableProps(element)
    const { props, directives } = emitAttributes(element, context, {
      key: place.key,
      value: isPlain ? (one) => this.normalized(one) : undefined,
    })
    const content =
      children.length === 0
        ? undefined
        : (this.textOf(children, context) ?? this.comparedChildren(children, context, place))
    const flag = place.exposure === 'in-block' ? number(BAIL) : undefined
    const tag = emitTag(element, context)
    if (isPlain) return call(imports.vue3('createElementVNode'), tag, props ?? nothing(), content ?? nothing(), flag)
    return withDirectives(createVNode(context, tag, props, content, flag), directives, context)
  }
}
