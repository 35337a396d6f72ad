// The examples in messages are written for `render`. Where there is no `this`, they are written as in `setup`.
import type { Surroundings } from '../analyze/index.js'
import type { Jsx } from '../syntax/nodes.js'
import { contains } from '../syntax/walk.js'

/** The one member in the examples that is a function. In `setup`, each other is a ref. */
const METHOD = 'handle'

const asInSetup = (example: string): string =>
  example.replace(/this\.(\w+)/g, (_, name: string) => (name === METHOD ? name : `${name}.value`))

export function fitExample(example: string, jsx: Jsx, { self }: Surroundings): string {
  const hasThis = self === 'unknown' ? contains(jsx, ({ type }) => type === 'ThisExpression') : self === 'object'
  return hasThis ? example : asInSetup(example)
}
