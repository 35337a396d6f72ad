// webpack and Rspack run an edited module again. If only its JSX differs, it stops early and keeps its old exports.
import { changedImports } from './compare.js'
import type { Describe } from './description.js'
import { runOf } from './files.js'
import { openFile, startScript, tryJsxOnly } from './module.js'
import { afterUpdate, beginUpdate, endUpdate, followUpdates, reloadPage, type HotApi } from './updates.js'

type Id = string | number

interface Hot extends HotApi {
  active: boolean
  accept: (onError: (error: unknown, context?: { module?: Module }) => void) => void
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
  /** The present version has reached `openInWebpack`. */
  isOpen?: boolean
  /** How often the update has been passed on. More than a few means that it goes round a cycle of imports. */
  passes: number
  isPassingOn?: boolean
  /** It or one of its imports threw, in the present version and in the one before. */
  hasThrown?: boolean
  hadThrown?: boolean
}

/** A module cannot return early, so this is thrown to end it before its script runs. */
const SKIP = {}

const MAX_PASSES = 20
const loaded = /* @__PURE__ */ new Map<Id, Loaded>()

function invalidate(hot: Hot | undefined): void {
  hot?.invalidate()
  if (hot?.status() === 'ready') hot.apply().catch(() => location.reload())
}

/** It does so after a throw too, or the edit that mends that would reload the page. */
function acceptNextVersion(id: Id, state: Loaded, hot: Hot | undefined): void {
  hot?.accept((error, context) => {
    console.error(error)
    state.hasThrown = true
    if (!state.isOpen) acceptNextVersion(id, state, context?.module?.hot)
  })
  hot?.dispose(() => {
    Object.assign(state, { isOpen: false, hasThrown: false, hadThrown: state.hasThrown })
    // If it neither opens nor throws, it has no JSX any more, and so none of this code.
    afterUpdate(() => state.isOpen || state.hasThrown || invalidate(__webpack_require__.c[id]?.hot))
  })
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
    const imports = Array.from(code.matchAll(/var (\w+) = __webpack_require__\((.*?)\);/g))
    const variable = imports.find(([, , request]) => request.includes(String(id)))?.[1]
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
  const { isPassingOn, hadThrown } = state
  Object.assign(state, { isOpen: true, isPassingOn: false })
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
  acceptNextVersion(id, state, hot)

  // The exports of a module that awaits are a promise, which a throw would reject.
  const canStop = !!interceptors && !(cache[id]?.exports instanceof Promise)
  const { run: before } = file
  // With the same source, it runs because an import has been edited, or has been mended after a syntax error.
  const mayStop = !!before && (before.source !== run.source || hadThrown) && changedImports(before, run).length === 0
  if (canStop && mayStop && tryJsxOnly(file, run)) throw SKIP
  state.live = cache[id]
  startScript(file, run, !isPassingOn)
}
