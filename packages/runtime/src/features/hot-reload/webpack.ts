import { reloadPage, update, type Module, type Run } from './update.js'

interface Hot {
  invalidate: () => void
  dispose?: (listener: () => void) => void
}

/** More invalidations than this in one task means that circular imports are invalidating each other. */
const MAX_INVALIDATIONS = 20

const runs = /* @__PURE__ */ new Map<string, Run>()
const invalidations = /* @__PURE__ */ new Map<string, number>()

function invalidate(hot: Hot, id: string): void {
  const count = (invalidations.get(id) || 0) + 1
  invalidations.set(id, count)
  setTimeout(() => invalidations.delete(id))
  if (count > MAX_INVALIDATIONS) return reloadPage()
  // webpack will run the module once more, for its importers. To them, that is its first run.
  if (hot.dispose) hot.dispose(() => runs.delete(id))
  hot.invalidate()
}

/** Runs each time the module does. `webpackId` tells apart the modules that one file gives under different queries. */
export function webpackUpdate(hot: Hot, module: Module, webpackId: unknown, isLoaded: () => unknown): void {
  const id = `${module.id} ${String(webpackId)}`
  const { run, outcome } = update(module, runs.get(id))
  runs.set(id, run)
  if (outcome !== 'done') invalidate(hot, id)
  if (outcome === 'reload') reloadPage()

  function checkSuccessor(): void {
    if (runs.get(id) !== run) return
    runs.delete(id)
    // Either nothing imports the module now, or its next version has no code for hot reload.
    if (run.hasSideEffects || isLoaded()) reloadPage()
  }
  hot.dispose?.(() => setTimeout(checkSuccessor))
}
