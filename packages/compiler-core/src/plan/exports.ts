// What hot reload and a server need to be told of a module's exports.
import type * as t from '@babel/types'
import type { Export, Local } from '../analyze/exports.js'
import { isFunction } from '../syntax/nodes.js'
import type { FileInput } from './context.js'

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

export interface ServerPlan {
  /** The variables of components that are objects or constructors. */
  readonly components: readonly string[]
  /** Functions that may be components. */
  readonly functions: readonly t.Function[]
}

export interface ExportsPlan {
  /** A default export that the rest of the plan refers to by a name that it has yet to be given. */
  readonly anonymous: { readonly node: t.ExportDefaultDeclaration; readonly name: string } | undefined
  readonly hot: HotPlan | undefined
  readonly server: ServerPlan | undefined
}

type NameOf = (local: Local) => string

const viewOf = (one: Export, { settings }: FileInput): t.Function | undefined =>
  settings.vue === 3 && one.kind === 'code' ? one.view : undefined

function fingerprintOf(one: Exclude<Export, { kind: 'component' }>, nameOf: NameOf): Fingerprint {
  if (one.kind === 'forwarded') return one
  if (one.kind === 'value') return { kind: 'own', code: [], variables: [nameOf(one.local)] }
  return one.kind === 'code' && one.closure ? { kind: 'own', ...one.closure } : { kind: 'never-equal' }
}

function planHot(exports: readonly Export[], file: FileInput, nameOf: NameOf): HotPlan | undefined {
  const { analysis } = file
  const hasSideEffects = analysis.tree.program.sourceType === 'module' && analysis.hasSideEffects()
  const components = new Map<string, string>()
  const fingerprints = new Map<string, Fingerprint>()
  const shells = new Map<t.Function, string>()
  const plan = { components, fingerprints, shells, hasSideEffects }
  // The page will be reloaded, whatever the exports are.
  if (hasSideEffects) return plan
  if (!exports.some((one) => one.kind === 'component' || viewOf(one, file))) return undefined

  for (const one of exports) {
    const view = viewOf(one, file)
    if ('local' in one && (one.kind === 'component' || view)) components.set(one.exported, nameOf(one.local))
    if ('local' in one && view) shells.set(view, nameOf(one.local))
    if (one.kind !== 'component') fingerprints.set(one.exported, fingerprintOf(one, nameOf))
  }
  return plan
}

function planServer(exports: readonly Export[], file: FileInput, nameOf: NameOf): ServerPlan {
  const components = new Set<string>()
  const functions = new Set<t.Function>()
  for (const one of exports) {
    const view = viewOf(one, file)
    if (view) functions.add(view)
    else if (one.kind !== 'component') continue
    // Under `vue2Syntax`, a functional arrow is still a function when Vue gets it.
    else if (file.settings.vue === 3 && isFunction(one.definition)) functions.add(one.definition)
    else components.add(nameOf(one.local))
  }
  return { components: [...components], functions: [...functions] }
}

export function planExports(file: FileInput, isHot: boolean): ExportsPlan | undefined {
  const { analysis, names, settings } = file
  if (!isHot && !settings.ssrModule) return undefined
  let anonymous: ExportsPlan['anonymous']
  const nameOf: NameOf = (local) =>
    typeof local === 'string' ? local : (anonymous ??= { node: local, name: names.local('default') }).name

  const exports = analysis.exports()
  const hot = isHot ? planHot(exports, file, nameOf) : undefined
  const server = settings.ssrModule ? planServer(exports, file, nameOf) : undefined
  return { anonymous, hot, server }
}
