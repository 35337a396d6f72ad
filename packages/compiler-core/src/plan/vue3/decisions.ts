// All that is decided for Vue 3, as data.
import type * as t from '@babel/types'
import type { SortedModifiers } from '@hewn/language'
import type { Evaluation } from '../../analyze/eager.js'
import type { BuiltIn } from '../../analyze/tags.js'
import type { Directive, Element, Fragment, Hole, Listener, Located, Markup, Model, Text } from '../../ir/index.js'
import type { Layout } from '../data/layout.js'
import type { MemoPlan } from '../memo.js'
import type { Role } from '../../features/optimize/roles.js'
import type { AddParameter, MakeFunctional } from '../script.js'
import type { ConditionalPlan } from '../structure.js'

export type TagPlan =
  | { readonly kind: 'element' | 'registered' | 'registered-or-element'; readonly name: string }
  /** A component that is registered under that name comes first. */
  | { readonly kind: 'built-in'; readonly name: BuiltIn; readonly registeredAs: string | undefined }
  | { readonly kind: 'value' | 'legacy'; readonly node: t.Expression }
  /** `element` is the tag to use if the value is empty. */
  | { readonly kind: 'dynamic'; readonly node: t.Expression; readonly element?: string }

export type PropValue =
  | { readonly kind: 'code' | 'display'; readonly node: t.Expression }
  | { readonly kind: 'key'; readonly place: string }
  | { readonly kind: 'handler'; readonly listener: Listener; readonly modifiers: SortedModifiers }
  | { readonly kind: 'setter' | 'direct-input' | 'modifiers'; readonly model: Model }
  /** All the props of a `v-model` whose second item may be its argument or its modifiers. */
  | { readonly kind: 'model-props'; readonly model: Model }

/** A key that is known only at run time. */
export interface ComputedKey {
  readonly prefix?: string
  readonly argument: t.Expression
  readonly suffix?: string
}

export interface Prop {
  /** With none, the value is spread. */
  readonly key: string | ComputedKey | undefined
  /** Several make a list. */
  values: PropValue[]
  readonly origin: Located | undefined
}

export type PropsPart =
  | { readonly kind: 'literal'; readonly props: Map<unknown, Prop> }
  | { readonly kind: 'spread'; readonly node: t.Expression; readonly origin: Located }
  /** Props whose keys are known only at run time, and may meet the user's listeners. */
  | { readonly kind: 'computed'; readonly value: PropValue }
  | { readonly kind: 'handlers'; readonly node: t.Expression; readonly keepsCase: boolean }

export type DirectivePlan =
  | { readonly kind: 'own'; readonly directive: Directive; readonly defaultsToTrue: boolean }
  | { readonly kind: 'model'; readonly model: Model }

export interface AttributesPlan {
  readonly parts: readonly PropsPart[]
  /** They go into one literal, through `mergeProps`, or as they are into a copy. */
  readonly joining: 'literal' | 'merged' | 'copied'
  /** Listeners that an object may hold under the first name, which must join those under the second. */
  readonly respelt: readonly (readonly [string, string])[]
  readonly directives: readonly DirectivePlan[]
}

export type Items = readonly NodePlan[]

/** Slots that the user wrote as such. With a name, the value is that one slot. */
export interface GivenSlots {
  readonly node: t.Expression
  readonly name?: string
}

export type ChildrenPlan =
  | { readonly kind: 'list'; readonly items: Items }
  /** Handed to Vue as it is. */
  | { readonly kind: 'value'; readonly node: t.Expression }
  /** An only child that may turn out to be slots. */
  | { readonly kind: 'maybe-slots'; readonly node: t.Expression }
  /**
   * What the default slot gives: always as a list, or as the content that Vue would take from it.
   * With `ifBuiltIn`, only if the tag proves to be that one of Vue's.
   */
  | {
      readonly kind: 'unpacked'
      readonly as: 'list' | 'content'
      readonly slots: ChildrenPlan
      readonly ifBuiltIn?: BuiltIn
    }
  /** Sorted into slots at run time, by their `slot` attribute. */
  | { readonly kind: 'legacy-slots'; readonly items: Items; readonly given: readonly GivenSlots[] }
  | {
      readonly kind: 'slots'
      readonly children?: { readonly items: Items; readonly evaluation: Evaluation }
      readonly given: readonly GivenSlots[]
    }

/** A helper of `vue2Syntax`, which takes a value and gives what Vue 2 code expects in its place. */
export interface Adapter {
  readonly helper:
    | 'legacyAttributes'
    | 'legacyEmits'
    | 'legacyFunctional'
    | 'legacyInstance'
    | 'legacyIs'
    | 'legacyRoot'
    | 'legacyTransition'
    | 'slotContent'
    | 'slotContents'
  /** A second argument. */
  readonly names?: readonly string[]
}

export interface ElementPlan {
  readonly kind: 'element'
  readonly element: Element
  readonly tag: TagPlan
  readonly attributes: AttributesPlan
  readonly children: ChildrenPlan | undefined
  /** Under `vue2Syntax`: Vue 2's data object, which the runtime turns into props. */
  readonly legacyData: Layout<PropValue> | undefined
  /** For the vnode. */
  readonly adapters: readonly Adapter[]
  readonly role: Role | undefined
  /** It unwraps the `v-once` and `v-memo` among its children. */
  readonly isMemoParent: boolean
}

export type NodePlan =
  | ElementPlan
  | { readonly kind: 'text'; readonly text: Text }
  | { readonly kind: 'hole'; readonly hole: Hole }
  | {
      readonly kind: 'fragment'
      readonly fragment: Fragment
      readonly key?: string
      readonly children: ChildrenPlan
      readonly role: Role | undefined
    }
  | ConditionalPlan<NodePlan>
  | MemoPlan<NodePlan>

export interface RootPlan {
  readonly markup: Markup
  readonly node: NodePlan
}

export type Change =
  | AddParameter
  | MakeFunctional
  /** Passes an expression through each adapter in turn. */
  | { readonly kind: 'adapt'; readonly node: t.Expression; readonly adapters: readonly Adapter[] }
  | { readonly kind: 'create-element'; readonly node: t.Expression }
  | { readonly kind: 'render-parameter'; readonly fn: t.Function; readonly name: string }
  | { readonly kind: 'declare-legacy-h'; readonly fn: t.Function }
