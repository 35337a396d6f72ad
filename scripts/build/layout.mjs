import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync, appendFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = join(dirname(fileURLToPath(import.meta.url)), '../..')
export const folderOf = (name) => join(root, 'packages', name)
export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

export function write(file, text) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}

/** The modules that a package exports as both ESM and CommonJS, as paths below `dist/esm` with no ending. */
export const dualEntries = (folder) =>
  Object.values(manifestOf(folder).exports).flatMap((target) => target.import?.default.match(/esm\/(.+)\.js/)[1] ?? [])

/** Records the licences of the dependencies that a bundle contains. */
export function creditBundled(folder, metafile) {
  const notices = join(folder, 'dist/THIRD-PARTY-LICENSES.txt')
  const packages = Object.keys(metafile.inputs).flatMap(
    (file) => file.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  )
  for (const path of new Set(packages)) {
    const heading = `== ${manifestOf(join(root, path)).name} ==`
    const licence = readdirSync(join(root, path)).find((file) => /^licen[cs]e/i.test(file))
    if (!licence || (existsSync(notices) && readFileSync(notices, 'utf8').includes(heading))) continue
    mkdirSync(dirname(notices), { recursive: true })
    appendFileSync(notices, `${heading}\n\n${readFileSync(join(root, path, licence), 'utf8')}\n`)
  }
}

export function finishPackage(folder) {
  if (folder !== root) copyFileSync(join(root, 'LICENSE'), join(folder, 'LICENSE'))
  // A bundler reads `sideEffects` from the nearest manifest.
  write(join(folder, 'dist/esm/package.json'), '{ "type": "module", "sideEffects": false }\n')
  // webpack 4, Jest 27 and TypeScript's `node` resolution ignore `exports`, and look for a folder.
  for (const [subpath, target] of Object.entries(manifestOf(folder).exports)) {
    if (subpath === '.' || typeof target === 'string') continue
    const from = (file) => file && relative(join(folder, subpath), join(folder, file)).replaceAll('\\', '/')
    const { types, default: main } = target.require ?? target
    const stub = { main: from(main), module: from(target.import?.default), types: from(types), sideEffects: false }
    write(join(folder, subpath, 'package.json'), `${JSON.stringify(stub, null, 2)}\n`)
  }
}
