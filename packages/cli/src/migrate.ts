// `hewn migrate`
import { isUtf8 } from 'node:buffer'
import { migrate as migrateSource, type Migrated } from '@hewn/migrate/rewrite/index'
import type { Settings } from '@hewn/compiler-core/options'
import { explainOverflow } from '@hewn/compiler/overflow'
import { findFiles } from './files.js'
import { readOptions, settingsByFile } from './options.js'
import { print } from './output.js'
import { patchOf } from './patch.js'
import { counted, jsonReporter, textReporter, type Reporter } from './reporter.js'
import { fileError, run, type Outcome, type RunArguments } from './run.js'
import { save } from './save.js'
import { gather, scriptsIn, type Script } from './scripts.js'

interface Arguments extends RunArguments {
  readonly write?: true
}

const BYTE_ORDER_MARK = /^\uFEFF/

interface MigratedFile {
  readonly before: Outcome
  readonly after: Outcome
  readonly rewritten: number
}

function migrateScript({ text, language }: Script, settings: Settings): Migrated {
  try {
    return migrateSource(text, language, settings)
  } catch (error) {
    const findings = [explainOverflow(error, text, language)]
    return { code: text, rewritten: 0, findings, findingsInCode: findings }
  }
}

function migrateFile(file: string, text: string, settings: Settings): MigratedFile {
  const found = scriptsIn(file, text)
  const results = found.scripts.map((script) => migrateScript(script, settings))
  const code = found.scripts.reduceRight(
    (whole, { offset, text: old }, index) =>
      whole.slice(0, offset) + results[index].code + whole.slice(offset + old.length),
    text,
  )
  const foundInCode = code === text ? found : scriptsIn(file, code)
  return {
    before: {
      text,
      findings: gather(
        found,
        results.map(({ findings }) => findings),
      ),
    },
    after: {
      text: code,
      findings: gather(
        foundInCode,
        results.map(({ findingsInCode }) => findingsInCode),
      ),
    },
    rewritten: results.reduce((sum, { rewritten }) => sum + rewritten, 0),
  }
}

export function migrate(paths: string[], { options, write, format, maxWarnings }: Arguments): void {
  const settingsOf = settingsByFile(readOptions(options))
  const patches: string[] = []
  const done = { places: 0, files: 0 }

  function visit(file: string, bytes: Buffer): Outcome {
    const written = bytes.toString()
    const mark = BYTE_ORDER_MARK.exec(written)?.[0] ?? ''
    const { before, after, rewritten } = migrateFile(file, written.slice(mark.length), settingsOf(file))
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
  const files = findFiles(paths, { checksExclusions: true })
  run({ files, reporter: format === 'json' ? jsonReporter() : forPerson, maxWarnings, visit })
}
