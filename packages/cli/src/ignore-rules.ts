// The rules of `.gitignore` files, for where git cannot be asked.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { pathFrom } from './paths.js'

interface IgnoreFile {
  readonly folder: string
  readonly patterns: Ignore
}

/** The files that count in a folder, the nearest first. */
export type Rules = readonly IgnoreFile[]

const noPatterns = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true })

export function isIgnored(rules: Rules, path: string, isFolder: boolean): boolean {
  const verdicts = rules.map(({ folder, patterns }) => patterns.test(pathFrom(folder, path) + (isFolder ? '/' : '')))
  return !!verdicts.find(({ ignored, unignored }) => ignored || unignored)?.ignored
}

/** A nearer file may bring back a folder that this one ignores. Its other patterns then still count in there. */
function allowing(inner: string, file: IgnoreFile): IgnoreFile {
  const path = `${pathFrom(file.folder, inner)}/`
  if (!file.patterns.ignores(path)) return file
  const exception = `!/${path.replace(/[\\*?[\]]/g, '\\$&')}`
  return { ...file, patterns: noPatterns().add(file.patterns).add(exception) }
}

/** `outer` is the rules of the folder around it. */
export function rulesIn(folder: string, outer: Rules): Rules {
  const file = join(folder, '.gitignore')
  const own = existsSync(file) ? [{ folder, patterns: noPatterns().add(readFileSync(file, 'utf8')) }] : []
  return [...own, ...outer.map((one) => allowing(folder, one))]
}
