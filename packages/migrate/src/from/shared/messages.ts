// The differences that both plugins have.
import type { JsxContext } from '../comparison.js'

export const SHARED_MESSAGES = {
  'built-in-directive': (written: string): string =>
    `\`${written}\` was a custom directive, and is now built in. If you registered one of that name, rename it.`,
  'listener-modifiers': (written: string, event: string): string =>
    `\`${written}\` had no modifiers: its suffix was a part of the name, or was lost. It now listens for "${event}", and the modifiers act.`,
  'directive-name': (written: string, before: string, now: string): string =>
    `\`${written}\` was the directive \`${before}\`, and is now \`${now}\`. Register it under the new name.`,
  'argument-after-modifier': (written: string): string =>
    `In \`${written}\`, a modifier before the colon ran together with its neighbour. The name, the modifier and the argument are now read apart.`,
  'dynamic-component': (): string =>
    '<component is> was a tag named "component" with an attribute `is`. It now renders what `is` holds.',
  'element-is': (): string =>
    '`is` on this element was only an attribute. As in a template, a component that it names now takes the place of the element.',
  'new-element': (name: string): string =>
    `<${name}> was your variable \`${name}\`. The file has another use for that, so the tag is now the HTML element. For a component, give the variable a capital.`,
  'global-tag': (name: string): string =>
    `<${name}> was JavaScript's global \`${name}\`, and is now the component that is registered under that name.`,
  'namespaced-tag': (name: string): string =>
    `<${name}> did not compile. It is now the element or the registered component of that name.`,
  'new-syntax': (what: string): string => `${what} did not compile, and now does.`,
  'model-bound-type': (): string =>
    'v-model took this input for a text field whatever its `type` held. It now follows the type, as a checkbox or a radio needs.',
  'model-direct': (): string =>
    'The modifier `direct` did nothing. v-model now updates during IME composition too. Remove it to wait as before.',
}

export type SharedContext = JsxContext<typeof SHARED_MESSAGES>
