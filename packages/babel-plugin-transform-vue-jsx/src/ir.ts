// What a piece of JSX says, in terms that hold for every Vue. The user's expressions are carried, not copied.
import type * as t from '@babel/types'

export interface Located {
  readonly source: t.Node
  readonly comments?: readonly t.Comment[] | null
}

export type Tag =
  /** HTML, SVG or MathML. */
  | { readonly kind: 'native'; readonly name: string }
  /** Not a variable: a registered component, a built-in one, or a custom element. */
  | { readonly kind: 'named'; readonly name: string }
  /** A variable or a member. `name` is what its module exports it as, or else its last identifier. */
  | { readonly kind: 'value'; readonly name: string; readonly expression: t.Expression }
  /** `<component is>` */
  | { readonly kind: 'dynamic'; readonly expression: t.Expression }

/** An attribute that the target sorts by its name. */
export interface Plain extends Located {
  readonly kind: 'plain'
  readonly name: string
  readonly value: t.Expression
  /** Written in braces. */
  readonly bound: boolean
}

/** A listener written as `vOn:event`, or with modifiers. */
export interface Listener extends Located {
  readonly kind: 'listener'
  readonly event: string
  readonly modifiers: readonly string[]
  readonly handler?: t.Expression
  readonly isDirective: boolean
}

export interface Directive extends Located {
  readonly kind: 'directive'
  readonly name: string
  readonly argument?: t.Expression
  readonly modifiers: readonly string[]
  readonly value?: t.Expression
}

export type Control = 'component' | 'text' | 'checkbox' | 'radio' | 'select' | 'dynamic'

export interface Model extends Located {
  readonly kind: 'model'
  readonly target: t.Identifier | t.MemberExpression
  readonly control: Control
  readonly argument?: t.Expression
  readonly modifiers: readonly string[]
}

interface Valued<Kind> extends Located {
  readonly kind: Kind
  readonly value: t.Expression
}

export type Spread = Valued<'spread'>

export type Attribute =
  | Plain
  | Listener
  | Directive
  | Model
  | Spread
  | Valued<'bind'>
  | Valued<'slots'>
  | Valued<'html'>
  | Valued<'text'>
  | (Valued<'listeners'> & { readonly native: boolean })

export interface Element extends Located {
  readonly kind: 'element'
  readonly tag: Tag
  readonly attributes: readonly Attribute[]
  readonly children: readonly Child[]
}

export interface Fragment extends Located {
  readonly kind: 'fragment'
  readonly key?: t.Expression
  readonly children: readonly Child[]
}

/** `v-memo`, or `v-once` with no dependencies. */
export interface Memo extends Located {
  readonly kind: 'memo'
  readonly deps: t.Expression
  /** The nearest key, which tells the rows of a list apart. */
  readonly key?: t.Expression
  readonly content: Element | Fragment
}

export interface Branch {
  /** Absent for `v-else`. */
  readonly test?: t.Expression
  readonly content: Element | Fragment | Memo
}

export interface Conditional extends Located {
  readonly kind: 'conditional'
  readonly branches: readonly Branch[]
}

export interface Text extends Located {
  readonly kind: 'text'
  readonly value: string
}

/** `{value}` or `{...value}`: it could be anything. */
export interface Hole extends Located {
  readonly kind: 'hole'
  readonly value: t.Expression
  readonly spread: boolean
}

export type Root = Element | Fragment | Memo | Conditional
export type Child = Root | Text | Hole

export const findPlain = (attributes: readonly Attribute[], name: string): Plain | undefined =>
  attributes.findLast((attribute): attribute is Plain => attribute.kind === 'plain' && attribute.name === name)

/** Whether some of the attributes are known only at run time. */
export const hasSpread = (attributes: readonly Attribute[]): boolean =>
  attributes.some(({ kind }) => kind === 'spread' || kind === 'bind')

/** Joins adjacent text, as the browser does with the server's HTML. Vue does so only where it normalises. */
export function joinText(children: readonly Child[]): Child[] {
  const joined: Child[] = []
  for (const child of children) {
    const last = joined[joined.length - 1]
    if (child.kind === 'text' && last?.kind === 'text')
      joined[joined.length - 1] = { ...last, value: last.value + child.value }
    else joined.push(child)
  }
  return joined
}
