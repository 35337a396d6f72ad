// Why a piece of code is not rewritten, and what to write instead.
import type * as t from '@babel/types'

export const REASONS = {
  spread: (): string =>
    'What this spread holds is out of sight. If it is Vue 2 data, with groups such as `attrs` or `on`, make its keys flat.',
  'typed-data': (): string =>
    'This data object has a type, which may name its groups. Remove the type, and run this again.',
  'attrs-in-object': (): string =>
    'On Vue 3, `$attrs` has a class and listeners, which would replace these. Join the parts with `mergeProps`.',
  'unnamed-events': (): string =>
    'These listeners have no stated events, so they may meet the others here. Join them with `toHandlers` and `mergeProps`.',
  'unsafe-file': (): string =>
    'The rewritten code would not parse, so the whole script stays. Move the comments out of its data objects.',
  'shared-data': (): string => 'This data object is also used as something else than a spread. Make its keys flat.',
  'unnamed-key': (): string => 'This part of the data object may hold any of its groups. Make its keys flat.',
  'ignored-key': (key: string): string =>
    `Vue 2 ignores \`${key}\` here, and Vue 3 would pass it on. Remove it, or make it an attribute.`,
  'data-key': (key: string): string => `Vue 3 has no \`${key}\` in a data object. Write it as JSX does.`,
  'dom-props': (): string =>
    'These DOM properties have no stated names. Spread them with a dot before each key, as in `.value`.',
  'content-and-children': (name: string): string =>
    `Vue 2 drops the children of an element that has \`${name}\`. Remove one or the other.`,
  'marked-events': (): string =>
    'These listeners have marks such as `!` or `~`. Write `onClickCapture` or `onClickOnce`.',
  'native-and-emitted': (event: string): string =>
    `Vue 3 has one listener for the emitted \`${event}\` and the DOM's. Write \`on:${event}\` for the DOM's, or rename the other.`,
  'two-values': (name: string): string =>
    `\`${name}\` is given twice, and Vue 3 may keep another value than Vue 2 does. Keep one.`,
  'same-key': (name: string): string => `Two parts of this data object would both be \`${name}\` on Vue 3. Join them.`,
  'other-meaning': (name: string): string =>
    `\`${name}\` means something else as an attribute of its own. Rename it, or write it as Vue 3 takes it.`,
  'undeclared-prop': (name: string): string =>
    `Nothing here declares the prop \`${name}\`, so Vue 2 drops it and Vue 3 would make it an attribute. Remove it.`,
  'value-decides': (name: string): string =>
    `On Vue 2, \`${name}\` is a listener if its value is a function. If it is one, write it as \`onEvent\`.`,
  'false-attribute': (name: string): string =>
    `Vue 2 removes \`${name}\` when it is false, and Vue 3 writes "false". Give \`undefined\` to remove it.`,
  'list-handler': (): string => 'Modifiers need one function on Vue 3. Call these from one.',
  'component-model': (): string =>
    'On Vue 3, `v-model` binds `modelValue` and `update:modelValue`, and no longer `value` and `input`. Change the component to those.',
  'model-modifiers': (): string =>
    'On Vue 3, the modifiers of a named `v-model` are a prop. Declare it, or convert the value yourself.',
  'directive-list': (): string =>
    'Vue 3 reads a list as a value, an argument and modifiers. Put it in another list, or in a variable.',
  slot: (): string =>
    'This `slot` is not written directly in its component with a stated name. Move it to `v-slots` there.',
  'slot-twice': (name: string): string =>
    `The slot \`${name}\` is filled in several ways. Write one function for it in \`v-slots\`.`,
  'slot-items': (): string =>
    'On Vue 3, a slot is a function whose result has a fragment for each list, and a comment for each empty value. Call it, and flatten that.',
  'slot-content': (): string => 'Vue 3 takes a function for each slot. Write `() =>` before this.',
  'late-children': (name: string): string =>
    `Vue 3 evaluates a component's children later, when \`${name}\` may have changed. Copy it to a \`const\` first.`,
  'suspended-children': (): string =>
    "Vue 3 evaluates a component's children in a function, which cannot `await` or `yield`. Put the value in a variable first.",
  'functional-arrow': (): string =>
    'On Vue 3, a function takes `(props, { attrs, slots, emit })` in place of the context. Change its parameters.',
  'free-h': (): string => "Nothing injects `h` on Vue 3. Import it from 'vue' and give it flat props, or write JSX.",
  'slot-as-root': (): string =>
    'On Vue 3, a list of one vnode is a fragment, which gets no class and has no element. Return its first item.',
  'tag-as-name': (): string =>
    'On Vue 3, a string in a variable names an element. Pass it through `resolveDynamicComponent`.',
  'transition-classes': (): string =>
    'Vue 3 names the first class of a transition `-enter-from` and `-leave-from`, and no longer `-enter` and `-leave`. Rename them in the CSS, and import the component from Vue.',
  'hewn-only': (what: string): string =>
    `${what} works on Vue 3 with Hewn, but not with the official plugin. Keep it, or write plain JSX.`,
}

type Reasons = typeof REASONS

/** Thrown where a part of an attribute cannot be rewritten, so that the whole attribute stays. */
export class Refusal<Reason extends keyof Reasons = keyof Reasons> extends Error {
  constructor(
    readonly node: t.Node,
    readonly reason: Reason,
    ...details: Parameters<Reasons[Reason]>
  ) {
    super((REASONS[reason] as (...details: unknown[]) => string)(...details))
  }
}

/** Thrown when code is not rewritten, and a compiler warning already says why. */
export class Reported extends Error {}
