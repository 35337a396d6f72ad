// How Hewn differs from `@vue/babel-plugin-jsx`: what that did, what Hewn does, and how to keep the old meaning.
import type { FileContext, JsxContext } from '../comparison.js'
import { SHARED_MESSAGES } from '../shared/messages.js'

const HIDDEN = { setter: "the model's setter", listener: 'this listener' }

type Hidden = keyof typeof HIDDEN

export const MESSAGES = {
  ...SHARED_MESSAGES,

  'child-assigned-later': (name: string): string =>
    `The slot showed the last value of \`${name}\`, and now shows the one that it has here. To keep that, write \`{() => ${name}}\`.`,
  'wraps-itself': (name: string): string =>
    `These children read \`${name}\` after it was assigned, so the component rendered itself without end. They now get the old \`${name}\`.`,
  'suspended-child': (): string =>
    "`await` or `yield` among a component's children gave invalid code. The children are now evaluated where they stand.",
  'child-beside-slots': (): string => 'Beside `v-slots`, this child was shown as text. It now adds its slots.',
  'slots-unpacked': (tag: string): string =>
    `These slots showed nothing, or text such as "[object Object]", in ${tag}. The default slot is now shown.`,
  'slots-on-element': (): string =>
    '`v-slots` was ignored on an element. Its default slot is now the content. To keep that, remove it.',
  'named-slot': (name: string): string =>
    `The argument of \`v-slots\` was ignored, so a lone function was the default slot. It is now the slot \`${name}\`. To keep that, remove the argument.`,
  'slots-twice': (): string =>
    'This `v-slots` replaced the one before it, and now adds to it. To keep that, remove the earlier one.',
  'empty-fragment': (): string =>
    'An empty fragment had no list of children, and threw when it was moved or rendered on a server. It now shows nothing.',

  'renamed-built-in': (name: string): string =>
    `Under another name, Vue's \`${name}\` got its children as a slot. It now gets them as a list, evaluated in place.`,
  'own-built-in-name': (name: string, before: string): string =>
    `Your component \`${name}\` ${before}, because of its name. It now gets slots, as any component does.`,
  'unimported-built-in': (name: string): string =>
    `<${name}> was not resolved unless the app registered it. It now falls back on Vue's own.`,
  'mathml-tag': (name: string): string =>
    `<${name}> was looked up as a component, and is now a MathML element. For a component, put it in a variable.`,
  'svg-variable': (name: string): string =>
    `<${name}> was an SVG element, and is now the variable \`${name}\`. To keep that, rename the variable.`,

  'lone-spread': (before: string): string =>
    `Vue was given this very object, and ${before}. It now gets a copy at each render.`,
  'repeated-attribute': (name: string): string =>
    `Two \`${name}\` attributes made a list of both. Only the first now counts. To keep that, write one with a list.`,
  'attribute-space': (): string =>
    'A tab or an encoded line break in this string became a space, and is now kept. To keep that, write a space.',
  'listeners-order': (): string =>
    'These listeners ran before those of the attributes ahead of them, and now run in their place. To keep that, move the object first.',
  'listeners-replaced': (): string =>
    'These listeners ran beside the others for the same event. With `mergeProps` off, the later now replaces the earlier. To keep both, write a list.',
  'vue2-spelling': (what: string): string =>
    `${what} had no special meaning. With \`vue2Syntax\` it is read as on Vue 2. To keep that, turn the option off for this file.`,

  'model-event': (name: string, asProp: Hidden, asEvent: Hidden): string =>
    `\`${name}\` and v-model spelt one listener in two ways, so ${HIDDEN[asProp]} was hidden${
      asProp === asEvent ? '' : ` if the component takes it as a prop, and ${HIDDEN[asEvent]} if it emits`
    }. Both now run.`,
  'model-modifiers-prop': (before: string): string =>
    `The modifiers were passed as \`${before}\`, and are now \`modelModifiers\`, which Vue applies. Declare that prop.`,
  'model-argument-ignored': (): string =>
    'With an argument, v-model on a form control threw at each input. The argument is now ignored, and the model is assigned.',
  'model-off': (): string =>
    'This was v-model. With `vModel` off, it is a custom directive named `model`. To keep that, turn the option on.',
  'modifiers-value': (): string =>
    'Modifiers that were no list of strings were dropped, or taken for the argument. They are now read. To keep that, remove them.',
  'modifiers-joined': (name: string): string =>
    `The modifier \`${name}\` in the name was dropped beside the array form, and now counts. To keep that, remove it.`,
  'array-value': (): string =>
    'This array was read as a value, an argument and modifiers. It is now the value, whole. To keep that, write out each item, with no cast.',
  'directive-no-value': (written: string): string =>
    `With no value, the argument and modifiers of \`${written}\` each moved one place forward. They now stay in place, and the value is \`undefined\`.`,
  'directive-variable': (written: string, variable: string): string =>
    `\`${written}\` was the registered directive, and is now the variable \`${variable}\`. To keep that, rename the variable.`,
  'dashed-argument': (written: string, now: string): string =>
    `\`${written}\` was a custom directive, and now means \`${now}\`. To keep that, put the directive in a variable of its name in camel case.`,
  'text-object': (): string =>
    '`v-text` showed this object as `String()` does. It now shows it as a template does, as JSON or as the value of a ref. To keep that, write `String(value)`.',

  'optimize-stale': (name: string): string =>
    `Under \`optimize\`, \`${name}\` was left stale when one branch was patched into this other one. It is now updated.`,
  'optimize-slot': (): string =>
    "Under `optimize`, this slot gave the component a bare vnode, on which a template's <slot> crashed. It now gives a list.",
}

export type Context = JsxContext<typeof MESSAGES>
export type ScriptContext = FileContext<typeof MESSAGES>
