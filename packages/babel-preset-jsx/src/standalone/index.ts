// The script-tag build. Load it after Vue and `@babel/standalone`.
import type { Options } from '@hewn/babel-plugin-transform-vue-jsx'
import * as runtime from '@hewn/runtime'
import * as instance from '@hewn/runtime/instance'
import * as vue3 from '@hewn/runtime/vue3'
import { createPreset, RUNTIME } from '../preset.js'
import { importsFromGlobals } from './globals.js'

interface Page {
  Vue?: { version: string }
  Babel: { registerPreset(name: string, preset: (api: object, options: Options) => object): void }
  HewnModules: Record<string, unknown>
}

const page = globalThis as unknown as Page

page.HewnModules = { vue: page.Vue, [RUNTIME]: runtime, [`${RUNTIME}/instance`]: instance, [`${RUNTIME}/vue3`]: vue3 }

page.Babel.registerPreset('vue-jsx', (_api, { globals = true, ...options }: Options & { globals?: boolean }) => {
  const vue = options.vue ?? (page.Vue?.version.startsWith('3.') ? 3 : 2)
  const { plugins } = createPreset({ ...options, vue, runtimeModule: options.runtimeModule ?? RUNTIME })
  return { plugins: globals ? [...plugins, importsFromGlobals(Object.keys(page.HewnModules))] : plugins }
})
