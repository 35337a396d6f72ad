import { join, posix } from 'node:path'
import { dualEntries, manifestOf } from '../workspace.mjs'
import { write } from './write.mjs'

// A bundler reads `sideEffects` from the nearest manifest, so each of these repeats it.
const writeManifest = (folder, fields) =>
  write(join(folder, 'package.json'), `${JSON.stringify({ ...fields, sideEffects: false }, null, 2)}\n`)

/** Marks `dist/esm` as ESM, and gives each subpath a folder: webpack 4, Jest 27 and TypeScript's `node` ignore `exports`. */
export function writeStubManifests(folder) {
  if (dualEntries(folder).length > 0) writeManifest(join(folder, 'dist/esm'), { type: 'module' })
  for (const [subpath, target] of Object.entries(manifestOf(folder).exports)) {
    if (subpath === '.' || typeof target === 'string') continue
    const commonJs = target.require ?? target
    writeManifest(join(folder, subpath), {
      main: posix.relative(subpath, commonJs.default),
      module: target.import && posix.relative(subpath, target.import.default),
      types: posix.relative(subpath, commonJs.types),
    })
  }
}
