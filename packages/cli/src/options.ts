// The compiler's options, from the arguments and from the project around each file.
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { withInstalledVue } from '@hewn/compiler-core/project/installed-vue'
import { resolveOptions, withPresetDefaults, type Options, type Settings } from '@hewn/compiler-core/options'
import { WrongCall } from './wrong-call.js'

function load(given: string): unknown {
  if (given.trimStart().startsWith('{')) return JSON.parse(given)
  const exported = createRequire(__filename)(resolve(given)) as { default?: unknown } | undefined
  return exported?.default ?? exported
}

/** `given` is the value of `--options`. */
export function readOptions(given = '{}'): Options {
  try {
    const options = load(given)
    if (!options || typeof options !== 'object' || Array.isArray(options)) throw new Error('It must give an object.')
    resolveOptions(options)
    return options
  } catch (error) {
    throw new WrongCall(`--options: ${(error as Error).message.split('\n')[0]}`)
  }
}

/** Gives the settings for a file. The packages of a monorepo may each have their own Vue. */
export function settingsByFile(options: Options): (file: string) => Settings {
  const byFolder = new Map<string, Settings>()
  return (file) => {
    const folder = dirname(resolve(file))
    const settings = byFolder.get(folder) ?? resolveOptions(withPresetDefaults(withInstalledVue(options, folder)))
    byFolder.set(folder, settings)
    return settings
  }
}
