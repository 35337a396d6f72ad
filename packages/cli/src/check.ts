// `hewn check`
import { PLUGINS, type Plugin } from '@hewn/migrate/from/index'
import type { Options } from '@hewn/compiler-core/options'
import { inspect } from '@hewn/migrate/inspect'
import { findFiles } from './files.js'
import { readOptions, settingsByFile } from './options.js'
import { jsonReporter, textReporter } from './reporter.js'
import { run, type Outcome, type RunArguments } from './run.js'
import { gather, scriptsIn } from './scripts.js'
import { WrongCall } from './wrong-call.js'

interface Arguments extends RunArguments {
  readonly from?: Plugin
  readonly to?: 'vue3'
  readonly vue?: '2' | '3'
  readonly vue2Syntax?: true
}

function optionsOf({ options: given, from, to, vue, vue2Syntax }: Arguments): Options {
  const options = { ...readOptions(given) }
  if (vue) options.vue = Number(vue) as 2 | 3
  // Source that is on its way to Vue 3 is Vue 2's, whichever is installed.
  if (vue2Syntax || to) options.vue2Syntax = true
  if (!from) return options
  const version = PLUGINS[from]
  if (options.vue && options.vue !== version)
    throw new WrongCall(`${from} is for Vue ${version}, not Vue ${options.vue}.`)
  if (to && version === 3) throw new WrongCall(`${from} is for Vue 3 already. Leave out --to.`)
  return { ...options, vue: version }
}

export function check(paths: string[], given: Arguments): void {
  const { from, to, format, maxWarnings } = given
  const settingsOf = settingsByFile(optionsOf(given))

  function visit(file: string, bytes: Buffer): Outcome {
    const text = new TextDecoder().decode(bytes)
    const found = scriptsIn(file, text)
    const inspection = { settings: settingsOf(file), file, from, to }
    const ofScripts = found.scripts.map((script) => inspect(script.text, script.language, inspection))
    return { text, findings: gather(found, ofScripts) }
  }

  const reporter = format === 'json' ? jsonReporter() : textReporter(process.stdout)
  run({ files: findFiles(paths), reporter, maxWarnings, visit })
}
