import type { Options } from '@hewn/babel-plugin-transform-vue-jsx'
import { installedVue } from './installed-vue.js'
import { createPreset } from './preset.js'

export type { Options }

export default function presetJsx(_api: object, options: Options = {}, dirname: string = process.cwd()): object {
  const version = installedVue(dirname)
  const wantsPlugin =
    (options.compositionAPI === true || options.compositionAPI === 'auto') && /^2\.[0-6]\./.test(version ?? '')
  const vue = version?.startsWith('3.') ? 3 : 2
  return createPreset(wantsPlugin ? { ...options, compositionAPI: 'plugin' } : options, vue)
}
