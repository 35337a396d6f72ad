// What hot reload needs to be told of a module's exports.
import type * as t from '@babel/types'
import { findExports, type Export } from '../../analyze/exports.js'
import { nameExport } from '../../plan/common.js'
import type { File } from '../../plan/context.js'
import { closureOf } from './closure.js'
import { hasSideEffects } from './side-effects.js'

/** What to compare with the module's last run, to learn whether importers can keep the export that they have. */
export type Fingerprint =
  | { readonly kind: 'own'; readonly code: readonly t.Node[]; readonly variables: readonly string[] }
  | { readonly kind: 'forwarded'; readonly module: string; readonly name: string }
  | { readonly kind: 'never-equal' }

export interface HotPlan {
  /** The variable of each component, by its exported name. */
  readonly components: ReadonlyMap<string, string>
  readonly fingerprints: ReadonlyMap<string, Fingerprint>
  /** The functions that may be components, with their variables. A function cannot change, so each gets a shell. */
  readonly shells: ReadonlyMap<t.Function, string>
  readonly hasSideEffects: boolean
}

function fingerprintOf(one: Exclude<Export, { kind: 'component' }>, file: File): Fingerprint {
  if (one.kind === 'forwarded') return one
  if (one.kind === 'value') return { kind: 'own', code: [], variables: [nameExport(one.local, file)] }
  const closure = one.kind === 'code' ? closureOf(one.definition, file.analysis.tree) : undefined
  return closure ? { kind: 'own', ...closure } : { kind: 'never-equal' }
}

const viewOf = (one: Export): t.Function | undefined => (one.kind === 'code' ? one.view : undefined)

export function planHotReload(file: File): HotPlan | undefined {
  const { tree } = file.analysis
  const components = new Map<string, string>()
  const fingerprints = new Map<string, Fingerprint>()
  const shells = new Map<t.Function, string>()
  const plan = { components, fingerprints, shells }
  // The page will be reloaded, whatever the exports are.
  if (tree.program.sourceType === 'module' && hasSideEffects(tree)) return { ...plan, hasSideEffects: true }
  const exports = findExports(file.analysis)
  if (!exports.some((one) => one.kind === 'component' || viewOf(one))) return undefined

  for (const one of exports) {
    const view = viewOf(one)
    if ('local' in one && (one.kind === 'component' || view)) components.set(one.exported, nameExport(one.local, file))
    if ('local' in one && view) shells.set(view, nameExport(one.local, file))
    if (one.kind !== 'component') fingerprints.set(one.exported, fingerprintOf(one, file))
  }
  return { ...plan, hasSideEffects: false }
}
