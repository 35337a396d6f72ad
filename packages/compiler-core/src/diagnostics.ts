// Every error and warning: what is wrong, then what to write. The codes are public and stable.
import type * as t from '@babel/types'

/** Some are reported as warnings, where Vue's own plugin makes a working page of the same source. */
const ERRORS = {
  'unknown-option': (name: string, known: string): string =>
    `There is no option \`${name}\`. Did you mean \`${known}\`?`,
  'invalid-option': (name: string, expected: string): string => `The option \`${name}\` must be ${expected}.`,
  'missing-babel': (): string => 'The option `babelPlugins` uses `@babel/core`. Install it.',
  'syntax-error': (reason: string): string => `${reason}.`,
  'unreadable-file': (reason: string): string => `The file cannot be read: ${reason}.`,
  'internal-error': (reason: string): string => `Hewn failed on this file, and left it as it is: ${reason}.`,
  'unwritable-file': (reason: string): string => `The file cannot be written, and is as it was: ${reason}.`,
  'nesting-too-deep': (what: string, limit?: number): string =>
    `${what} nest ${limit ? `more than ${limit} deep` : 'deeper than Babel can follow'}. Move a part into a component or a function.`,
  'vapor-vnode': (what: string, fix: string): string =>
    `A Vapor component has no vnodes, so it cannot ${what}. ${fix}.`,
  'vapor-options': (what: string, fix: string): string => `A Vapor component has no ${what}. ${fix}.`,
  'vapor-directive': (name: string): string =>
    `In a Vapor component, \`${name}\` must be a function. Write \`(el, binding) => {}\`, which runs on mount and on each change.`,
  'invalid-tag': (name: string): string =>
    `\`${name}\` cannot be a variable. Put the component in one and use that as the tag.`,
  'missing-name': (written: string, example: string): string =>
    `\`${written}\` lacks a name. Write it like \`${example}\`.`,
  'missing-value': (name: string, example: string): string =>
    `${name} needs a value in braces, such as \`${name}={${example}}\`.`,
  'model-not-assignable': (example: string): string =>
    `v-model needs something it can assign to, such as \`${example}\`.`,
  'model-constant': (name: string): string =>
    `v-model cannot assign to \`${name}\`, which is constant. Bind a property, such as \`${name}.value\`, or declare it with \`let\`.`,
  'model-file-input': (): string => 'v-model cannot write to a file input. Read `event.target.files` in `onChange`.',
  'model-unsupported-element': (tag: string, isList: boolean): string =>
    isList
      ? `v-models works only on a component. On <${tag}>, write v-model if it is a form control.`
      : `v-model does not work on <${tag}>. Put it on an input, a textarea, a select or a component.`,
  'models-not-pairs': (example: string): string =>
    `v-models takes a list of lists. Write it like \`v-models={${example}}\`.`,
  'else-without-if': (name: string): string =>
    `${name} must follow an element that has v-if or v-else-if. Move it there, or use v-if.`,
  'content-with-children': (name: string): string =>
    `${name} would replace this element's children. Remove one or the other.`,
  'template-attribute': (): string =>
    'This <template> renders no element, so the attribute would be lost. Move it to a child.',
  'unsupported-v-for': (): string => 'JSX has no v-for. Write `{items.map((item) => <li key={item.id} />)}`.',
  'unsupported-v-slot': (): string =>
    'JSX has no v-slot. Write `v-slots={{ name: (props) => <b /> }}` on the component.',
  'unscoped-sheet': (): string =>
    "Nothing scopes this sheet, so it would be global. Build with Hewn's plugin for Vite, webpack or Rspack, or use a CSS module.",
  'scoped-import-in-vue-file': (): string =>
    'A .vue file has its own way to scope a sheet. Write `<style scoped src="…">` in place of this import.',
  'suspended-expression': (name: string): string =>
    `${name} runs this code later, where it cannot \`await\` or \`yield\`. Put the value in a variable first.`,
}

