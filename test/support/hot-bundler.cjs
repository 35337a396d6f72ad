// A stand-in for webpack's hot module replacement, for tests of what a module does when it runs again. The end-to-end
// tests run the real bundlers.

function createHotBundler(stage) {
  const [cache, factories, interceptors, listeners] = [{}, {}, [], []]
  const invalidated = new Set()
  let status = 'idle'
  const setStatus = (next) => listeners.forEach((listener) => listener((status = next)))
  const bundler = { passedOn: [], reloads: 0 }

  function load(id, parents) {
    if (cache[id]?.error) throw cache[id].error
    if (cache[id]) return (cache[id].parents.push(...parents), cache[id].exports)
    const module = (cache[id] = { id, exports: {}, parents, children: [] })
    module.hot = {
      disposers: [],
      accept: (onError) => (module.hot.onError = onError),
      dispose: (listener) => module.hot.disposers.push(listener),
      invalidate() {
        invalidated.add(id)
        bundler.passedOn.push(id)
        if (status === 'idle') status = 'ready'
      },
      apply: async () => apply([]),
      status: () => status,
      addStatusHandler: (listener) => listeners.push(listener),
      _requireSelf: () => load(id, module.parents),
    }
    const require = (request) => {
      const child = id.replace(/[^/]*$/, request.slice(2))
      if (!(child in factories)) return factories[id].externals[request] ?? stage.load(request)
      module.children.push(child)
      return load(child, [id])
    }
    const options = { id, factory: factories[id] }
    for (const intercept of interceptors) intercept(options)
    try {
      options.factory.call(module.exports, module, module.exports, require)
    } catch (error) {
      throw (module.error = error)
    }
    return module.exports
  }

  function apply(ids) {
    const outdated = new Set([...ids, ...invalidated])
    const accepts = (id) => cache[id].hot.onError && !invalidated.has(id)
    for (const id of outdated) {
      if (accepts(id)) continue
      if (cache[id].parents.length === 0) return (invalidated.clear(), setStatus('abort'), bundler.reloads++)
      for (const parent of cache[id].parents) outdated.add(parent)
    }
    const accepting = [...outdated].filter(accepts).map((id) => cache[id])
    invalidated.clear()
    setStatus('dispose')
    for (const id of outdated) {
      for (const listener of cache[id].hot.disposers) listener()
      for (const child of cache[id].children)
        if (cache[child]) cache[child].parents = cache[child].parents.filter((one) => one !== id)
      delete cache[id]
    }
    setStatus('apply')
    for (const { id, hot } of accepting) {
      try {
        hot._requireSelf()
      } catch (error) {
        hot.onError(error, { moduleId: id, module: cache[id] })
      }
    }
    return invalidated.size > 0 ? apply([]) : setStatus('idle')
  }

  /** `externals` is modules by their names. Any other name that is no file is left to the stage. */
  function define(id, code, externals = {}) {
    const factory = new Function('module', 'exports', 'require', code)
    factories[id] = Object.assign(factory, { externals })
  }

  function install() {
    globalThis.__webpack_require__ = { c: cache, m: factories, i: interceptors }
    globalThis.location = { reload: () => bundler.reloads++ }
  }

  return Object.assign(bundler, { define, install, apply, load: (id) => load(id, []) })
}

module.exports = { createHotBundler }
