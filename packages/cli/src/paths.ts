// Paths and globs, as they are given to the command.
import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'

/** With `/` on every system. */
export const pathFrom = (folder: string, path: string): string => relative(folder, path).split(sep).join('/')

export const isInside = (folder: string, path: string): boolean =>
  !isAbsolute(relative(folder, path)) && pathFrom(folder, path).split('/')[0] !== '..'

/** The path itself, and then each folder around it. */
export function ancestryOf(path: string): string[] {
  const all = [resolve(path)]
  while (dirname(all[all.length - 1]) !== all[all.length - 1]) all.push(dirname(all[all.length - 1]))
  return all
}

/** Past any symbolic link, and in the disk's own upper and lower case. */
export const realPathOf = (path: string): string => realpathSync.native(path)

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory()

/** The last folder in a glob that is there, and the rest from it. So a real `[id]` or `(admin)` is taken as written. */
export function splitGlob(glob: string): { folder: string; pattern: string } {
  const folder = ancestryOf(glob).find(isFolder) ?? '.'
  return { folder, pattern: pathFrom(folder, glob) }
}
