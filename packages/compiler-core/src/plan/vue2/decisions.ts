// All that is decided for Vue 2, as data.
import type * as t from '@babel/types'
import type { SortedModifiers } from '@hewn/language'
import type { Trust } from '../../analyze/h/binding.js'
import type { Control, Directive, Element, Fragment, Hole, Listener, Markup, Text } from '../../ir/index.js'
import type { Layout, Setter } from '../data/layout.js'
import type { MemoPlan } from '../memo.js'
import type { Role } from '../../features/optimize/roles.js'
import type { AddParameter, MakeFunctional } from '../script.js'
import type { ConditionalPlan } from '../structure.js'

export type { Trust }

/** A variable. The user's own is given by its identifier, whose name another tool may yet change. */
export interface Variable {
  readonly name: string
}

/** One step in finding `h`. The steps after it are what it falls back on. */
export type Step =
  | { readonly kind: 'function'; readonly value: Variable | 'arguments[0]'; readonly trust: Trust }
  | { readonly kind: 'late-variable'; readonly value: Variable; readonly trust: Trust }
  | { readonly kind: 'instance'; readonly value: Variable | 'this'; readonly isSure: boolean }
  | { readonly kind: 'current' }
  | { readonly kind: 'lend' }
  | { readonly kind: 'borrow' }

export type Lookup = readonly Step[]

export interface HandlerPlan {
  readonly kind: 'handler'
  readonly listener: Listener
  readonly modifiers: SortedModifiers
  /** A variable that holds a component, to take Vue's key test from. */
  readonly instance: string | undefined
}

export interface SlotsPlan {
  readonly kind: 'slots'
  readonly node: t.Expression
  /** The value is the one slot of this name. */
  readonly name?: string
  /** The slots may be any value, and reach `$slots` too. */
  readonly isNormalized: boolean
  /** Some of them may be the component's own slots, passed on. */
  readonly mayForward: boolean
}

export type OwnOperand =
  | HandlerPlan
  | SlotsPlan
  | { readonly kind: 'true' }
  | { readonly kind: 'directive'; readonly directive: Directive }
  | { readonly kind: 'text'; readonly node: t.Expression; readonly instance: string | undefined }

export interface ControlPlan {
  readonly control: Exclude<Control, 'component'>
  readonly setter: Setter
  /** A variable that holds a component, to take Vue's conversions from. */
  readonly instance: string | undefined
}

export interface DataPlan {
  readonly layout: Layout<OwnOperand>
  /** The objects of `vBind`. */
  readonly binds: readonly t.Expression[]
  /** `vModel` on a form control, which completes the finished object. */
  readonly controls: readonly ControlPlan[]
}

export interface ElementPlan {
  readonly kind: 'element'
  readonly element: Element
  readonly data: DataPlan | undefined
  readonly children: readonly NodePlan[]
  readonly role: Role | undefined
  /** It unwraps the `v-once` and `v-memo` among its children. */
  readonly isMemoParent: boolean
}

export type NodePlan =
  | ElementPlan
  | { readonly kind: 'text'; readonly text: Text }
  | { readonly kind: 'hole'; readonly hole: Hole }
  | { readonly kind: 'fragment'; readonly fragment: Fragment; readonly children: readonly NodePlan[] }
  | ConditionalPlan<NodePlan>
  | MemoPlan<NodePlan>

export interface RootPlan {
  readonly markup: Markup
  readonly h: Lookup
  readonly node: NodePlan
}

/** Lets a function that stays one work as a component. */
export interface AllowAsTag {
  readonly kind: 'allow-as-tag'
  readonly fn: t.Function
  readonly calling: 'nested' | 'helper' | 'render'
  /** For a declaration: its variable, and the code that can use it before its line. */
  readonly hoisted?: { readonly name: string; readonly scope: t.Program | t.BlockStatement | t.Function }
}

export type Change =
  | AllowAsTag
  | { readonly kind: 'name-export'; readonly node: t.ExportDefaultDeclaration; readonly name: string }
  | { readonly kind: 'watch-h'; readonly callee: t.Identifier }
  /** Has a helper use the `h` of the functional component that calls it. */
  | { readonly kind: 'share-h'; readonly callee: t.Expression; readonly lookup: Lookup }
  | AddParameter
  | MakeFunctional
  | { readonly kind: 'declare-h'; readonly fn: t.Function; readonly name: string; readonly lookup: Lookup }
  /** Puts an expression in a function that is called at once, with `h`. */
  | { readonly kind: 'enclose'; readonly node: t.Expression; readonly name: string; readonly lookup: Lookup }
  | { readonly kind: 'import-h'; readonly module: string }
  | { readonly kind: 'declare-instance'; readonly fn: t.Function; readonly name: string }
