// The code around Vue 2 JSX that does not carry over to Vue 3.
import type * as t from '@babel/types'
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
import type { Gap, Idiom, SlotsMention } from './idiom.js'
import type { LegacyScript } from './read-script.js'
import { isOnlyTested } from './slots.js'
import type { Survey } from '../../analyze/index.js'
import type { Details, Report } from '../../diagnostics.js'

type Advice = Details<'vue2-only'>

const FOR_H = 'the `h` that Vue 3 exports, with flat props; or JSX'

const undeclared = (event: string, all: readonly string[]): Advice => [
  `Emitting \`${event}\` without declaring it`,
  `\`emits: [${all.map((one) => `'${one}'`).join(', ')}]\`, or its listener also runs when the root fires that event`,
]

const MODEL: Advice = ['The option `model`', 'the prop `modelValue` and the event `update:modelValue`']

const GAPS: Record<Gap['kind'], (name: string) => Advice> = {
  'instance-member': (name) => [`\`${name}\``, REMOVED_MEMBERS[name]],
  'private-api': (name) => [`\`${name}\``, REMOVED_INTERNALS[name]],
  'vnode-member': (name) => [`A vnode's \`${name}\``, REMOVED_VNODE_MEMBERS[name]],
  'context-member': (name) => [`\`${name}\` in the context of \`setup\``, REMOVED_CONTEXT_MEMBERS[name]],
  'global-api': (name) => [`\`Vue.${name}\``, REMOVED_GLOBALS[name]],
  'new-vue': () => ['`new Vue`', '`createApp`, or use an emitter library for a bus'],
  export: (name) => [`Vue's \`${name}\``, REMOVED_EXPORTS[name]],
  'composition-plugin': () => ['`@vue/composition-api`', "`'vue'`"],
  option: (name) => [`The option \`${name}\``, REMOVED_OPTIONS[name] ?? `\`${RENAMED_HOOKS[name]}\``],
  'directive-hook': (name) => [`A directive's \`${name}\``, `\`${RENAMED_DIRECTIVE_HOOKS[name]}\``],
  'inherit-attrs': () => [
    'Keeping `class`, `style` and native listeners on the root under `inheritAttrs: false`',
    '`class={this.$attrs.class}` and the same for `style` on the root, and take them out of the other attributes',
  ],
  'attrs-passed-on': () => [
    'Passing on `$attrs` with no `class`, `style` or listeners in it',
    '`inheritAttrs: false`, and pick what each element gets',
  ],
  'async-component': () => ['A function as an async component', '`defineAsyncComponent(() => import(…))`'],
  'default-with-this': () => ["`this` in a prop's default", '`default(props)`, or call `inject` there'],
  'undeclared-emit': (name) => undeclared(name, [name]),
  'model-decorator': () => MODEL,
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
    'Emitting an event that is not declared',
    "the option `emits`, or the listener of an event such as `click` runs for the DOM's event too",
  ],
  'imported-h': () => [
    "Calling the imported `h` with a data object, or with a component's name,",
    'flat props and `resolveComponent(name)`, or JSX',
  ],
  'copied-create-element': () => ['`$createElement`', FOR_H],
}

const SLOT_ADVICE: Record<SlotsMention['name'], Advice> = {
  $slots: ['Reading vnodes from `$slots`', '`this.$slots.name?.()` where each is used'],
  $scopedSlots: ['`$scopedSlots`', '`this.$slots`'],
}

/** Whether the mention would mean something else on Vue 3 as it is. */
const isVue2Mention = ({ name, reads, escapes }: SlotsMention): boolean =>
  name === '$scopedSlots' || escapes || reads.some((read) => read.wantsContent && !isOnlyTested(read))

/** `vue2Syntax` can stand in for a copy only as far as it can follow it. */
const isOutOfSight = (mention: SlotsMention): boolean =>
  isVue2Mention(mention) && (!mention.isDirect || (mention.name === '$slots' && mention.escapes))

export function reportGaps(gaps: readonly Gap[], report: Report): void {
  for (const { kind, node, name = '' } of gaps) report(node, 'vue2-only', ...GAPS[kind](name))
}

function adviceOn(idiom: Idiom): Advice | undefined {
  switch (idiom.kind) {
    case 'slots':
      return isVue2Mention(idiom) ? SLOT_ADVICE[idiom.name] : undefined
    case 'create-element':
      return ['`$createElement`', FOR_H]
    case 'render-parameter':
      return ['The `h` that `render` is given', FOR_H]
    case 'functional-options':
      return ['`functional: true`', 'a function `(props, { attrs, slots, emit })`']
    case 'emits':
      return idiom.heardTwice && undeclared(idiom.heardTwice.event, idiom.events)
    case 'model-option':
      return MODEL
    case 'slot-as-root':
      // The slot is reported itself.
      return undefined
  }
}

function placeOf(idiom: Idiom): t.Node {
  if (idiom.kind === 'emits') return idiom.heardTwice?.node ?? idiom.options
  return idiom.kind === 'functional-options' ? idiom.flag : idiom.node
}

/** For code in which nothing stands in for the idiom. */
export function reportIdiom(idiom: Idiom, report: Report): void {
  const advice = adviceOn(idiom)
  if (advice) report(placeOf(idiom), 'vue2-only', ...advice)
}

/** For a file that is compiled with `vue2Syntax`. */
export function checkLegacyScript({ idioms, gaps }: LegacyScript, report: Report): void {
  reportGaps(gaps, report)
  for (const idiom of idioms) if (idiom.kind === 'slots' && isOutOfSight(idiom)) reportIdiom(idiom, report)
}

/** For a file that holds no JSX, and so is left as it is. */
export function checkUncompiledScript({ idioms, gaps }: LegacyScript, report: Report): void {
  reportGaps(gaps, report)
  for (const idiom of idioms) reportIdiom(idiom, report)
}

/** As a tag on Vue 3, a function is given the props. */
export function checkViews({ views }: Survey, report: Report): void {
  for (const { fn } of views.filter(({ readsContext }) => readsContext))
    report(fn, 'vue2-only', "A plain function that takes Vue 2's context", 'a capitalised arrow that is never called')
}
