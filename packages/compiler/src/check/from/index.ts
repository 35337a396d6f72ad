// `hewn check --from`: the places where Hewn's output means something else than another plugin's.
import type * as t from '@babel/types'
import type { FileFacts } from '../../analyze/file.js'

/** The plugins to compare with, and the major of Vue that each compiles for. */
export const PLUGINS = { '@vue/babel-preset-jsx': 2, '@vue/babel-plugin-jsx': 3 } as const

export type Plugin = keyof typeof PLUGINS

export interface Difference {
  readonly severity: 'warning'
  readonly code: string
  /** It ends with the code in parentheses. */
  readonly message: string
  readonly node: t.Node
}

export function findDifferences(_plugin: Plugin, _file: FileFacts): Difference[] {
  return []
}
