// The examples in messages are written for `render`, with `this`.

/** The one member in the examples that is a function. In `setup`, each other is a ref. */
const METHOD = 'handle'

/** `this.name` becomes `name.value`, and `this.handle` becomes `handle`. */
export const withoutThis = (example: string): string =>
  example.replace(/this\.(\w+)/g, (_, name: string) => (name === METHOD ? name : `${name}.value`))
