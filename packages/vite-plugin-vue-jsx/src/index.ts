import { posix, resolve } from 'node:path'
import { installedRuntime } from '@hewn/compiler/host/installed-runtime'
import type { Options as PresetOptions } from '@hewn/babel-preset-jsx'
import { installedMajor, installedVue } from '@hewn/babel-preset-jsx/installed-vue'
import { createFilter, type FilterPattern } from '@rollup/pluginutils'
import type { Plugin, UserConfig } from 'vite'
import { transform } from './transform.js'

export interface Options extends PresetOptions {
  /** The files to compile. By default, `.jsx`, `.tsx` and such blocks of `.vue` files. */
  include?: FilterPattern
  exclude?: FilterPattern
}

const RUNTIME = '@hewn/vite-plugin-vue-jsx/runtime'
const RUNTIMES = ['', '/instance', '/hot', '/vue3']

// Vue 3 expects its bundler to define these, and a project with only JSX has no other plugin that would.
const VUE3_FLAGS = Object.entries({
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
})

export default function vueJsx({ include = /\.[jt]sx$/, exclude, ...options }: Options = {}): Plugin {
  const isIncluded = createFilter(include)
  const isKept = createFilter(undefined, exclude)
  let root = process.cwd()
  let runtimeModule = options.runtimeModule ?? RUNTIME
  let isHot = false
  let sourceMaps = true

  return {
    name: 'hewn:vue-jsx',
    // Before Vite's own transform, which would compile the JSX for React.
    enforce: 'pre',

    config(this: { meta?: { rolldownVersion?: string } } | undefined, config): UserConfig {
      const folder = resolve(config.root ?? '.')
      const isVue3 = (options.vue ?? installedMajor(installedVue(folder), options)) === 3
      const ownRuntime = installedRuntime(folder) ?? RUNTIME
      runtimeModule = options.runtimeModule ?? ownRuntime
      // The scan for dependencies reads the source as written, so it cannot find the helpers.
      const include = options.runtimeModule
        ? []
        : RUNTIMES.filter((path) => path !== (isVue3 ? '/instance' : '/vue3')).map((path) => ownRuntime + path)
      const scan = this?.meta?.rolldownVersion
        ? { rolldownOptions: { transform: { jsx: 'preserve' as const } } }
        : { esbuildOptions: { jsx: 'preserve' as const } }
      return {
        define: isVue3 ? Object.fromEntries(VUE3_FLAGS.filter(([name]) => !(name in (config.define ?? {})))) : {},
        optimizeDeps: { include, ...scan },
        // Bundled, the helpers get the same Vue as the app does, aliases included.
        ssr: { noExternal: [/^@hewn\//, posix.dirname(ownRuntime)] },
      }
    },

    configResolved(config) {
      root = config.root
      isHot = config.command === 'serve' && !config.isProduction && config.server.hmr !== false
      sourceMaps = config.command === 'serve' || !!config.build.sourcemap
    },

    async transform(code, id, context) {
      const [file, query = ''] = id.split('?')
      const matches = (isIncluded(id) || isIncluded(file)) && isKept(id) && isKept(file)
      // A `.vue` file is compiled when its plugin asks for the script block.
      if (!matches || /(^|&)(raw|url)(&|$)/.test(query) || (file.endsWith('.vue') && !query.includes('type=script')))
        return undefined
      const hmr = isHot && !context?.ssr && !query.includes('type=script') && options.hmr !== false && 'vite'
      const result = await transform(
        code,
        { id, file, root, sourceMaps },
        { ...options, hmr, runtimeModule, ssrModule: context?.ssr ? posix.relative(root, file) : '' },
      )
      for (const { message, loc } of result.warnings) this.warn(message, loc?.start)
      return { code: result.code, map: result.map }
    },
  }
}
