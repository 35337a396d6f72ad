// Jest's resolver. The source imports `./a.js` and means `./a.ts`, as TypeScript asks.
const { existsSync } = require('node:fs')
const path = require('node:path')
const { isSource } = require('./source.cjs')

module.exports = (request, options) => {
  if (/^\..*\.js$/.test(request)) {
    const source = path.resolve(options.basedir, request.replace(/js$/, 'ts'))
    if (isSource(source) && existsSync(source)) return source
  }
  return options.defaultResolver(request, options)
}
