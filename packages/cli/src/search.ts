// The files in a folder that match a glob, and that the project does not ignore.
import { lstatSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import picomatch from 'picomatch'
import { isIgnoredByGit, isRepository, listWithGit } from './git.js'
import { isIgnored, rulesIn, type Rules } from './ignore-rules.js'
import { ancestryOf, isInside, pathFrom, realPathOf } from './paths.js'

/** Whether a file or a folder is passed over, whatever the project ignores. */
type Skip = (path: string) => boolean

function askGit(folder: string, skip: Skip): string[] | undefined {
  return listWithGit(folder)?.flatMap((entry) => {
    const path = resolve(folder, entry)
    if (path === folder || skip(path)) return []
    const stats = lstatSync(path, { throwIfNoEntry: false })
    if (stats?.isFile()) return path
    return stats?.isDirectory() && isRepository(path) ? listRepository(path, skip) : []
  })
}

const listRepository = (root: string, skip: Skip): string[] => askGit(root, skip) ?? walk(root, [], skip)

function walk(folder: string, outer: Rules, skip: Skip): string[] {
  const rules = rulesIn(folder, outer)
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (skip(path) || isIgnored(rules, path, entry.isDirectory())) return []
    if (!entry.isDirectory()) return entry.isFile() ? path : []
    return isRepository(path) ? listRepository(path, skip) : walk(path, rules, skip)
  })
}

/** The rules from `root` down to the folder. There are none if they ignore the folder itself. */
function rulesAbove(folder: string, root: string): Rules {
  let rules: Rules = []
  const between = ancestryOf(folder)
    .slice(1)
    .filter((around) => isInside(root, around))
  for (const around of between.reverse()) {
    if (isIgnored(rules, around, true)) return []
    rules = rulesIn(around, rules)
  }
  return isIgnored(rules, folder, true) ? [] : rules
}

/** A folder that is asked for by name is read though the project ignores it, and only the rules in it count. */
function list(folder: string, skip: Skip): string[] {
  const root = ancestryOf(folder).find(isRepository)
  if (root && root !== folder && isIgnoredByGit(folder)) return walk(folder, [], skip)
  return (root && askGit(folder, skip)) || walk(folder, rulesAbove(folder, root ?? realPathOf('.')), skip)
}

function skipFor(folder: string, pattern: string): Skip {
  const hasDotName = /(^|[/{(,|])\./.test(pattern)
  const depth = pattern.includes('**') ? Infinity : pattern.split('/').length
  const isSkipped = (name: string): boolean =>
    name === 'node_modules' || name === '.git' || (name.startsWith('.') && !hasDotName)
  return (path) => {
    const names = pathFrom(folder, path).split('/')
    return names.length > depth || names.some(isSkipped)
  }
}

export function search(folder: string, pattern: string): string[] {
  const matches = picomatch(pattern, { nonegate: true, posix: true })
  const real = realPathOf(folder)
  return list(real, skipFor(real, pattern))
    .map((file) => pathFrom(real, file))
    .filter((path) => matches(path))
    .map((path) => join(folder, path))
}
