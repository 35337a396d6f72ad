// From the paths that were given to the files that they stand for.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import picomatch from 'picomatch'
import { excludedBy, isExclusion } from './exclusions.js'
import { isFolder, pathFrom, realPathOf, splitGlob } from './paths.js'
import { search } from './search.js'
import { WrongCall } from './wrong-call.js'

const SOURCE = /\.([cm]?[jt]s|[jt]sx|vue)$/
const DECLARATIONS = /\.d\.[cm]?ts$/

export const isSource = (file: string): boolean => SOURCE.test(file) && !DECLARATIONS.test(file)

function expand(path: string): string[] {
  if (isFolder(path)) return search(path, '**/*')
  // A name such as `[id].tsx` is no glob if the file is there.
  if (existsSync(path)) return [path]
  const { folder, pattern } = splitGlob(path)
  // The part before the first wildcard must be there. A misspelt `/hmoe/**` would otherwise search the whole disk.
  const { base } = picomatch.scan(pattern, { unescape: true, nonegate: true })
  return pattern && existsSync(join(folder, base)) ? search(folder, pattern) : []
}

function sourcesIn(path: string): string[] {
  try {
    const found = expand(path).filter(isSource)
    if (found.length === 0) throw new WrongCall(`\`${path}\` matches no JavaScript, TypeScript or .vue file.`)
    return found
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException
    throw syscall ? new WrongCall(`\`${path}\` cannot be searched: ${message}.`) : error
  }
}

/**
 * Each file once, as a path from the working directory. An exclusion holds wherever it stands among the paths.
 * `checksExclusions` refuses one that matches nothing, for a command that would change the files that it was meant for.
 */
export function findFiles(paths: readonly string[], { checksExclusions = false } = {}): string[] {
  const named = paths.filter((path) => !isExclusion(path))
  const found = (named.length > 0 ? named : ['.']).flatMap(sourcesIn)
  const byTarget = new Map(found.map((file) => [realPathOf(file), pathFrom('.', file)]))
  for (const exclusion of paths.filter(isExclusion)) {
    const path = exclusion.slice(1)
    if (!path) throw new WrongCall("`!` needs a path, with no space between, as in '!src/legacy'.")
    const excluded = excludedBy(path, found)
    if (checksExclusions && excluded.length === 0 && !existsSync(path))
      throw new WrongCall(`\`${exclusion}\` leaves out no file. Write its path from the working directory.`)
    for (const file of excluded) byTarget.delete(realPathOf(file))
  }
  if (byTarget.size === 0) throw new WrongCall('The paths that start with `!` leave no file to read.')
  return [...byTarget.values()].sort()
}
