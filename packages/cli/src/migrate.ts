// `hewn migrate`
import { isUtf8 } from 'node:buffer'
import type { Finding } from '@hewn/compiler/findings'
import type { Project } from '@hewn/migrate/project/index'
import { migrateScript } from '@hewn/migrate/rewrite/index'
import { checkTemplate } from '@hewn/migrate/rewrite/template'
import { findFiles } from './files.js'
import { readOptions, settingsByFile } from './options.js'
import { print } from './output.js'
import { patchOf } from './patch.js'
import { realPathOf } from './paths.js'
import { openProject } from './project.js'
import { counted, jsonReporter, textReporter, type Reporter } from './reporter.js'
import { fileError, run, type Outcome, type RunArguments } from './run.js'
import { save } from './save.js'
import { gather, scriptsIn, withOptions, type Scripts } from './scripts.js'

interface Arguments extends RunArguments {
  readonly write?: true
}

const BYTE_ORDER_MARK = /^\uFEFF/

interface MigratedFile {
  readonly before: Outcome
  readonly after: Outcome
  readonly rewritten: number
}

function migrateFile(file: string, written: string, project: Project): MigratedFile {
  const text = withOptions(file, written)
  const found = scriptsIn(file, text)
  const path = realPathOf(file)
  const results = found.scripts.map((script, index) => migrateScript(script, project.modules.in(path)[index], project))
  const code = found.scripts.reduceRight(
    (whole, { offset, text: old }, index) =>
      whole.slice(0, offset) + results[index].code + whole.slice(offset + old.length),
    text,
  )
  const foundInCode = code === text ? found : scriptsIn(file, code)
  const findingsIn = (scripts: Scripts, key: 'findings' | 'findingsInCode'): Finding<string>[] => {
    const findings = [...scripts.findings, ...checkTemplate(scripts.template, path, project)]
    return gather(
      { ...scripts, findings },
      results.map((result) => result[key]),
    )
  }
  return {
    before: { text: written, findings: findingsIn(found, 'findings') },
    after: { text: code === text ? written : code, findings: findingsIn(foundInCode, 'findingsInCode') },
    rewritten: results.reduce((sum, { rewritten }) => sum + rewritten, 0),
  }
}

export function migrate(paths: string[], { options, write, format, maxWarnings }: Arguments): void {
  const settingsOf = settingsByFile(readOptions(options))
  const files = findFiles(paths, { checksExclusions: true })
  const project = openProject(files, settingsOf)
  const patches: string[] = []
  const done = { places: 0, files: 0 }

  function visit(file: string, bytes: Buffer): Outcome {
    const written = bytes.toString()
    const mark = BYTE_ORDER_MARK.exec(written)?.[0] ?? ''
    const { before, after, rewritten } = migrateFile(file, written.slice(mark.length), project)
    if (after.text === before.text) return before
    // Any other encoding would be damaged on the way back.
    if (!isUtf8(bytes)) return { text: '', findings: [fileError('unreadable-file', 'it is not UTF-8')] }
    const failure = write && save(file, mark + after.text)
    if (failure) return { text: '', findings: [failure] }
    done.places += rewritten
    done.files++
    if (write) return after
    patches.push(patchOf(file, written, mark + after.text))
    return before
  }

  // The findings go beside the diff, so that the diff alone can be piped.
  const text = textReporter(process.stderr)
  const forPerson: Reporter = {
    add: text.add,
    finish(fileCount) {
      print(process.stdout, patches.join(''))
      text.finish(fileCount)
      const places = `${counted(done.places, 'place')} in ${counted(done.files, 'file')}`
      console.error(write || done.files === 0 ? `Rewrote ${places}.` : `With --write, this rewrites ${places}.`)
    },
  }
  run({ files, reporter: format === 'json' ? jsonReporter() : forPerson, maxWarnings, visit })
}
