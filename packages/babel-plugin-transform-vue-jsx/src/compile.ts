import type * as t from '@babel/types'
import { findFunctional } from './analyze/functional.js'
import { addHotReload } from './emit/hot.js'
import { Imports } from './emit/imports.js'
import { prepend, replace } from './emit/edit.js'
import { findJsx } from './find.js'
import { parseRoot } from './parse/root.js'
import { createVue2Target } from './targets/vue2/index.js'
import { createVue3Target } from './targets/vue3/index.js'
import type { Unit } from './unit.js'

interface Pass {
  isDevelopment: boolean
  isFirstPass: boolean
}

/** Compiles all the JSX of a file: parse, analyse and emit each site, then change the tree. */
export function compile(unit: Unit, { isDevelopment, isFirstPass }: Pass): void {
  // The scope has yet to learn what the first pass declared.
  if (!isFirstPass) unit.program.scope.crawl()
  const paths = findJsx(unit, isFirstPass)
  if (paths.length === 0) return
  const imports = new Imports(unit)
  const functional = findFunctional(unit, paths)
  const createTarget = unit.settings.vue === 2 ? createVue2Target : createVue3Target
  const emit = createTarget({ unit, imports, paths, functional, isDevelopment })
  const done = new Set<t.Node>()
  for (const path of paths) {
    if (done.has(path.node)) continue
    const site = { unit, path }
    const { root, joined } = parseRoot(site)
    const expression = emit(root, site)
    for (const node of joined) done.add(node)
    unit.edits.push(() => replace(path, expression, joined.length))
  }
  if (unit.settings.hmr && isFirstPass) addHotReload(unit, imports, functional)
  // Block scoping finds closures in a loop through the scope's records, and some of them are new.
  const isInLoop = paths.some((path) => path.findParent((parent) => parent.isLoop()))
  for (const edit of unit.edits) edit()
  for (const [fn, statements] of unit.prologues) prepend(fn, statements)
  for (const edit of unit.lastEdits) edit()
  if (isInLoop) unit.program.scope.crawl()
}
