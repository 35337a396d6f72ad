// `@babel/types` takes about 90 ms to load, and `transform()` needs one table and two small functions of it.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const NAME = '@babel/types'
const ID = '\0node-tables'

const alone = (name) => JSON.stringify(require.resolve(`${NAME}/lib/validators/${name}.js`))

const source = () => `
  export const VISITOR_KEYS = ${JSON.stringify(require(NAME).VISITOR_KEYS)}
  export const isReferenced = require(${alone('isReferenced')}).default
  export const isValidIdentifier = require(${alone('isValidIdentifier')}).default
  // Only the Babel plugin copies nodes, and then Babel is loaded already.
  export const cloneNode = (node) => require('${NAME}').cloneNode(node)`

/** An import of any other name fails the build. Declarations go on naming the real package. */
export const nodeTables = {
  name: 'node-tables',
  resolveId: {
    order: 'pre',
    handler: (id, importer) => (id === NAME && /(?<!\.d)\.ts$/.test(importer) ? ID : null),
  },
  load: (id) => (id === ID ? source() : null),
}
