import type { Options } from '@hewn/babel-plugin-transform-vue-jsx'
import { installedRuntime } from '@hewn/compiler-core/project/installed-runtime'
import { withInstalledVue } from '@hewn/compiler-core/project/installed-vue'
import { createPreset, RUNTIME } from './preset.js'

export type { Options }

export default function presetJsx(_api: object, options: Options = {}, dirname: string = process.cwd()): object {
  const runtimeModule = options.runtimeModule ?? installedRuntime(dirname) ?? RUNTIME
  return createPreset({ ...withInstalledVue(options, dirname), runtimeModule })
}
