// The plan: one tree that says what compiled code does. Targets make it, features change it, and `generate/` only reads it.
import type * as t from '@babel/types'
import type { SortedModifiers } from '@hewn/language'
import type { Located, Markup, Model, Value } from '../ir/index.js'

/** How a value can differ from one render to the next. */
export type Constness =
  /** It is the very same. */
  | 'constant'
  /** It is a new list, object or vnode, with the same content. */
  | 'static'
  /** It only makes functions that Vue calls later: a listener, a setter or slots. */
  | 'closure'
  | 'dynamic'

interface Node<Kind> {
  readonly kind: Kind
  readonly constness: Constness
  /** The source whose position and comments its code gets. */
  readonly origin?: Located
}

/** The user's own code. */
export interface Expression extends Node<'expression'> {
  readonly node: t.Expression
  readonly shape: Value['kind']
  /** The plans of the outermost JSX in it. */
  readonly jsx: readonly JsxPlan[]
  /** The node is also a part of another expression. */
  readonly isCopy?: boolean
}

export interface VNode extends Node<'vnode'> {
  /** The element or the fragment. */
  readonly origin?: Located
  /** Vue 2's `h`, or Vue 3's `createVNode`. */
  readonly h: Plan
  readonly tag: Plan
  /** On Vue 2, the data object. */
  readonly props: Plan | undefined
  /** A list or, on Vue 3, slots. */
  readonly children: Plan | undefined
  /** A helper that makes the vnode from the same parts. On Vue 2 it is given `h` first. */
  readonly factory?: Plan
  readonly moreArguments?: readonly Plan[]
  /** Calls that the vnode passes through, as their first argument, inner before outer. */
  readonly wrappers: readonly Call[]
  /** On Vue 3, the entries for `withDirectives`. */
  readonly directives: readonly Plan[]
}

/** A listener with modifiers that act on the event or skip it. */
export interface Listener extends Node<'listener'> {
  readonly handler: Expression | undefined
  readonly modifiers: SortedModifiers
  /** On Vue 2, a variable that holds a component, to take Vue's key test from. */
  readonly instance?: string
}

/** The function through which a `v-model` writes. */
export interface Setter extends Node<'setter'> {
  readonly model: Model
  /** The name of its parameter. */
  readonly parameter: string
  readonly value: Plan
  /** Vue 2's `$set`, if a plain assignment may not be reactive. */
  readonly set?: Plan
}

/** `runtime…` is an entry of the option `runtimeModule`, `vue` the option `source`, and `inline` is written into the file. */
export type HelperSource = `runtime${'' | `/${string}`}` | 'vue' | 'inline' | { readonly module: string }

export interface Helper extends Node<'helper'> {
  readonly source: HelperSource
  readonly name: string
}

export interface Call extends Node<'call'> {
  readonly callee: Plan
  readonly args: readonly (Plan | undefined)[]
  /** It only combines its arguments, so it may run later than they are evaluated, or not at all. */
  readonly isPure?: boolean
}

export interface Spread extends Node<'spread'> {
  readonly value: Plan
  /** The value is an object literal of the user's, whose entries are written in its place. */
  readonly isInlined?: boolean
}

export interface Entry extends Node<'entry'> {
  readonly key: string | Plan
  readonly value: Plan
}

export type List = Node<'list'> & { readonly items: readonly (Plan | Spread)[] }
export type Dictionary = Node<'dictionary'> & { readonly entries: readonly (Entry | Spread)[] }
export type Operator = '&&' | '||' | '+' | '='

export type Plan =
  | Expression
  | VNode
  | Listener
  | Setter
  | Helper
  | Call
  | List
  | Dictionary
  | (Node<'literal'> & { readonly value: string | number | boolean | null | undefined })
  /** A generated variable, one of the user's, `this` or `arguments`. */
  | (Node<'variable'> & { readonly name: string })
  | (Node<'member'> & { readonly object: Plan; readonly key: string | number })
  | (Node<'function'> & { readonly parameters: readonly string[]; readonly result: Plan })
  | (Node<'choice'> & { readonly test: Plan; readonly then: Plan; readonly otherwise: Plan })
  | (Node<'operation'> & { readonly left: Plan; readonly operator: Operator; readonly right: Plan })
  /** A function at the top of the module that gives the value, which must use no variable of the user's. */
  | (Node<'hoisted'> & { readonly name: string; readonly value: Plan })
  /** A function with the parameters of one of the user's. */
  | (Node<'twin'> & { readonly parameters: readonly t.Node[]; readonly result: Plan })
  | (Node<'type-test'> & { readonly value: Plan; readonly type: string })

export interface JsxPlan {
  readonly markup: Markup
  readonly value: Plan
}

/** What is planned for the script around the JSX. `generate/edit.ts` says where each goes. */
export type Change =
  /** A wrapper has the node somewhere in it. With `isRemovable`, a bundler may drop it if it is unused. */
  | { readonly kind: 'replace' | 'wrap'; readonly node: t.Node; readonly value: Plan; readonly isRemovable?: boolean }
  /** With no name, the value is only evaluated. */
  | { readonly kind: 'declare'; readonly node: t.Function; readonly name?: string; readonly value: Plan }
  | { readonly kind: 'prepend'; readonly node: t.Program | t.BlockStatement; readonly value: Plan }
  | { readonly kind: 'append'; readonly node: t.Program; readonly value: Plan }
  | { readonly kind: 'add-parameter'; readonly node: t.Function; readonly name: string }
  | { readonly kind: 'name-export'; readonly node: t.ExportDefaultDeclaration; readonly name: string }
  | { readonly kind: 'mark-pure'; readonly node: t.CallExpression }
  /** Takes a directive such as `'use vapor'` off the program. */
  | { readonly kind: 'drop'; readonly node: t.Directive }
  /** Imports another export under the same local name. */
  | { readonly kind: 'reimport'; readonly node: t.ImportSpecifier; readonly name: string }
  /** For code that uses the name without declaring it. */
  | { readonly kind: 'import'; readonly node: t.Program; readonly module: string; readonly name: string }
