// Which files with no JSX are compiled all the same.
import { mayUseVapor, VaporCode } from './analyze/vapor.js'
import { mayImportScopedSheet } from './features/scoped-css/requests.js'
import { findDefinitions, mayHaveDefinitions } from './features/typed-props/find.js'
import { mayHoldIdioms } from './features/vue2-syntax/plain-file.js'
import type { Settings } from './options.js'
import type { Tree } from './syntax/tree.js'

const showsWork = (code: string, filename: string, settings: Settings): boolean =>
  mayHoldIdioms(code, filename, settings) || mayImportScopedSheet(code)

/** A quick test, before the file is parsed. */
export const mayHaveScriptWork = (code: string, filename: string, settings: Settings): boolean =>
  showsWork(code, filename, settings) || mayHaveDefinitions(code, filename, settings) || mayUseVapor(code)

export const hasScriptWork = (tree: Tree, code: string, filename: string, settings: Settings): boolean =>
  showsWork(code, filename, settings) ||
  findDefinitions(tree, code, filename, settings).length > 0 ||
  (settings.target === 'vue3' && mayUseVapor(code) && new VaporCode(tree).components.length > 0)

/** Such a file is neither hot reloaded nor named to a server. */
export const withoutJsx = (settings: Settings): Settings => ({ ...settings, hmr: false, ssrModule: '' })
