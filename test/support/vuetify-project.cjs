// Vuetify's TSX as a TypeScript project. What it imports comes from the declarations that were published with it.
const { mkdirSync, writeFileSync } = require('node:fs')
const path = require('node:path')
const { inModules, vuetifySources } = require('./libraries.cjs')
const { VUE3 } = require('./tsc.cjs')

const LIB = inModules('vuetify/lib')

/** `folder` must be inside the project. */
function writeVuetify(folder) {
  const files = [...vuetifySources()].map(([published, source]) => {
    const file = path.join(folder, path.relative(LIB, published)).replace(/\.js$/, '.tsx')
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, source)
    return file
  })
  const paths = { ...VUE3.paths, '@/*': [`${LIB}/*`] }
  return { files, options: { ...VUE3, paths, rootDirs: [folder, LIB], skipLibCheck: true } }
}

module.exports = { writeVuetify }
