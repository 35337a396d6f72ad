// What git ignores depends on its index and its settings as well as on `.gitignore`, so git is asked.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'

/** Git sets these for a hook. They would make every folder the root of that hook's repository. */
const OF_HOOK = { GIT_DIR: undefined, GIT_COMMON_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined }

// `core.fsmonitor` names a program, which reading a project must not run.
const git = (folder: string, ...args: string[]): SpawnSyncReturns<string> =>
  spawnSync('git', ['-C', folder, '-c', 'core.fsmonitor=', ...args], {
    env: { ...process.env, ...OF_HOOK },
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  })

export const isRepository = (folder: string): boolean => existsSync(join(folder, '.git'))

/** Whether a rule ignores this folder, which is below the root of its repository, or one around it. */
export const isIgnoredByGit = (folder: string): boolean =>
  git(folder, 'check-ignore', '--quiet', '--no-index', folder).status === 0

/**
 * What is tracked or not ignored, from the folder. A submodule or another repository is one entry, and a tracked
 * file may have been deleted. Gives nothing if git is missing or refuses.
 */
export function listWithGit(folder: string): string[] | undefined {
  const { status, stdout, error } = git(folder, 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  if (status === 0) return stdout.split('\0').filter(Boolean)
  const reason = error ? 'git cannot be run' : 'git has failed'
  console.error(`warning: Only .gitignore decides what is skipped in ${folder}, since ${reason}.`)
  return undefined
}
