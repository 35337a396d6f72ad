// Gives code for Node the built-ins that the oldest Node lacks, from core-js-pure. Rolldown lowers only syntax.
import { createRequire } from 'node:module'
import babel from '@babel/core'

const require = createRequire(import.meta.url)

/** The `engines` of the packages say the same. */
export const OLDEST_NODE = '14.0'

/** Node has these. core-js would wrap each use to mend a corner, such as pushing to an array whose length is locked. */
const GOOD_ENOUGH = [
  ...['es.array.push', 'es.array.unshift', 'es.array.slice', 'es.array.splice', 'es.regexp.flags'],
  ...['es.json.parse', 'es.json.stringify', 'es.object.freeze', 'es.object.from-entries'],
]

/** Bundled code reads it only to tell where it runs. */
const ONLY_PROBED = ['web.self']

/** The Babel plugin files every `.at()` under this withdrawn proposal, and so skips it unless proposals are on. */
const AT = 'esnext.string.at'

const isWanted = (name) =>
  name === AT || !(name.startsWith('esnext.') || GOOD_ENOUGH.includes(name) || ONLY_PROBED.includes(name))

const POLYFILLS = {
  method: 'usage-pure',
  version: require('core-js-pure/package.json').version,
  proposals: true,
  shouldInjectPolyfill: (name, isMissing) => isMissing && isWanted(name),
}

const PLUGINS = [[require.resolve('babel-plugin-polyfill-corejs3'), POLYFILLS]]
const WITH_PROPOSALS = 'core-js-pure/features/'

function addPolyfills(source, filename) {
  const { code } = babel.transformSync(source, {
    filename,
    babelrc: false,
    configFile: false,
    compact: false,
    targets: { node: OLDEST_NODE },
    sourceType: 'unambiguous',
    parserOpts: { plugins: filename.endsWith('.ts') ? ['typescript'] : [] },
    plugins: PLUGINS,
  })
  // The proposal's `at` is not the standard's.
  return code.includes(WITH_PROPOSALS) ? code.replaceAll(WITH_PROPOSALS, 'core-js-pure/stable/') : source
}

/** By file and source, since several builds bundle the same modules. */
const results = new Map()

export const oldNode = {
  name: 'old-node',
  load: {
    // core-js keeps its state in a global variable, to share it with other copies.
    filter: { id: /core-js-pure[/\\]internals[/\\]shared-store\.js$/ },
    handler: () => 'module.exports = {}',
  },
  transform: {
    filter: { id: { include: /\.[cm]?[jt]s$/, exclude: [/\.d\.[cm]?ts$/, /core-js-pure/] } },
    handler(source, id) {
      const key = `${id}\n${source}`
      if (!results.has(key)) results.set(key, addPolyfills(source, id))
      return results.get(key)
    },
  },
}
