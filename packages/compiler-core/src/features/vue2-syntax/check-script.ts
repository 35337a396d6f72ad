// The code around Vue 2 JSX that does not carry over to Vue 3.
import {
  REMOVED_CONTEXT_MEMBERS,
  REMOVED_EXPORTS,
  REMOVED_GLOBALS,
  REMOVED_INTERNALS,
  REMOVED_MEMBERS,
  REMOVED_OPTIONS,
  REMOVED_VNODE_MEMBERS,
  RENAMED_DIRECTIVE_HOOKS,
  RENAMED_HOOKS,
} from '@hewn/language'
import type { Gap, SlotsMention } from './idiom.js'
import type { LegacyScript } from './read-script.js'
import { isOnlyTested } from './slots.js'
import type { Survey } from '../../analyze/index.js'
import type { Details, Report } from '../../diagnostics.js'

type Advice = Details<'vue2-only'>

const FOR_H = 'the `h` that Vue 3 exports, with flat props; or JSX'

const GAPS: Record<Gap['kind'], (name: string) => Advice> = {
  'instance-member': (name) => [`\`${name}\``, REMOVED_MEMBERS[name]],
  'private-api': (name) => [`\`${name}\``, REMOVED_INTERNALS[name]],
  'vnode-member': (name) => [`A vnode's \`${name}\``, REMOVED_VNODE_MEMBERS[name]],
  'vnode-children': () => ["Changing a vnode's `children`", 'the children first, and then the element around them'],
  'shared-slot': () => [
    'Changing or comparing the vnodes of a slot that is read more than once',
    'one read into a `const`, and that in place of the others, since each read makes new vnodes',
  ],
  'binding-expression': () => ["A binding's `expression`", 'code that needs only its `value`'],
  'context-member': (name) => [`\`${name}\` in the context of \`setup\``, REMOVED_CONTEXT_MEMBERS[name]],
  'global-api': (name) => [`\`Vue.${name}\``, REMOVED_GLOBALS[name]],
  'new-vue': () => ['`new Vue`', '`createApp(options).mount(element)`, or use an emitter library for a bus'],
  export: (name) => [`Vue's \`${name}\``, REMOVED_EXPORTS[name]],
  'composition-plugin': () => ['`@vue/composition-api`', "`'vue'`"],
  option: (name) => [`The option \`${name}\``, REMOVED_OPTIONS[name] ?? `\`${RENAMED_HOOKS[name]}\``],
  'directive-hook': (name) => [`A directive's \`${name}\``, `\`${RENAMED_DIRECTIVE_HOOKS[name]}\``],
  'inherit-attrs': () => [
    'Keeping `class`, `style` and native listeners on the root under `inheritAttrs: false`',
    '`class={this.$attrs.class} style={this.$attrs.style}` on the root, and `{ ...this.$attrs, class: null, style: null }` elsewhere',
  ],
  'attrs-passed-on': () => [
    'Passing on `$attrs` with no `class`, `style` or listeners in it',
    '`inheritAttrs: false`, `{...this.$attrs}` on the root, and only the attributes that it needs on any other element',
  ],
  'async-component': () => ['A function as an async component', '`defineAsyncComponent(() => import(…))`'],
  'default-with-this': () => ["`this` in a prop's default", '`default(props)`, or call `inject` there'],
  'undeclared-emit': (events) => [
    'Emitting an event of the DOM without declaring it',
    `\`emits: ${events}\` and any other events of the component, or the listener also runs when the root fires that event`,
  ],
  'model-decorator': () => ['`@Model`', 'the prop `modelValue` and the event `update:modelValue`'],
  'functional-in-parts': () => ['`functional: true` apart from its `render`', 'both in one object, or a function'],
  'ref-elsewhere': () => [
    'A named ref that is made outside its own render',
    'a function, such as `(el) => (this.field = el)`',
  ],
  'component-elsewhere': () => [
    'The name of a local component in a function that another component calls',
    'its variable',
  ],
  'unnamed-emit': () => [
    'Emitting an event whose name is not stated',
    "every event of the component in `emits`, or the listener of one such as `click` runs for the DOM's event too",
  ],
  'imported-h': () => [
    "Calling the imported `h` with a data object, or with a component's name,",
    'flat props and `resolveComponent(name)`, or JSX',
  ],
  'copied-create-element': () => ['`$createElement`', FOR_H],
}

const SLOT_ADVICE: Record<SlotsMention['name'], Advice> = {
  $slots: ['Reading vnodes from `$slots`', 'a read of each slot by its name, as `this.$slots.name`'],
  $scopedSlots: ['`$scopedSlots`', 'a call of each slot by its name, as `this.$slots.name?.(props)`'],
}

/** Whether the mention would mean something else on Vue 3 as it is. */
const isVue2Mention = ({ name, reads, escapes }: SlotsMention): boolean =>
  name === '$scopedSlots' || escapes || reads.some((read) => read.wantsContent && !isOnlyTested(read))

/** `vue2Syntax` can stand in for a copy only as far as it can follow it. */
const isOutOfSight = (mention: SlotsMention): boolean =>
  isVue2Mention(mention) && (!mention.isDirect || (mention.name === '$slots' && mention.escapes))

export function reportGaps(gaps: readonly Gap[], report: Report): void {
  for (const { kind, node, name = '', repeats } of gaps) {
    const [what, instead] = GAPS[kind](name)
    report(node, 'vue2-only', repeats ? `${what}, here and ${repeats} more in this function,` : what, instead)
  }
}

export function checkLegacyScript({ idioms, gaps }: LegacyScript, report: Report): void {
  reportGaps(gaps, report)
  for (const idiom of idioms)
    if (idiom.kind === 'slots' && isOutOfSight(idiom)) report(idiom.node, 'vue2-only', ...SLOT_ADVICE[idiom.name])
}

/** As a tag on Vue 3, a function is given the props. */
export function checkViews({ views }: Survey, report: Report): void {
  for (const { fn } of views.filter(({ readsContext }) => readsContext))
    report(fn, 'vue2-only', "A plain function that takes Vue 2's context", 'a capitalised arrow that is never called')
}
