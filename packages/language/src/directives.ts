/** How one of the language's own directives may be written. */
export interface DirectiveForm {
  /** An example of the value that it needs. Without one, it takes no value. */
  example?: string
  /** That value may be in quotes. */
  takesText?: boolean
  /** It may have an `:argument`. With one, `argumentModifiers` holds in place of `modifiers`. */
  argumentModifiers?: 'any' | string[]
  modifiers?: 'any' | string[]
  /** It sets this DOM property, in place of the element's children. */
  content?: string
  /** It is a template's, and JSX says the same in JavaScript. */
  isTemplateOnly?: boolean
  /** It decides whether code runs, which no runtime can. */
  needsCompiler?: boolean
}

const FORMS = {
  if: { example: 'this.ready', needsCompiler: true },
  'else-if': { example: 'this.ready', needsCompiler: true },
  else: { needsCompiler: true },
  once: { needsCompiler: true },
  memo: { example: '[this.id]', needsCompiler: true },
  html: { example: 'this.content', takesText: true, content: 'innerHTML' },
  text: { example: 'this.content', takesText: true, content: 'textContent' },
  slots: { example: '{ default: () => <b /> }', argumentModifiers: [] },
  bind: { example: 'this.attributes', argumentModifiers: ['camel'] },
  on: { example: '{ click: this.handle }', modifiers: ['native'], argumentModifiers: 'any' },
  model: { example: 'this.name', modifiers: 'any', argumentModifiers: 'any' },
  models: { example: '[[this.name]]', modifiers: 'any', argumentModifiers: 'any' },
  for: { isTemplateOnly: true, needsCompiler: true },
  slot: { isTemplateOnly: true, needsCompiler: true },
} satisfies Record<string, DirectiveForm>

export type KnownDirective = keyof typeof FORMS

/** Any directive that is not listed here is the user's own, or Vue's `show`. */
export const DIRECTIVES: Record<KnownDirective, DirectiveForm> = FORMS

export const MODEL_MODIFIERS = ['trim', 'number', 'lazy', 'direct']

export const isKnownDirective = (name: string): name is KnownDirective =>
  Object.prototype.hasOwnProperty.call(DIRECTIVES, name)
