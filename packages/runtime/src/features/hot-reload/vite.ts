// The Vite plugin does not update a module whose script is unchanged. It sends an event, and the page loads the JSX.
import { includes } from '@hewn/language/includes'
import type { Describe } from './description.js'
import { runOf, type HotFile } from './files.js'
import { openFile, startScript, tryJsxOnly } from './module.js'
import { beginUpdate, endUpdate, followUpdates, reloadPage, runAgain, type HotApi } from './updates.js'

interface Hot extends Required<Pick<HotApi, 'on'>> {
  accept: (onUpdate: (exports?: object) => void) => void
  invalidate: (message: string) => void
  send: (event: string, data: unknown) => void
  /** It lasts from one run to the next. */
  data: { hewn?: { isDue?: boolean; imported?: readonly string[] } }
}

export interface Edit {
  readonly path: string
  /** The exports that importing modules may use. */
  readonly imported: readonly string[]
  /** If only JSX has changed, the keys of the module's imports. */
  readonly imports?: readonly string[]
}

type Load = (url: string) => Promise<{ default: Describe }>

/** It asks only for the imports that it lacks. Vite may have given the others new addresses, so they would run again. */
function loadJsx(file: HotFile, imports: readonly string[], load: Load): Promise<void> {
  const missing = imports.filter((key) => !(key in (file.run?.variables ?? {}))).map((key) => key.split(' ')[0])
  beginUpdate()
  return load(`${file.id}${file.id.includes('?') ? '&' : '?'}hewn-jsx=${missing.join()}&t=${Date.now()}`)
    .then(
      (module) => tryJsxOnly(file, runOf(module.default)),
      // An import that fails is for Vite to report.
      () => false,
    )
    .then((isDone) => (isDone ? endUpdate() : runAgain(file, file.cause)))
}

export function openInVite(describe: Describe, hot: Hot, url: string, load: Load): void {
  const run = runOf(describe)
  const state = (hot.data.hewn ??= {})
  const id = url.replace(/\bt=\d+&?/, '').replace(/[?&]$/, '')
  const file = openFile(id, run, {
    passOn: (message) => hot.invalidate(message),
    runAgain: () => hot.send('hewn:run', run.path),
    isImported: (name) => !state.imported || includes(state.imported, name),
  })
  followUpdates(hot)
  hot.on('vite:beforeUpdate', ({ updates }: { updates: { acceptedPath: string }[] }) => {
    state.isDue ||= updates.some(({ acceptedPath }) => decodeURI(id).endsWith(acceptedPath))
  })
  hot.on('hewn:edit', ({ path, imported, imports }: Edit) => {
    if (path === run.path) state.imported = imported
    return path === run.path && imports && loadJsx(file, imports, load)
  })
  // With the Babel preset alone, Vite does not know that the next version has none of this code.
  hot.accept((exports) => exports && state.isDue && reloadPage(file, 'it has no JSX any more.'))

  const { isDue = false } = state
  state.isDue = false
  startScript(file, run, isDue)
}
