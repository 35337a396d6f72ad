// From the paths that were given to the files that they stand for.
import { realpathSync, statSync } from 'node:fs'
import { isAbsolute, join, relative, resolve, sep } from 'node:path'
import globParent from 'glob-parent'
import { convertPathToPattern, globbySync, isGitIgnoredSync } from 'globby'
import { WrongCall } from './wrong-call.js'

const SOURCE = /\.([cm]?[jt]s|[jt]sx|vue)$/
const DECLARATIONS = /\.d\.[cm]?ts$/
const ALL = '**/*'
const SEARCH = { ignore: ['**/node_modules/**'], followSymbolicLinks: false, absolute: true }

const isSource = (file: string): boolean => SOURCE.test(file) && !DECLARATIONS.test(file)

function isInside(folder: string): boolean {
  const path = relative('.', folder)
  return !isAbsolute(path) && path.split(sep)[0] !== '..'
}

/** A folder that is asked for by name is read, though the project ignores it. */
function isIgnored(folder: string): boolean {
  if (resolve(folder).split(sep).includes('node_modules')) return true
  if (relative('.', folder) === '') return false
  return isGitIgnoredSync({ cwd: isInside(folder) ? '.' : folder, ignore: SEARCH.ignore })(resolve(folder) + sep)
}

function search(folder: string, pattern: string): string[] {
  if (isIgnored(folder)) return globbySync(pattern, { ...SEARCH, cwd: folder, ignoreFiles: '**/.gitignore' })
  if (!isInside(folder)) return globbySync(pattern, { ...SEARCH, cwd: folder, gitignore: true })
  // From here, so that a `.gitignore` above the folder counts where there is no repository too.
  const path = relative('.', folder)
  return globbySync(path ? `${convertPathToPattern(path)}/${pattern}` : pattern, { ...SEARCH, gitignore: true })
}

function expand(path: string): string[] {
  // A name such as `[id].tsx` is no glob if the file is there.
  const stats = statSync(path, { throwIfNoEntry: false })
  if (stats) return stats.isDirectory() ? search(path, ALL) : [path]
  const folder = globParent(path)
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return []
  return search(folder, relative(folder, join(path)).split(sep).join('/'))
}

/** Each file once, as a path from the working directory. */
export function findFiles(paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => {
    const found = expand(path).filter(isSource)
    if (found.length === 0) throw new WrongCall(`\`${path}\` matches no JavaScript, TypeScript or .vue file.`)
    return found
  })
  const byTarget = new Map(files.map((file) => [realpathSync(file), relative('.', file).split(sep).join('/')]))
  return [...byTarget.values()].sort()
}
