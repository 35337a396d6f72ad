// Why a piece of code is not rewritten, and what to write instead.
import type * as t from '@babel/types'

export const REASONS = {
  spread: (): string =>
    'What this spread holds is out of sight. If it is Vue 2 data, with groups such as `attrs` or `on`, make its keys flat.',
  'typed-data': (): string =>
    'This data object has a type, which may name its groups. Remove the type, and run this again.',
  'unnamed-events': (): string =>
    'These listeners have no stated events, so they may meet the others here. Join them with `toHandlers` and `mergeProps`.',
  'unsafe-file': (): string =>
    'The rewritten code would not parse, so the whole script stays. Move the comments out of its data objects.',
  'shared-data': (): string => 'This data object is also used as something else than a spread. Make its keys flat.',
  'unnamed-key': (): string => 'This part of the data object may hold any of its groups. Make its keys flat.',
  'ignored-key': (key: string): string =>
    `Vue 2 ignores \`${key}\` here, and Vue 3 would pass it on. Remove it, or make it an attribute.`,
  'data-key': (key: string): string => `Vue 3 has no \`${key}\` in a data object. Write it as JSX does.`,
  'content-and-children': (name: string): string =>
    `Vue 2 drops the children of an element that has \`${name}\`. Remove one or the other.`,
  'marked-events': (): string =>
    'These listeners have marks such as `!` or `~`. Write `onClickCapture` or `onClickOnce`.',
  'two-values': (name: string): string =>
    `\`${name}\` is given twice, and Vue 3 may keep another value than Vue 2 does. Keep one.`,
  'same-key': (name: string): string => `Two parts of this data object would both be \`${name}\` on Vue 3. Join them.`,
  'other-meaning': (name: string): string =>
    `\`${name}\` means something else as an attribute of its own. Rename it, or write it as Vue 3 takes it.`,
  'undeclared-prop': (name: string): string =>
    `No declaration of the prop \`${name}\` is in sight. If there is none, Vue 2 drops it and Vue 3 makes it an attribute, so remove it. Otherwise keep it.`,
  'flag-attribute': (name: string): string =>
    `Vue 3 sets \`${name}\` as a property here. To set only the attribute, write \`'^${name}': on ? '' : undefined\` among the flat props.`,
  'attribute-elsewhere': (name: string): string =>
    `Vue 3 sets \`${name}\` as a property here. Spread the object in place of this group, with that key renamed to \`'^${name}'\`.`,
  'watched-keys': (path: string): string =>
    `On Vue 2, this watcher also runs when \`$set\` or \`$delete\` changes the keys of \`${path}\`. Give it \`deep: 1\`, with which it also runs when the value of a key changes.`,
  'template-emits': (events: string): string =>
    `This template emits ${events}, and Vue 3 gives the listeners of an undeclared event to the root too. Declare that with \`defineEmits\`, or in \`emits\`.`,
  'value-decides': (name: string): string =>
    `On Vue 2, \`${name}\` is a listener if its value is a function. If it is one, write it as \`onEvent\`.`,
  'false-attribute': (name: string): string =>
    `Vue 2 removes \`${name}\` when it is false, and Vue 3 writes "false". Give \`undefined\` to remove it.`,
  'list-handler': (): string => 'Modifiers need one function on Vue 3. Call these from one.',
  'model-modifiers': (): string =>
    'On Vue 3, the modifiers of a named `v-model` are a prop. Declare it, or convert the value yourself.',
  'directive-list': (): string =>
    'Vue 3 reads a list as a value, an argument and modifiers. Put it in another list, or in a variable.',
  slot: (): string =>
    'This `slot` is not written directly in its component with a stated name. Move it to `v-slots` there.',
  'slot-twice': (name: string): string =>
    `The slot \`${name}\` is filled in several ways. Write one function for it in \`v-slots\`.`,
  'slot-content': (): string => 'Vue 3 takes a function for each slot. Write `() =>` before this.',
  'late-children': (name: string): string =>
    `Vue 3 evaluates a component's children later, when \`${name}\` may have changed. Copy it to a \`const\` first.`,
  'suspended-children': (): string =>
    "Vue 3 evaluates a component's children in a function, which cannot `await` or `yield`. Put the value in a variable first.",
  'slot-as-root': (): string =>
    'On Vue 3, a list of one vnode is a fragment, which gets no class and has no element. Return its first item.',
  'tag-as-name': (): string =>
    'On Vue 3, a string in a variable names an element. Pass it through `resolveDynamicComponent`.',
  'transition-classes': (): string =>
    'Vue 3 names the first class of a transition `-enter-from` and `-leave-from`, and no longer `-enter` and `-leave`. Rename them in the CSS, and import the component from Vue.',
  'component-model': (): string =>
    'This component is out of sight. On Vue 3, `v-model` binds `modelValue` and `update:modelValue`. If it still has `value` and `input`, write `value={x} onInput={(value) => (x = value)}`.',
  'template-model': (prop: string, event: string): string =>
    `On Vue 3, \`v-model\` binds \`modelValue\`, which this component does not have. Write \`:${prop}="x" @${event}="x = $event"\`.`,
  'published-model': (prop: string, event: string): string =>
    `On Vue 3, \`v-model\` in other projects binds \`modelValue\`. Rename the prop \`${prop}\` to that and the event \`${event}\` to \`update:modelValue\`, here and wherever they are given, and remove any option \`model\`.`,
  'slot-by-name': (): string =>
    'On Vue 3, each slot is a function. Read each one where it is used, as `this.$slots.name`, and run this again.',
  'scoped-slot-by-name': (): string =>
    'On Vue 3, `$slots` has the scoped slots too. Call this one where it is used, as `this.$slots.name?.(props)`.',
  'scoped-or-plain': (name: string): string =>
    `Vue 3 cannot tell a scoped slot \`${name}\` from a plain one. Write one call for both, \`this.$slots.${name}?.(props)\`, and test \`this.$slots.${name}\` only beside that.`,
  'children-with-effect': (): string =>
    "Vue 3 evaluates a component's children later, and maybe more than once, and this changes something. Do that first, and put the result in a `const`.",
  'functional-options': (): string =>
    'On Vue 3, a functional component is a function `(props, { attrs, slots })`, with its `props` and `inheritAttrs: false` set on it. Write it so.',
  'functional-context': (): string =>
    'On Vue 3, a functional component takes `(props, { attrs, slots })`, and this use of its context has no counterpart. Write it with those, and set `inheritAttrs = false` on it.',
  'given-h': (): string => "Vue 3 does not pass `h`. Import it from 'vue'.",
  listeners: (): string => 'Vue 3 has no `$listeners`. Read it as `this.$listeners`, and run this again.',
  'listeners-on-root': (): string =>
    'This component passes its listeners on, and Vue 3 gives them to its root too. List all their events in `emits`.',
  'root-attrs': (): string =>
    'With `inheritAttrs: false`, Vue 3 no longer gives the root its `class` and `style`. Bind them there, from `$attrs.class` and `$attrs.style`, and leave them out wherever else `$attrs` goes.',
  'more-emits': (events: string): string => `This component also emits ${events}. Add that to \`emits\`.`,
  'unnamed-event': (): string =>
    'This component emits an event whose name is not stated. Add each name that it can have to `emits`.',
  'unseen-mixin': (): string => 'A part of this component is out of sight. Add each event that it emits to `emits`.',
  parent: (): string =>
    'This component reads `$parent`, which on Vue 3 is the transition or the `keep-alive` around it. Give it what it needs with `provide` and `inject`.',
  'as-constructor': (): string =>
    'On Vue 3, a component is no constructor. Mount it with `createApp(component, props)`, or extend it with the option `extends`.',
  'hewn-only': (what: string): string =>
    `${what} works on Vue 3 with Hewn, but not with the official plugin. Keep it, or write plain JSX.`,
}

type Reasons = typeof REASONS

/** Thrown where a part of an attribute cannot be rewritten, so that the whole attribute stays. */
export class Refusal<Reason extends keyof Reasons = keyof Reasons> extends Error {
  readonly details: readonly unknown[]

  constructor(
    readonly node: t.Node,
    readonly reason: Reason,
    ...details: Parameters<Reasons[Reason]>
  ) {
    super((REASONS[reason] as (...details: unknown[]) => string)(...details))
    this.details = details
  }
}

/** Thrown when code is not rewritten, and a compiler warning already says why. */
export class Reported extends Error {}
