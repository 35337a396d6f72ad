// The package that a file is a part of.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ancestryOf, isInside, realPathOf } from './paths.js'

export interface Package {
  readonly root: string
  readonly name?: string
  /** Other projects import it. */
  readonly isPublished: boolean
}

function readPackage(root: string): Package {
  try {
    const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as Record<string, string | undefined>
    const hasEntry = ['main', 'module', 'exports'].some((key) => manifest[key])
    return { root, ...(manifest.name && { name: manifest.name }), isPublished: hasEntry && !manifest.private }
  } catch {
    return { root, isPublished: false }
  }
}

/** With no `package.json` above it, a file belongs to the working directory, or else to its own folder. */
export function packagesByFile(): (file: string) => Package {
  const cwd = realPathOf('.')
  const byFolder = new Map<string, Package>()
  return (file) => {
    const folder = dirname(file)
    if (!byFolder.has(folder)) {
      const root = ancestryOf(folder).find((one) => existsSync(join(one, 'package.json')))
      byFolder.set(folder, readPackage(root ?? (isInside(cwd, folder) ? cwd : folder)))
    }
    return byFolder.get(folder) as Package
  }
}
