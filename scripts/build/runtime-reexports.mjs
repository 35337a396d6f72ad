import { join } from 'node:path'
import { dualEntries } from '../workspace.mjs'
import { write } from './write.mjs'

/** Under a strict layout, compiled code can import only from the package that its project lists. */
export function writeRuntimeReexports(folder) {
  for (const name of dualEntries(folder)) {
    const source = `@hewn/vue-jsx/${name.replace('/index', '')}`
    for (const file of [`esm/${name}.js`, `esm/${name}.d.ts`, `cjs/${name}.d.ts`]) {
      write(join(folder, 'dist', file), `export * from '${source}'\n`)
    }
    write(join(folder, `dist/cjs/${name}.js`), `module.exports = require('${source}')\n`)
  }
}
