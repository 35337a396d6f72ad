/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-explicit-any -- TypeScript dictates this shape */
import type { AsyncComponent, VNode } from 'vue'
import type { ElementAttributes, TagAttributes } from './attributes.js'
import type { BuiltInTags } from './built-in.js'
import type { EventsOf, Nothing, PropsOf, SlotsOf } from './component.js'
import type { ModelOf } from './model-option.js'
import type { Anything } from './switches.js'

declare global {
  /** Tags that are not variables. Add a registered component here to have it checked. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled by declaration merging
  interface HewnJsxTags extends BuiltInTags {}
}

type VueElements = globalThis.JSX.IntrinsicElements

type TargetOf<Tag> = Tag extends keyof HTMLElementTagNameMap
  ? HTMLElementTagNameMap[Tag]
  : Tag extends keyof SVGElementTagNameMap
    ? SVGElementTagNameMap[Tag]
    : HTMLElement

type NativeElements = {
  [
    Tag in keyof VueElements as string extends Tag ? never : Tag extends keyof HewnJsxTags ? never : Tag
  ]: JSX.NativeAttributes<Tag>
}

// `keyof` would say the same, but takes a long time on so many attributes.
type IsElement<Attributes> = [Attributes] extends [{ hookInit?: infer Hook }]
  ? unknown extends Hook
    ? false
    : true
  : false

export declare namespace JSX {
  type Element = VNode
  type ElementType = string | ((...args: any[]) => unknown) | (abstract new (...args: any[]) => unknown)
  // TypeScript applies this to elements too, treating each as a function of its attributes.
  type LibraryManagedAttributes<C, Attributes> = 0 extends 1 & Attributes
    ? TagAttributes<Nothing> & Anything
    : IsElement<Attributes> extends true
      ? Attributes
      : string extends C
        ? IntrinsicElements['div'] & Anything
        : AsyncComponent extends C
          ? TagAttributes<Nothing> & Anything
          : TagAttributes<PropsOf<C>, EventsOf<C>, SlotsOf<C>, ModelOf<C>>

  // TypeScript spells out an element's type at each use of its tag. That is quick for an exported name with only this argument.
  type NativeAttributes<Tag extends keyof VueElements> = ElementAttributes<VueElements[Tag], TargetOf<Tag>>

  interface ElementAttributesProperty {
    $props: unknown
  }

  interface ElementChildrenAttribute {
    children: unknown
  }

  interface IntrinsicElements extends NativeElements, HewnJsxTags {
    /** A component that is registered by name. */
    [name: string]: any
  }
}
