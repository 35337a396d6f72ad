// Where the packages are, and what their manifests say.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = join(fileURLToPath(import.meta.url), '../..')
export const folderOf = (name) => join(root, 'packages', name)
export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** The modules that a package exports as both ESM and CommonJS, as paths below `dist/esm` with no ending. */
export const dualEntries = (folder) =>
  Object.values(manifestOf(folder).exports)
    .filter((target) => target.import)
    .map((target) => target.import.default.slice('./dist/esm/'.length, -'.js'.length))
