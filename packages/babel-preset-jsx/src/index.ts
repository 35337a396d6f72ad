import type { Options } from '@hewn/babel-plugin-transform-vue-jsx'
import { installedRuntime } from '@hewn/babel-plugin-transform-vue-jsx/installed-runtime'
import { installedMajor, installedVue } from './installed-vue.js'
import { createPreset, RUNTIME } from './preset.js'

export type { Options }

export default function presetJsx(_api: object, options: Options = {}, dirname: string = process.cwd()): object {
  const version = installedVue(dirname)
  const wantsPlugin =
    (options.compositionAPI === true || options.compositionAPI === 'auto') && /^2\.[0-6]\./.test(version ?? '')
  const vue = installedMajor(version, options)
  const runtimeModule = options.runtimeModule ?? installedRuntime(dirname) ?? RUNTIME
  return createPreset({ ...options, runtimeModule, ...(wantsPlugin && { compositionAPI: 'plugin' }) }, vue)
}
