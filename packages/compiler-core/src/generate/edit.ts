// What the Babel plugin and the text transform are asked to do. Generated nodes hold the user's own as their leaves.
import type * as t from '@babel/types'

/** Something that generated code refers to by the name `local`. */
export type Helper =
  | { readonly kind: 'import'; readonly local: string; readonly module: string; readonly name: string }
  | { readonly kind: 'function'; readonly local: string; readonly declaration: t.Statement }

export type Action =
  /** `absorbs` is the items after the node, in its array, that the replacement also stands for. */
  | {
      readonly kind: 'replace'
      readonly node: t.Node
      readonly replacement: t.Expression
      readonly absorbs?: readonly t.Node[]
      /** Where a build may be for production all the same, the node stays for the case that this is false. */
      readonly onlyIf?: t.Expression
    }
  /** The wrapper has the node somewhere inside it. */
  | { readonly kind: 'wrap'; readonly node: t.Node; readonly wrapper: t.Expression | t.Statement }
  /** At the start of the function's body, after what was declared there before. */
  | { readonly kind: 'declare'; readonly node: t.Function; readonly statement: t.Statement }
  /** As the function's first. */
  | { readonly kind: 'add-parameter'; readonly node: t.Function; readonly parameter: t.Identifier }
  /** Puts a default export in a variable. */
  | { readonly kind: 'name-export'; readonly node: t.ExportDefaultDeclaration; readonly name: string }
  /** Takes a directive such as `'use vapor'` off the program. */
  | { readonly kind: 'drop'; readonly node: t.Directive }
  /** Imports another export under the same local name. */
  | { readonly kind: 'reimport'; readonly node: t.ImportSpecifier; readonly name: string }
  /** Tells a bundler that the call may go if its result is unused. */
  | { readonly kind: 'mark-pure'; readonly node: t.CallExpression }
  /** At the start of a block that is no function's body, or of the program after its imports. */
  | { readonly kind: 'prepend'; readonly node: t.Program | t.BlockStatement; readonly statement: t.Statement }
  | { readonly kind: 'append'; readonly node: t.Program; readonly statement: t.Statement }
  /** The user's own code needs the helpers. */
  | { readonly kind: 'provide'; readonly node: t.Program }

/** The helpers must be in scope at the node. Each comes after those that it uses. */
export type Edit = Action & { readonly helpers: readonly Helper[] }
