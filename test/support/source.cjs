// Makes CommonJS of a file in `packages/*/src`, so that a test needs no build. It is also Jest's transformer.
const { execFileSync } = require('node:child_process')
const { createHash } = require('node:crypto')
const { readFileSync } = require('node:fs')
const path = require('node:path')
const { pathToFileURL } = require('node:url')

const root = path.resolve(__dirname, '../..')

const isSource = (file) => /^packages[/\\][^/\\]+[/\\]src[/\\]/.test(path.relative(root, file))

const SWC = {
  swcrc: false,
  module: { type: 'commonjs' },
  jsc: { target: 'es2022', parser: { syntax: 'typescript' } },
}

/** As in the build, a package whose one export is its default is that function. */
const CALLABLE = `
if (Object.keys(exports).join() === 'default') module.exports = Object.assign(exports.default, { default: exports.default })`

/** As in the build, `platform.mjs` is run, and its lists take its place. */
function listsOf(file) {
  const script = 'import(process.argv[1]).then((lists) => console.log(JSON.stringify(lists)))'
  return execFileSync(process.execPath, ['-e', script, pathToFileURL(file).href], { encoding: 'utf8' })
}

function compileSource(source, filename) {
  if (path.basename(filename) === 'platform.mjs') return { code: `module.exports = ${listsOf(filename)}` }
  const { code, map } = require('@swc/core').transformSync(source, { ...SWC, filename, sourceMaps: true })
  return { code: filename.endsWith(path.join('src', 'index.ts')) ? code + CALLABLE : code, map }
}

const compiled = new Map()

function commonJsOf(file) {
  if (!compiled.has(file)) compiled.set(file, compileSource(readFileSync(file, 'utf8'), file).code)
  return compiled.get(file)
}

let toolsDigest

/** The lock file stands for the version of SWC, and for the packages that the lists come from. */
function getCacheKey(source, filename, { instrument }) {
  const digest = (...parts) => parts.reduce((hash, part) => hash.update(part), createHash('sha1')).digest('hex')
  toolsDigest ??= digest(readFileSync(__filename), readFileSync(path.join(root, 'package-lock.json')))
  return digest(toolsDigest, filename, String(instrument), source)
}

module.exports = { commonJsOf, getCacheKey, isSource, process: compileSource }
