import { copyFileSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { manifestOf, root } from '../workspace.mjs'
import { sourcesOf } from './platform-names.mjs'
import { write } from './write.mjs'

const INSTALLED_PACKAGE = /^.*node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/

/** The notices of each package so far, since several builds write to one package. */
const noticesByFolder = new Map()

function noticeOf(dependency) {
  const { name, license } = manifestOf(dependency)
  const file = readdirSync(dependency).find((file) => /^licen[cs]e/i.test(file))
  return `== ${name} ==\n\n${file ? readFileSync(join(dependency, file), 'utf8') : license}\n`
}

/** Gives a package the project's licence, and those of the dependencies that its chunks contain. */
export function writeLicences(folder, chunks) {
  if (folder !== root) copyFileSync(join(root, 'LICENSE'), join(folder, 'LICENSE'))
  const moduleIds = chunks.flatMap((chunk) => chunk.moduleIds ?? [])
  const dependencies = new Set(moduleIds.flatMap((id) => id.match(INSTALLED_PACKAGE)?.[0] ?? sourcesOf(id)))
  const notices = new Set([...(noticesByFolder.get(folder) ?? []), ...[...dependencies].map(noticeOf)])
  noticesByFolder.set(folder, notices)
  if (notices.size > 0) write(join(folder, 'dist/THIRD-PARTY-LICENSES.txt'), [...notices].sort().join(''))
}
