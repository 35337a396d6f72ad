// Tracks the versions of one exported component, and whether any code but Vue has used them.
import { includes } from '@hewn/language/includes'
import { isObject } from '../../shared/is-object.js'
import { isFunction, type Options } from '../../shared/component-options.js'
import { isAlike } from './alike.js'

/** Whether a new version has the value that someone once read from an old one. */
type Expectation = (next: Options) => boolean

export interface HotRecord {
  /** Importers may hold any version, so all are patched to match the newest, which is last. */
  readonly versions: Options[]
  /** The keys that the module gave the newest. Any other was attached by an importer. */
  keys: string[]
  readonly expectations: Map<string, Expectation>
  /** Other code has changed it, and a replacement would undo that. */
  isAltered: boolean
  /** It is a function, and something other than Vue has called it. */
  isCalled: boolean
  /** Vue has begun to make a vnode of it in this tick. */
  isRendering: boolean
  readonly adapter: Adapter
}

/** The part of hot reload that differs between Vue 2 and Vue 3, for one component. */
export interface Adapter {
  /** The keys that may hold something of the user's. */
  readonly keysOf: (version: Options) => string[]
  /** Whether it is Vue that is reading or writing this key now. */
  readonly isVue: (key: string) => boolean
  /** May wrap the value before a reader gets it. */
  readonly wrap?: (key: string, value: unknown) => unknown
  /** Called for a new version, and for each old one after it has been patched. */
  readonly prepare: (version: Options) => void
  /** What to do instead, if the instances cannot simply be replaced. */
  readonly fallback: () => 'invalidate' | 'reload' | undefined
  /** Replaces the instances. Gives a test of whether an old one is still there. */
  readonly refresh: (next: Options) => () => boolean
}

export interface Vue {
  readonly isReplaceable: (value: unknown) => value is Options
  readonly createAdapter: (record: () => HotRecord, id: string) => Adapter
}

/** The options that Vue itself reads. */
const VUE_OPTIONS = /* @__PURE__ */ (() =>
  (
    'name props emits setup render template data computed methods watch provide inject expose slots components ' +
    'directives filters mixins extends inheritAttrs functional model compilerOptions beforeCreate created ' +
    'beforeMount mounted beforeUpdate updated activated deactivated beforeDestroy destroyed beforeUnmount ' +
    'unmounted errorCaptured serverPrefetch'
  ).split(' '))()

/** Importers often read these even where a component lacks them. */
const OFTEN_READ = ['name', 'props', 'emits']

/** As deep as `{ size: { type: [String, Number] } }`. */
const PROPS_DEPTH = 3

const records = /* @__PURE__ */ new WeakMap<object, HotRecord>()
let isPaused = false

export const recordOf = (value: unknown): HotRecord | undefined => (isObject(value) ? records.get(value) : undefined)

/** Runs code without recording its reads and writes of component options. */
export function unrecorded<Result>(run: () => Result): Result {
  const before = isPaused
  isPaused = true
  try {
    return run()
  } finally {
    isPaused = before
  }
}

export function noteRendering(record: HotRecord): void {
  if (record.isRendering) return
  record.isRendering = true
  void Promise.resolve().then(() => (record.isRendering = false))
}

interface Watch extends Pick<Adapter, 'isVue' | 'wrap'> {
  /** Set when watching an object nested in a version. Finds the same object in another version. */
  readonly findNested?: (version: Options) => Options
}

