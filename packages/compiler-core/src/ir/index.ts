// What a piece of JSX says, in terms that hold for every Vue. The user's expressions are carried, not copied.
import type * as t from '@babel/types'
import type { DirectiveName, KnownDirective } from '@hewn/language'
import type { Jsx } from '../syntax/nodes.js'

export interface Located {
  readonly source: t.Node
  readonly comments?: readonly t.Comment[] | null
}

// Expressions. Each has the user's `node`, with any casts around it.

/** JSX that stands as an expression. */
export interface Markup {
  readonly kind: 'markup'
  readonly node: t.Expression
  readonly jsx: Jsx
  readonly root: Root
  /** The items after it in an array that became branches of its `v-if`. */
  readonly joined: readonly Jsx[]
}

/** A function that is written in place: a slot, a handler or the row of a list. */
export interface Callback<Node extends t.Node = t.Expression> {
  readonly kind: 'callback'
  readonly node: Node
  readonly fn: t.Function
  readonly results: readonly Value[]
  /** The JSX in it that it does not return. */
  readonly inner: readonly Value[]
}

export interface List {
  readonly kind: 'list'
  readonly node: t.Expression
  /** `map`, `flatMap` or `from`. */
  readonly method: string
  readonly inputs: readonly Value[]
  readonly row: Callback
}

/** An object literal whose members all have names and are functions, as slots are written. */
export interface Callbacks {
  readonly kind: 'callbacks'
  readonly node: t.Expression
  readonly members: readonly Callback<t.Node>[]
}

export type Value =
  | Markup
  | Callback
  | Callbacks
  | List
  /** `test ? a : b` */
  | { readonly kind: 'choice'; readonly node: t.Expression; readonly test: Value; readonly options: readonly Value[] }
  /** `&&`, `||` or `??` */
  | { readonly kind: 'logical'; readonly node: t.Expression; readonly left: Value; readonly right: Value }
  /** An array literal. */
  | { readonly kind: 'items'; readonly node: t.Expression; readonly items: readonly Value[] }
  /** A call of a function that this file defines. */
  | { readonly kind: 'helper'; readonly node: t.Expression; readonly fn: t.Function; readonly inner: readonly Value[] }
  /** Any other code. `inner` is the JSX in it. */
  | { readonly kind: 'code'; readonly node: t.Expression; readonly inner: readonly Value[] }

// Elements.

export type Tag =
  /** HTML, SVG or MathML. */
  | { readonly kind: 'native'; readonly name: string }
  /** Not a variable: a registered component, a built-in one, or a custom element. */
  | { readonly kind: 'named'; readonly name: string }
  /** A variable or a member. `name` is its last part, and `head` its first. */
  | { readonly kind: 'value'; readonly name: string; readonly head: string; readonly expression: t.Expression }
  /** `<component is>`, or Vue 2's `<tr is>`, whose `element` stays if the value names no component. */
  | { readonly kind: 'dynamic'; readonly value: Value; readonly element?: string }

/** A way of writing one of the language's own directives that has no meaning. */
export type Flaw = { readonly of: KnownDirective } & (
  | { readonly kind: 'missing-value' | 'unexpected-value' }
  | { readonly kind: 'suffix'; readonly suffix: string }
  | { readonly kind: 'suspension'; readonly node: t.Node }
)

/** An attribute as it is spelt, whether or not that means anything. */
export interface Written {
  readonly source: t.JSXAttribute
  readonly name: string
  readonly value: Value | undefined
  /** The value is in braces. */
  readonly bound: boolean
  readonly directive?: DirectiveName
  /** The directive that the compiler takes it for, unless it is the user's own. */
  readonly known?: KnownDirective
  readonly flaw?: Flaw
}

/** An attribute whose meaning depends on its name and on the version of Vue. */
export interface Plain extends Located {
  readonly kind: 'plain'
  readonly name: string
  readonly value: Value
  readonly bound: boolean
}

/** A listener written as `vOn:event`, or with modifiers. */
export interface Listener extends Located {
  readonly kind: 'listener'
  readonly event: string
  readonly modifiers: readonly string[]
  readonly handler?: Value
  readonly written: Written
}

export interface Directive extends Located {
  readonly kind: 'directive'
  readonly name: string
  /** The variable that has its name, such as `vFocus`, if one is in scope. */
  readonly variable?: string
  readonly argument?: t.Expression
  readonly modifiers: readonly string[]
  /** A list or an object of further modifiers, which only the running code can read. */
  readonly moreModifiers?: t.Expression
  readonly value?: t.Expression
  /** Items of the array form that stand for nothing. */
  readonly ignored: readonly t.Node[]
}

export type Control = 'component' | 'text' | 'checkbox' | 'radio' | 'select' | 'dynamic'

export interface Model extends Located, Pick<Directive, 'argument' | 'modifiers' | 'moreModifiers' | 'ignored'> {
  readonly kind: 'model'
  /** With no casts around it. `check/` refuses one that cannot be assigned to. */
  readonly target: t.Expression
  /** It is a constant, an import or a name such as `undefined`. */
  readonly isReadOnly: boolean
  readonly control: Control
  readonly written: Written
}

interface Valued<Kind> extends Located {
  readonly kind: Kind
  readonly value: Value
}

export type Spread = Valued<'spread'>

/** `v-slots={object}` or, with a name, `v-slots:name={fn}`. */
export type Slots = Valued<'slots'> & { readonly name?: string }

export type Attribute =
  | Plain
  | Listener
  | Directive
  | Model
  | Spread
  | Slots
  | Valued<'bind'>
  /** `v-html` or `v-text` */
  | (Valued<'content'> & { readonly property: string })
  | (Valued<'listeners'> & { readonly native: boolean })

export interface Element extends Located {
  readonly kind: 'element'
  readonly source: t.JSXElement
  readonly tag: Tag
  readonly attributes: readonly Attribute[]
  readonly children: readonly Child[]
  /** Every attribute but the spreads. */
  readonly written: readonly Written[]
}

export interface Fragment extends Located {
  readonly kind: 'fragment'
  readonly key?: t.Expression
  readonly children: readonly Child[]
  /** The `<template>` that it was written as. */
  readonly template?: Element
}

/** `v-memo`, or `v-once`, which has no dependencies. */
export interface Memo extends Located {
  readonly kind: 'memo'
  readonly attribute: t.JSXAttribute
  readonly deps: t.Expression | undefined
  readonly content: Element | Fragment
}

export interface Branch {
  readonly directive: 'if' | 'else-if' | 'else'
  readonly source: t.Node
  /** Absent for `v-else`. */
  readonly test?: t.Expression
  readonly content: Element | Fragment | Memo
}

/** A `v-if` chain. `check/` refuses one that starts with another directive. */
export interface Conditional extends Located {
  readonly kind: 'conditional'
  readonly branches: readonly Branch[]
}

export interface Text extends Located {
  readonly kind: 'text'
  readonly value: string
  /** It is written as `{'text'}`. */
  readonly isQuoted?: boolean
}

/** `{value}` or `{...value}` */
export interface Hole extends Located {
  readonly kind: 'hole'
  readonly value: Value
  readonly spread: boolean
}

export type Root = Element | Fragment | Memo | Conditional
export type Child = Root | Text | Hole
