import { reloadPage, update, type Module, type Run } from './update.js'

type OnUpdate = (exports?: Record<string, unknown>) => void

interface Hot {
  accept: (onUpdate: OnUpdate) => void
  invalidate: () => void
  on?: (event: 'vite:afterUpdate', listener: () => void) => void
}

const runs = /* @__PURE__ */ new Map<string, Run>()

/** Runs each time the module does. Gives the function that Vite is to call once the next version has run. */
export function viteUpdate(hot: Hot, module: Module): OnUpdate {
  const { id, components = {} } = module
  const { run, outcome } = update(module, runs.get(id))
  runs.set(id, run)
  // Not at once: a page that loads one file under two URLs would reload for ever.
  if (outcome === 'reload' && hot.on) hot.on('vite:afterUpdate', reloadPage)
  else if (outcome !== 'done') hot.invalidate()

  return function onUpdate(exports) {
    if (runs.get(id) !== run) return
    // The next version threw, after Vite had dropped this function. The one that mends it may not call us either.
    if (!exports && !run.hasSideEffects) return hot.accept(onUpdate)
    // Vite may offer this very run again. Any other has no code for hot reload, and then Vite ignores `invalidate`.
    if (!Object.keys(components).some((name) => exports?.[name] === components[name])) reloadPage()
  }
}
