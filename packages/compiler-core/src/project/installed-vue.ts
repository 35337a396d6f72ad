import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Options } from '../options.js'

/** The version of Vue as seen from the config's folder, else from the working directory. */
function installedVue(dirname: string): string | undefined {
  for (const folder of [dirname, process.cwd()]) {
    try {
      const manifest = createRequire(join(folder, 'package.json')).resolve('vue/package.json')
      return (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version
    } catch {
      // A library may be compiled with no Vue installed.
    }
  }
  return undefined
}

export const hasVapor = (folder: string): boolean => /^3\.([6-9]|\d\d)/.test(installedVue(folder) ?? '')

/** A project with a custom renderer may have no `vue` at all. */
function installedVersion(version: string | undefined, { source }: { source?: string }): 2 | 3 {
  const isVue3 = version ? version.startsWith('3.') : !!source
  return isVue3 ? 3 : 2
}

/** Settles the options that depend on the project's Vue. */
export function withInstalledVue<Given extends Options>(options: Given, folder: string): Given & { vue: 2 | 3 } {
  const findsApi = options.compositionAPI === true || options.compositionAPI === 'auto'
  const version = findsApi || !options.vue ? installedVue(folder) : undefined
  const wantsPlugin = findsApi && /^2\.[0-6]\./.test(version ?? '')
  const vue = options.vue ?? installedVersion(version, options)
  return { ...options, vue, ...(wantsPlugin && { compositionAPI: 'plugin' }) }
}
