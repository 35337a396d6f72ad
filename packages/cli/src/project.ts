// The project around the files that are to be rewritten.
import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import type { Settings } from '@hewn/compiler-core/options'
import type { SourceFile } from '@hewn/migrate/project/files'
import { Project } from '@hewn/migrate/project/index'
import { isSource } from './files.js'
import { packagesByFile } from './packages.js'
import { realPathOf } from './paths.js'
import { Progress } from './progress.js'
import { Imports } from './resolver.js'
import { scriptsIn, withOptions } from './scripts.js'
import { search } from './search.js'

/** What is built from the source, and would only repeat it. */
const OUTPUT = /(^|[/\\])(dist|coverage|vendor)[/\\]|\.min\.js$/

/** A file that cannot be read is reported if it is to be rewritten. Otherwise it only shows nothing. */
function read(file: string): SourceFile {
  try {
    return isSource(file)
      ? scriptsIn(file, withOptions(file, new TextDecoder().decode(readFileSync(file))))
      : { scripts: [] }
  } catch {
    return { scripts: [] }
  }
}

function othersIn(root: string): string[] {
  try {
    return search(root, '**/*').filter((file) => isSource(file) && !OUTPUT.test(relative(root, file)))
  } catch {
    return []
  }
}

export function openProject(files: readonly string[], settingsOf: (file: string) => Settings): Project {
  const rewritten = new Set(files.map(realPathOf))
  const packageOf = packagesByFile()
  const imports = new Imports()
  const roots = new Set([...rewritten].map((file) => packageOf(file).root))
  const all = new Set([...rewritten, ...[...roots].flatMap(othersIn)])
  const progress = new Progress('Reading', all.size)
  const project = new Project({
    *list() {
      for (const file of all) {
        progress.advance()
        yield file
      }
    },
    read,
    resolve: (request, importer) => imports.resolve(request, importer, packageOf(importer)),
    settingsOf,
    isRewritten: (file) => rewritten.has(file),
    isPublished: (file) => packageOf(file).isPublished,
  })
  progress.clear()
  return project
}
