const Vue = require('vue')
const { createRenderer } = require('vue-server-renderer')

const built = require(process.argv[2] ?? './dist/App.js')
createRenderer()
  .renderToString(new Vue(built.default ?? built))
  .then(console.log)
