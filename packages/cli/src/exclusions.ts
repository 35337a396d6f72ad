// The arguments that start with `!`.
import { existsSync } from 'node:fs'
import picomatch from 'picomatch'
import { ancestryOf, isInside, pathFrom, realPathOf, splitGlob } from './paths.js'

/** A file may have such a name, and `!(a|b)` is a glob, unless a folder is called `(a|b)`. */
export function isExclusion(argument: string): boolean {
  if (!argument.startsWith('!') || existsSync(argument)) return false
  return !argument.startsWith('!(') || existsSync(argument.slice(1).split('/')[0])
}

function matcherOf(excluded: string): (path: string) => boolean {
  if (existsSync(excluded)) {
    const real = realPathOf(excluded)
    return (path) => path === real
  }
  const { folder, pattern } = splitGlob(excluded)
  const matches = picomatch(pattern, { dot: true, nonegate: true, posix: true })
  const real = realPathOf(folder)
  // `**` at the start stands for any folder that was named, outside the working directory too.
  if (excluded.startsWith('**'))
    return (path) => !isInside(path, real) && matches(pathFrom(real, path).replace(/^(\.\.\/)+/, ''))
  return (path) => path !== real && isInside(real, path) && matches(pathFrom(real, path))
}

/** The files that a path or a glob leaves out: by their own name, a folder's, or those that a link leads to. */
export function excludedBy(excluded: string, files: readonly string[]): string[] {
  const matches = matcherOf(excluded)
  return files.filter((file) => [...ancestryOf(file), ...ancestryOf(realPathOf(file))].some(matches))
}
