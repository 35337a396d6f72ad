// Finds the name by which a project can import the package that this file is bundled into.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve, sep } from 'node:path'

interface Manifest {
  name?: string
  version?: string
  dependencies?: object
  devDependencies?: object
  optionalDependencies?: object
}

/** An override puts the preset under this name, though the project does not list it. */
const INCUMBENT = '@vue/babel-preset-jsx'

const MODULES = `${sep}node_modules${sep}`

const withSlashes = (path: string): string => path.split(sep).join('/')

const upFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))]

function manifestIn(folder: string): Manifest | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest
  } catch {
    return undefined
  }
}

/** What a bundler would find. Node also looks in `NODE_PATH`, where pnpm's commands put every package. */
function findPackage(name: string, project: string): Manifest | undefined {
  if (process.versions.pnp) return findInPlugAndPlay(name, project)
  for (const folder of upFrom(project)) {
    const manifest = manifestIn(join(folder, 'node_modules', name))
    if (manifest) return manifest
  }
  return undefined
}

function findInPlugAndPlay(name: string, project: string): Manifest | undefined {
  try {
    return manifestIn(dirname(createRequire(join(project, 'package.json')).resolve(`${name}/package.json`)))
  } catch {
    return undefined
  }
}

function listedNames(project: string): string[] {
  return upFrom(project)
    .map(manifestIn)
    .flatMap((one) => Object.keys({ ...one?.dependencies, ...one?.devDependencies, ...one?.optionalDependencies }))
}

/**
 * The package's `runtime`, as the project of this config can import it: under any name that it is installed as, or by
 * its path if it is nested out of reach. Gives nothing for a package that is not installed, as in a checkout.
 */
export function installedRuntime(configFolder: string): string | undefined {
  // The bundle is in `dist`.
  const ownFolder = dirname(__dirname)
  const own = manifestIn(ownFolder)
  if (!own?.name) return undefined
  const folderName = ownFolder.includes(MODULES) ? withSlashes(ownFolder.split(MODULES).at(-1) ?? '') : undefined
  const likelyNames = [own.name, ...(folderName ? [folderName] : []), INCUMBENT]

  // A shared config is in a package of its own, which may reach what the project cannot.
  const projects = [resolve(configFolder)].filter((folder) => !folder.includes(MODULES)).concat(process.cwd())
  for (const project of projects) {
    const isOwn = (name: string): boolean => {
      const found = findPackage(name, project)
      return found?.name === own.name && found?.version === own.version
    }
    const name = likelyNames.find(isOwn) ?? listedNames(project).find(isOwn)
    if (name) return `${name}/runtime`
  }
  return folderName && withSlashes(join(ownFolder, 'runtime'))
}
