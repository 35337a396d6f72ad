const PREFIX = '\0page:'
const VUE = 'module.exports = globalThis.Vue || {}'

const SOURCES = new Map([
  ['vue', VUE],
  ['vue3', VUE],
  ['@babel/types', 'module.exports = globalThis.Babel.packages.types'],
  // No optional package can be found from a page, which the compiler reports as it would in Node.
  ['node:module', 'export const createRequire = () => ({ resolve() { throw new Error() } })'],
  // Only the search for an installed package uses these, and the page's preset names its runtime itself.
  ['node:fs', 'module.exports = {}'],
  ['node:path', 'module.exports = {}'],
])

/** What the script-tag build takes from the page's other scripts, and what it has in place of Node's modules. */
export const pageModules = {
  name: 'page-modules',
  resolveId: (id) => (SOURCES.has(id) ? PREFIX + id : null),
  load: (id) => (id.startsWith(PREFIX) ? SOURCES.get(id.slice(PREFIX.length)) : null),
}
