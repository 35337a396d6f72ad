import transformVueJsx, { type Options } from '@hewn/babel-plugin-transform-vue-jsx'

export const RUNTIME = '@hewn/babel-preset-jsx/runtime'

/** The plugin with the preset's defaults. `vue` is the major version to assume. */
export function createPreset(options: Options, vue: 2 | 3): { plugins: unknown[] } {
  const given = Object.entries(options).filter(([, value]) => value != null)
  const defaults: Options = { vue, injectH: true, functional: true, runtimeModule: RUNTIME }
  return { plugins: [[transformVueJsx, { ...defaults, ...Object.fromEntries(given) }]] }
}
