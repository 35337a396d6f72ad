// How Hewn differs from `@vue/babel-preset-jsx`: what that did, what Hewn does, and how to keep the old meaning.
import type { FileContext, JsxContext } from '../comparison.js'
import { SHARED_MESSAGES } from '../shared/messages.js'

const moved =
  (advice: string) =>
  (written: string, before: string, now: string): string =>
    `\`${written}\` was ${before}, and is now ${now}. ${advice}`

export const MESSAGES = {
  ...SHARED_MESSAGES,

  'prefix-name': moved('To keep that, put a dash after the prefix and the value in braces.'),
  'model-attribute': moved('For v-model data, give the object a `value` and a `callback`.'),
  'root-key': moved('To keep that, write the key alone, in lower case.'),
  'name-suffix': moved('To keep that, remove the suffix.'),
  'leading-capitals': moved('To keep that, start the name in lower case.'),
  'dom-property': moved('Write `domProps` or `attrs` before the name to choose.'),
  'attribute-place': moved('To keep that, write the key in a spread of vnode data.'),
  'directives-attribute': (): string =>
    '`directives` was an attribute of the element, and is now its list of directives. To keep that, write `attrsDirectives`.',
  'attribute-string': (what: string, before: string): string =>
    `${what} in this string ${before}. It is now read as JSX defines. For a JavaScript string, put it in braces.`,

  'model-prefix': (written: string, name: string): string =>
    `\`${written}\` was v-model, and is now the custom directive \`${name}\`. To keep that, write \`vModel\`.`,
  'model-sync': (written: string, name: string): string =>
    `\`${written}\` was a custom directive named \`model\`, and never assigned. It now binds \`${name}\` both ways.`,

  'object-slots': (): string =>
    "This object was the component's child, and is now its slots. To keep it a child, put it in a variable.",
  'function-child': (before: string): string => `This function ${before}. It is now added as the default slot.`,

  'stays-function': (): string =>
    'This arrow was made a functional component, and now stays a function. For a component, write `{ functional: true, render }`.',
  'becomes-component': (): string =>
    'This arrow stayed a function, and is now made a functional component. To keep it, write it with `function`.',
  'own-h': (): string =>
    "The JSX here used the `h` of the code around it. It now uses its own component's, which decides refs, local components and scoped CSS. To keep that, make the vnodes outside and return them here.",
  'outer-h': (): string =>
    'This `h` was the injected `createElement`, and is now your variable from further out. To keep that, write `this.$createElement`.',
  'other-h': (): string =>
    "This JSX called your variable `h`, which is not `createElement`. It now uses the component's.",
  'global-h': (): string =>
    'This JSX used a global `h`, or threw without one. It now uses the component that is rendering, and throws if none is. To keep a global, write `const h = window.h`.',
  'injected-h': (reason: string): string => `The \`h\` that was injected here failed, because ${reason}. It now works.`,

  'spread-changed': (change: string): string => `This object was changed: ${change}. It is now left as it is.`,
  'spread-merged': (key: string): string =>
    `This \`${key}\` replaced the one before it, and now merges with it by key. To keep that, remove the earlier one.`,
  'style-string': (): string =>
    'A style string was lost when it was merged with another style, and now applies. To keep that, remove it.',
  'missing-listener': (event: string): string =>
    `Where this "${event}" listener is missing, it was kept beside the earlier one and threw. It is now skipped.`,
  'listener-wrapped': (): string =>
    'An entry of `$listeners` was passed on as the same function, and is now wrapped. That matters only to code that compares it or reads its `fns`.',
  'listeners-merged': (): string =>
    'Of two listeners for one event here, the later replaced the earlier. With `mergeListeners` both run. To keep that, remove the earlier one.',
  'flat-spread': (what: string): string =>
    `Vue ignored ${what} in this spread. With \`flatSpread\` it is sorted like an attribute. To keep that, leave it out.`,

  'needs-this': (written: string, method: string): string =>
    `\`${written}\` called \`this.${method}\`, and threw because \`this\` is no component here. It now works.`,
  'model-value-kept': (name: string): string =>
    `v-model removed \`${name}\` from the element. It now stays, so a form submits it and a selector sees it.`,
  'model-value-read': (): string =>
    'v-model read only an attribute spelt `value`, and so stored `null`. It now stores this value.',
  'model-blur': (): string =>
    "With `trim` or `number`, a blur rendered the component again. It now only resets the field's text. To keep that, call `this.$forceUpdate()` in `onBlur`.",
  'model-listener': (event: string): string =>
    `This spread's "${event}" listener replaced that of v-model, which then never assigned. Both now run.`,
  'handler-arguments': (): string =>
    'Behind modifiers, this handler got only the first argument of the event. It now gets all. To keep that, write `(event) => handler(event)`.',
  'handler-missing': (): string =>
    'Behind modifiers, a handler that was missing, or was a list, threw. A missing one is now skipped, and a list is run.',
  'listener-repeated': (written: string): string =>
    `This \`${written}\` replaced the earlier listener with the same options. Both now run. To keep that, remove the earlier one.`,
  'native-kept': (option: string): string =>
    `\`native\` was lost beside \`${option}\`, and now holds. To keep listening to the component itself, remove it.`,
  'key-ignored': (key: string, event: string): string =>
    `The key modifier \`${key}\` blocked the handler when "${event}" brought no keyboard event. It is now ignored there, and the handler runs.`,
}

export type Context = JsxContext<typeof MESSAGES>
export type ScriptContext = FileContext<typeof MESSAGES>
