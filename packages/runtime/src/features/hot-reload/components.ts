// Patches the earlier versions of a module's components to equal the new ones, and has Vue mount them again.
import { includes } from '@hewn/language/includes'
import { isFunction, type Options } from '../../shared/component-options.js'
import { isObject } from '../../shared/is-object.js'
import { tryRead } from '../../shared/try-read.js'
import { isOfVueFile, noteSame, valueOf } from './compare.js'
import { files, trigger, type HotFile, type Run } from './files.js'
import { nameOfFile } from './updates.js'

/** Each version as its module left it, before Vue or an importer added to it. */
const written = /* @__PURE__ */ new WeakMap<Options, Options>()

/** Vue's caches, and what a function or a constructor of Vue 2 has of its own. */
const NOT_OPTIONS = /^(_Ctor|prototype|arguments|caller|cid|super|options|\w+Options)$/

const keysOf = (version: Options): string[] =>
  (isFunction(version) ? Object.getOwnPropertyNames(version) : Object.keys(version)).filter(
    (key) => key === 'compilerOptions' || !NOT_OPTIONS.test(key),
  )

const text = (value: unknown): unknown =>
  tryRead(() => JSON.stringify(value, (_, one: unknown) => (isFunction(one) ? String(one) : one)))

function buildsOn(definition: unknown, versions: readonly Options[]): boolean {
  if (!isObject(definition)) return false
  const { extends: base, mixins = [], extendOptions, super: parent } = definition
  const bases = [base, extendOptions, parent].concat(mixins)
  return includes(versions, definition) || bases.some((one) => buildsOn(one, versions))
}

/** Why updating it in place would leave other code with something of the old version. */
function findHolder(name: string, versions: Options[], next: Options, { vue }: Run): string | undefined {
  const last = written.get(versions[versions.length - 1]) as Options
  const isCopy = ({ __hmrId: id }: Options): boolean => !!id && id === last.__hmrId
  if (vue.otherDefinitions(versions).some((one) => isCopy(one) || buildsOn(one, versions)))
    return `another component extends or copies \`${name}\`. Render it in that one instead, or share a composable.`
  const differs = (key: string): boolean => !key || text(last[key]) !== text(next[key])
  const label = Object.keys(last).find(
    (key) => typeof next[key] === 'string' && !/^(name|template)$/.test(key) && differs(key),
  )
  if (label) return `\`${name}.${label}\` has changed, which is not for Vue to read. Move it to a file of its own.`
  for (const { run } of Array.from(files.values())) {
    const read = run?.reads.find(([variable, key]) => includes(versions, valueOf(run, variable)) && differs(key))
    if (read)
      return `${nameOfFile(run?.path ?? '')} reads \`${name}${read[1] && '.'}${read[1]}\`. Move what they share to a file of its own.`
  }
  return undefined
}

/** One that has not changed may still lack a key: the statement that added it has not run again. */
function patch(versions: Options[], next: Options, isChanged: boolean): void {
  const own = keysOf(next)
  const before = isChanged ? keysOf(written.get(versions[versions.length - 1]) as Options) : []
  const copy = (to: Options, from: Options, key: string): unknown =>
    Object.defineProperty(to, key, Object.getOwnPropertyDescriptor(from, key) as object)
  for (const version of versions) {
    for (const key of before) if (!includes(own, key)) delete version[key]
    // What importers have attached stays, such as `install`.
    for (const key of keysOf(version)) if (!includes(own, key)) copy(next, version, key)
    for (const key of own) copy(version, next, key)
  }
}

/** A default export is named after its file, or after its folder if that is `index`. */
const nameOf = (variable: string, file: string): string =>
  variable.startsWith('_default') ? file.replace(/^.*?([^/\\]+?)([/\\]index)?\.\w+$/, '$1') : variable

/** Registers this run's components and views. Gives a reason to update the importers too, if there is one. */
export function updateComponents(file: HotFile, run: Run): string | undefined {
  const { vue, previous, views } = run
  const path = run.path.replace(/\?.*/, '')
  const candidates = Object.values(run.parts).flatMap((part) => (part.mayBeComponent ? part.declares : []))
  let cause: string | undefined
  for (const name of candidates.concat(Object.keys(views))) {
    const next = valueOf(run, name) as Options
    // One that is known already belongs to another variable, or to the run that this one repeats.
    if (written.has(next)) continue
    const old = (previous && file.versions.get(name)) ?? []
    file.versions.delete(name)
    if (!(views[name] || vue.isComponent(next)) || !Object.isExtensible(next)) continue
    const id = `${file.id} ${name}`
    vue.register(next, id, nameOf(name, path), path)
    written.set(next, Object.fromEntries(keysOf(next).map((key) => [key, next[key]])))
    run.isOfVueFile ||= old.some(isOfVueFile)
    const canPatch = !run.isOfVueFile && typeof old[0] === typeof next && old.every(Object.isExtensible)
    const versions = canPatch ? old.concat([next]) : [next]
    file.versions.set(name, versions)
    if (!canPatch) continue
    noteSame(old[0], next)
    if (run.isRepeat) continue
    cause ??= findHolder(nameOf(name, path), old, next, run)
    patch(old, next, run.changed.has(name))
    if (!vue.reload(versions, id))
      cause ??= `\`${nameOf(name, path)}\` was given to \`new Vue\`. Write \`new Vue({ render: (h) => h(${nameOf(name, path)}) })\`.`
    trigger(file.cells.get(name))
  }
  return cause
}
