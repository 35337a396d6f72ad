import transformVueJsx, { type Options } from '@hewn/babel-plugin-transform-vue-jsx'
import { withPresetDefaults } from '@hewn/compiler-core'

export const RUNTIME = '@hewn/babel-preset-jsx/runtime'

export const createPreset = (options: Options): { plugins: unknown[] } => ({
  plugins: [[transformVueJsx, withPresetDefaults(options)]],
})
