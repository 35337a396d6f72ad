// `hewn check --from`: finds the code that Hewn compiles differently from another plugin.
import type { FileFacts } from '../file.js'
import { compare, type Difference } from './comparison.js'
import { WITH_PLUGIN } from './plugin/index.js'
import { WITH_PRESET } from './preset/index.js'

export type { Difference }

/** The plugins to compare with, and the Vue version that each compiles for. */
export const PLUGINS = { '@vue/babel-preset-jsx': 2, '@vue/babel-plugin-jsx': 3 } as const

export type Plugin = keyof typeof PLUGINS

const FINDERS: Record<Plugin, (file: FileFacts) => Difference[]> = {
  '@vue/babel-preset-jsx': (file) => compare(WITH_PRESET, file),
  '@vue/babel-plugin-jsx': (file) => compare(WITH_PLUGIN, file),
}

export const findDifferences = (plugin: Plugin, file: FileFacts): Difference[] => FINDERS[plugin](file)