/** Turns a property into an accessor that notes each use by anything but Vue. */
export function watchKey(target: Options, key: string, source: Options, record: HotRecord, watch: Watch): void {
  const { isVue, wrap, findNested } = watch
  // A Vue 2 instance's `$options` inherits from its constructor's.
  const isInstance = (receiver: unknown): boolean => !!findNested && receiver !== target
  const declared = source[key]
  let value = declared
  /** Vue 2 replaces `props` with a normalized object. This copy shows whether anyone has changed that since. */
  let normalized: Options | undefined

  function expectationOf(read: unknown): Expectation {
    if (findNested || key !== 'props') return (next) => Object.is((findNested?.(next) ?? next)[key], read)
    // Each run makes new `props`, and Vue 2's router reads them for every route that passes some.
    return (next) => isAlike(declared, next.props, PROPS_DEPTH) && (read === declared || isAlike(read, normalized, 1))
  }

  Object.defineProperty(target, key, {
    configurable: true,
    enumerable: Object.prototype.propertyIsEnumerable.call(source, key),
    get() {
      if (isPaused || isInstance(this)) return value
      if (!isVue(key)) record.expectations.set(findNested ? `.${key}` : key, expectationOf(value))
      return wrap ? wrap(key, value) : value
    },
    set(given: unknown) {
      if (this !== target && Object.prototype.isPrototypeOf.call(target, this as object)) {
        Object.defineProperty(this, key, { value: given, configurable: true, enumerable: true, writable: true })
        return
      }
      if (!isPaused && !isVue(key) && !Object.is(given, value)) record.isAltered = true
      if (key === 'props') normalized = { ...(given as Options) }
      value = given
    },
  })
}

/** Watching a key keeps its value, which would stop a getter or a setter of the user's from running. */
export const canBeWatched = (version: Options): boolean =>
  Object.getOwnPropertyNames(version).every(
    (key) => 'value' in (Object.getOwnPropertyDescriptor(version, key) as object),
  )

function watchAbsent(version: Options, key: string, record: HotRecord): void {
  Object.defineProperty(version, key, {
    configurable: true,
    get() {
      if (!isPaused && !record.adapter.isVue(key)) record.expectations.set(key, (next) => next[key] === undefined)
      return undefined
    },
    set(value: unknown) {
      Object.defineProperty(this, key, { value, configurable: true, enumerable: true, writable: true })
    },
  })
}

function addVersion(record: HotRecord, next: Options): void {
  const { adapter, versions } = record
  const keys = adapter.keysOf(next)
  versions.push(next)
  records.set(next, record)
  for (const version of versions) {
    for (const key of record.keys) if (!includes(keys, key)) delete version[key]
    for (const key of keys) watchKey(version, key, next, record, adapter)
    if (!isFunction(version)) for (const key of OFTEN_READ) if (!(key in version)) watchAbsent(version, key, record)
  }
  record.keys = keys
}

export function createRecord(first: Options, vue: Vue, id: string): HotRecord {
  const record: HotRecord = {
    versions: [],
    keys: [],
    expectations: new Map(),
    isAltered: false,
    isCalled: false,
    isRendering: false,
    adapter: vue.createAdapter(() => record, id),
  }
  addVersion(record, first)
  record.adapter.prepare(first)
  return record
}

/** What importers have added to any version, such as `install`. */
function attachedTo({ versions, keys, adapter }: HotRecord): Options {
  const attached: Options = {}
  for (const version of versions)
    for (const key of adapter.keysOf(version)) if (!includes(keys, key)) attached[key] = version[key]
  return attached
}

/** Whether `next` can replace the earlier versions without any code but Vue noticing. */
export function canReplace(record: HotRecord, next: Options): boolean {
  const { versions, keys, expectations, adapter } = record
  if (record.isAltered || typeof next !== typeof versions[0]) return false
  // An importer may have frozen it.
  if (!versions.every(Object.isExtensible)) return false
  const nextKeys = adapter.keysOf(next)
  const added = nextKeys.filter((key) => !includes(keys, key))
  const removed = keys.filter((key) => !includes(nextKeys, key))
  // Reads of a missing key cannot be tracked, and a key that is not a Vue option is there for other code to read.
  if (added.concat(removed).some((key) => !includes(VUE_OPTIONS, key))) return false
  // Keys that a compiler attached would go stale: the `.vue` loader adds `__file`, and a template adds `render`.
  const isStale = (key: string): boolean => key.startsWith('__') || key === 'render' || includes(nextKeys, key)
  if (Object.keys(attachedTo(record)).some(isStale)) return false
  return Array.from(expectations.values()).every((isMet) => isMet(next))
}

/** Patches every version to match `next`. Gives a test of whether an old instance is still mounted. */
export function replaceVersions(record: HotRecord, next: Options): () => boolean {
  const attached = attachedTo(record)
  addVersion(record, next)
  for (const version of record.versions) {
    Object.assign(version, attached)
    record.adapter.prepare(version)
  }
  return record.adapter.refresh(next)
}
