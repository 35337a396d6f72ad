// webpack and Rspack run an edited module again. If only its JSX differs, it stops early and keeps its old exports.
import { changedImports } from './compare.js'
import type { Describe } from './description.js'
import { runOf } from './files.js'
import { openFile, startScript, tryJsxOnly } from './module.js'
import { afterUpdate, beginUpdate, endUpdate, followUpdates, reloadPage, type HotApi } from './updates.js'

type Id = string | number

interface Hot extends HotApi {
  active: boolean
  accept: (onError: typeof onThrow) => void
  dispose: (listener: () => void) => void
  invalidate: () => void
  status: () => string
  apply: () => Promise<unknown>
  _requireSelf: () => void
}

interface Module {
  exports: unknown
  hot: Hot
  parents: Id[]
  children: Id[]
}

type Factory = (this: unknown, module: Module, ...rest: unknown[]) => void

/** The cache of modules, their factories, and from webpack 5 on the interceptors of those. */
declare const __webpack_require__: {
  c: Record<Id, Module | undefined>
  m: Record<Id, Factory | undefined>
  i?: ((options: { id: Id; factory: Factory }) => void)[]
}

interface Loaded {
  /** The module whose script ran last. */
  live?: Module
  opened?: Describe
  /** How often the update has been passed on. More than a few means that it goes round a cycle of imports. */
  passes: number
  isPassingOn?: boolean
}

/** A module cannot return early, so this is thrown to end it before its script runs. */
const SKIP = {}

const MAX_PASSES = 20
const loaded = /* @__PURE__ */ new Map<Id, Loaded>()

/** Hears of the edit that fixes it. Without this, the page would be reloaded. */
function onThrow(error: unknown, context?: { module?: Module }): void {
  console.error(error)
  context?.module?.hot.accept(onThrow)
}

function invalidate(hot: Hot | undefined): void {
  hot?.invalidate()
  if (hot?.status() === 'ready') hot.apply().catch(() => location.reload())
}

/** The old code stays in use, so it keeps the modules that it has loaded, and may load more. */
function revive(id: Id, live: Module, module: Module): void {
  module.exports = live.exports
  live.hot.active = true
  for (const child of live.children.filter((one) => module.children.indexOf(one) < 0)) {
    module.children.push(child)
    __webpack_require__.c[child]?.parents.push(id)
  }
}

function intercept(options: { id: Id; factory: Factory }): void {
  const { id, factory } = options
  const live = loaded.get(id)?.live
  if (!live) return
  options.factory = function (module, ...rest) {
    try {
      factory.call(this, module, ...rest)
    } catch (error) {
      if (error !== SKIP) throw error
      revive(id, live, module)
    }
  }
}

/** In development, the code of an importer has the names of the exports that it uses. */
function isImported(id: Id, name: string): boolean {
  return !!__webpack_require__.c[id]?.parents.some((parent) => {
    const code = String(__webpack_require__.m[parent])
    const line = code.split(/\\?\n|\\n/).find((one) => one.includes('harmony import') && one.includes(String(id)))
    const variable = /var (\w+)/.exec(line ?? '')?.[1]
    return /^(default|\*)$/.test(name) || code.includes(name) || new RegExp(`${variable}[,);]`).test(code)
  })
}

export function openInWebpack(describe: Describe, hot: Hot, id: Id): void {
  const { c: cache, i: interceptors } = __webpack_require__
  if (loaded.size === 0) interceptors?.push(intercept)
  const state = loaded.get(id) ?? { passes: 0 }
  loaded.set(id, state)
  const run = runOf(describe)
  // webpack runs a module once more when it updates the importers.
  const { isPassingOn } = state
  Object.assign(state, { opened: describe, isPassingOn: false })
  const file = openFile(String(id), run, {
    passOn() {
      if (state.passes++ > MAX_PASSES)
        return reloadPage(file, 'the update goes round a cycle of imports. Break the cycle.')
      afterUpdate(() => (state.passes = 0))
      state.isPassingOn = true
      invalidate(cache[id]?.hot)
    },
    runAgain() {
      const current = cache[id] as Module
      delete cache[id]
      beginUpdate()
      current.hot._requireSelf()
      endUpdate()
    },
    isImported: (name) => isImported(id, name),
  })
  followUpdates(hot)
  hot.accept(onThrow)
  hot.dispose(() =>
    afterUpdate(() => {
      // The next version has no JSX, and so none of this code.
      if (state.opened === describe && !(cache[id] as { error?: unknown } | undefined)?.error)
        invalidate(cache[id]?.hot)
    }),
  )

  // The exports of a module that awaits are a promise, which a throw would reject.
  const canStop = !!interceptors && !(cache[id]?.exports instanceof Promise)
  const { run: before } = file
  // With the same source, it runs because an import has been edited.
  const isOwnEdit = !!before && before.source !== run.source && changedImports(before, run).length === 0
  if (canStop && isOwnEdit && tryJsxOnly(file, run)) throw SKIP
  state.live = cache[id]
  startScript(file, run, !isPassingOn)
}
