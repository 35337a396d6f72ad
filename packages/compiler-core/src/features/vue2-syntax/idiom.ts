// What Vue 2 code does that Vue 3 would take otherwise.
import type * as t from '@babel/types'
import type { KeyRead } from '../../syntax/flow.js'

/** What is done with one slot. */
export type SlotUse = 'called' | 'passed-as-slot' | 'tested' | 'shown' | 'looked-into' | 'unknown'

/** `$slots.name`, or `name` in a pattern. */
export interface SlotRead extends KeyRead {
  readonly uses: ReadonlySet<SlotUse>
  /** It is Vue 2's: the code expects the vnodes, and not the function. */
  readonly wantsContent: boolean
}

/** One mention of `$slots` or `$scopedSlots`, with the slots that are taken from it. */
export interface SlotsMention extends KeyRead {
  readonly kind: 'slots'
  readonly name: '$slots' | '$scopedSlots'
  /** The component that it is taken from, if the source has an expression for that. */
  readonly instance: t.Expression | undefined
  readonly reads: readonly SlotRead[]
  /** It is written `this.$slots.name`, with no variable on the way. */
  readonly isDirect: boolean
  /** The whole object goes to code that may read its slots. */
  readonly escapes: boolean
}

/** Something that `vue2Syntax` stands in for. */
export type Idiom =
  | SlotsMention
  /** `tested` is the value that it is read from, if the read asks whether that is a component. */
  | { readonly kind: 'create-element'; readonly node: t.Expression; readonly tested: t.Expression | undefined }
  /** `node` gives the component, and `flag` is its option `functional`. */
  | { readonly kind: 'functional-options'; readonly node: t.Expression; readonly flag: t.Node }
  /** A `render` that uses the `h` which Vue 2 would pass. */
  | { readonly kind: 'render-parameter'; readonly fn: t.Function; readonly node: t.Identifier }
  /** A result of `render` that may be the list of a slot. */
  | { readonly kind: 'slot-as-root'; readonly node: t.Expression; readonly slots: readonly t.Node[] }
  /** A Vue 2 component, with the events that it emits and does not declare. */
  | { readonly kind: 'emits'; readonly options: t.ObjectExpression; readonly events: readonly string[] }
  /** A read of `$listeners` or `$parent`. */
  | { readonly kind: 'instance-key'; readonly instance: t.Expression }

/** Something that nothing can stand in for. */
export interface Gap {
  readonly kind:
    | 'instance-member'
    | 'private-api'
    | 'vnode-member'
    | 'vnode-children'
    | 'shared-slot'
    | 'binding-expression'
    | 'context-member'
    | 'global-api'
    | 'new-vue'
    | 'export'
    | 'composition-plugin'
    | 'option'
    | 'directive-hook'
    | 'inherit-attrs'
    | 'attrs-passed-on'
    | 'async-component'
    | 'default-with-this'
    | 'undeclared-emit'
    | 'unnamed-emit'
    | 'model-decorator'
    | 'functional-in-parts'
    | 'ref-elsewhere'
    | 'component-elsewhere'
    | 'imported-h'
    | 'copied-create-element'
  readonly node: t.Node
  /** Of the member or the option, or the events as a list in source code. */
  readonly name?: string
  /** How often its function has the same again. */
  readonly repeats?: number
}
