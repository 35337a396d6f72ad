// Usage: node convert.cjs <package> <source>. Each converter works with only one version of its peers.
const Module = require('node:module')
const { toolFor } = require('./tsc.cjs')

const [name, source] = process.argv.slice(2)
const isUncouth = name.includes('uncouth')
const load = Module._load

Module._load = (request, parent, ...rest) => {
  if (!parent?.filename?.includes(name.split('/')[1])) return load(request, parent, ...rest)
  if (isUncouth && /^(typescript|prettier)/.test(request)) return require(toolFor(4, request))
  if (request === 'typescript') return require('@ts-morph/bootstrap').ts
  return load(request === 'vue/compiler-sfc' ? 'vue3/compiler-sfc' : request, parent, ...rest)
}

Promise.resolve(isUncouth ? require(name).convert(source, {}) : require(name).convertScript(source)).then(console.log)