const WARNINGS = {
  'unexpected-value': (name: string, fix: string): string => `${name} takes no value. ${fix}`,
  'unexpected-suffix': (name: string, suffix: string): string =>
    `${name} has no use for \`${suffix}\` here. Remove it.`,
  'conflicting-directives': (first: string, second: string): string =>
    `${first} and ${second} cannot share an element. Keep one.`,
  'model-never-assigned': (name: string, prop: string): string =>
    `v-model cannot assign to \`${name}\`, and throws if it tries. If nothing is to be assigned, write \`${prop}={${name}}\`. Otherwise bind a property, such as \`${name}.value\`.`,
  'model-optional-chain': (): string =>
    'v-model throws if it assigns while a part of this chain is missing. Use a plain `.` for `?.`, and show the component only once the object is there.',
  'model-no-control': (tag: string): string =>
    `<${tag}> has no value for v-model to bind. Remove v-model, or move it to an input, a textarea, a select or a component.`,
  'unknown-modifier': (modifier: string, known: string): string =>
    `\`${modifier}\` is not a modifier here. Did you mean \`${known}\`?`,
  'ignored-spread-key': (key: string): string =>
    `Vue 2 ignores \`${key}\` in a spread. Write it as an attribute, put it under \`attrs\`, \`props\` or \`on\`, or set \`flatSpread\`.`,
  'duplicate-attribute': (name: string): string =>
    `\`${name}\` is written twice, and only one value counts. Remove one.`,
  'replaced-listener': (event: string): string =>
    `A later \`${event}\` listener replaces an earlier one. Write the spread as \`on={listeners}\`, or set \`mergeListeners\`, to run both.`,
  'model-argument': (tag: string): string => `v-model ignores its argument on <${tag}>. Remove the argument.`,
  'ignored-item': (): string =>
    'The array form is a value, then an argument, then a list or an object of modifiers, so this item is lost. Remove it.',
  'object-child': (): string =>
    'An element cannot show an object. To show a value, write `{value}` with one pair of braces.',
  'unknown-event': (written: string, event: string, fix: string): string =>
    `\`${written}\` listens for "${event}", which an element never fires. Write \`${fix}\`.`,
  'misspelt-directive': (written: string, fix: string): string =>
    `\`${written}\` is no built-in directive, and this file defines none of that name. Did you mean \`${fix}\`?`,
  'react-attribute': (written: string, fix: string): string =>
    `\`${written}\` is React's name for this attribute. Write \`${fix}\`.`,
  'slot-attribute': (key: string): string =>
    `On Vue 3, \`slot\` is an ordinary attribute, so this child goes to the default slot. Write \`v-slots={{ ${key}: () => <b /> }}\` on the component.`,
  'native-on-element': (written: string, fix: string): string =>
    `\`${written}\` is for the root of a component, and never fires on an element. Write \`${fix}\`.`,
  'bare-template': (): string =>
    'This <template> becomes a real element, whose children are not shown. Write `<></>` around them.',
  'unresolved-type': (option: string, reason: string): string =>
    `No ${option} are declared from this type. ${reason}. Write the \`${option}\` option.`,
  'unread-script': (language: string): string =>
    `A script in "${language}" is not read. Check the JavaScript that it compiles to.`,
  'not-migrated': (reason: string): string => reason,
  'hewn-only': (reason: string): string => reason,
  'vue2-only': (what: string, instead: string): string => `${what} does not carry over to Vue 3. Write ${instead}.`,
}

const MESSAGES = { ...ERRORS, ...WARNINGS }

export type ErrorCode = keyof typeof ERRORS
export type WarningCode = keyof typeof WARNINGS
export type Details<Code extends ErrorCode | WarningCode> = Parameters<(typeof MESSAGES)[Code]>

export function describe<Code extends ErrorCode | WarningCode>(code: Code, ...details: Details<Code>): string {
  return `${(MESSAGES[code] as (...details: unknown[]) => string)(...details)} (${code})`
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning'
  readonly code: ErrorCode | WarningCode
  readonly message: string
  /** Its place. One that another tool made may have no position. */
  readonly node: t.Node
  /** What the message was made from, for a tool that offers a fix. */
  readonly details?: readonly unknown[]
}

export type Report = <Code extends ErrorCode | WarningCode>(node: t.Node, code: Code, ...details: Details<Code>) => void

/** Gives a function that adds to the list. Nothing is thrown: the caller decides what stops a build. */
export const collectInto =
  (diagnostics: Diagnostic[], always?: 'warning'): Report =>
  (node, code, ...details) => {
    const severity = always ?? (code in ERRORS ? 'error' : 'warning')
    diagnostics.push({ severity, code, message: describe(code, ...details), node, details })
  }

export const MAX_DEPTH = 150
export const MAX_BRANCHES = 500

/** Levels of nodes. A little past this, Babel's traversal overflows Node's default stack. */
export const MAX_NODE_DEPTH = 1060
