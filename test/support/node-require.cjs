// Node's own `require`, which loads an ES module where Jest's cannot.
const { runInThisContext } = require('node:vm')

module.exports = runInThisContext("process.getBuiltinModule('node:module')").createRequire(__filename)
