// What the plugin adds to a project's config.
import { posix } from 'node:path'
import type { Project } from '@hewn/unplugin-vue-jsx/core/project'
import type { DepOptimizationOptions, UserConfig } from 'vite'

// Vue 3 expects its bundler to define these, and a project with only JSX has no other plugin that would.
const VUE3_FLAGS = Object.entries({
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
})

/** Bundled on a server, the helpers get the same Vue as the app does, aliases included. */
export function bundledHelpers({ runtimeFiles }: Project): { noExternal: (string | RegExp)[] } {
  const [runtime] = runtimeFiles.keys()
  return { noExternal: [/^@hewn\//, ...(runtime ? [posix.dirname(runtime)] : [])] }
}

export function addedConfig(config: UserConfig, project: Project, scan: DepOptimizationOptions): UserConfig {
  const isVue3 = project.options.vue === 3
  const runtimes = [...project.runtimeFiles.keys()].filter((name) => !name.endsWith('-server'))
  return {
    define: isVue3 ? Object.fromEntries(VUE3_FLAGS.filter(([name]) => !(name in (config.define ?? {})))) : {},
    // The scan cannot find the helpers.
    optimizeDeps: { include: runtimes.filter((name) => !name.endsWith(isVue3 ? '/instance' : '/vue3')), ...scan },
    ssr: bundledHelpers(project),
  }
}
