// What a scene keeps in memory. These run in jsdom, and need `--expose-gc`.

async function heapAfterCollection() {
  // A weak reference holds its target until the end of the task that made it.
  for (let pass = 0; pass < 3; pass++) {
    await new Promise((resolve) => setTimeout(resolve, 10))
    globalThis.gc()
  }
  return process.memoryUsage().heapUsed
}

/** The bytes that one mounted and updated copy of the scene holds, with its state and its jsdom nodes. */
async function retainedBytes(code) {
  const scene = new Function(code)()
  async function mountAndUpdate() {
    const app = scene.mount(document.createElement('div'))
    for (const step of [1, 2]) {
      app.update(step)
      await scene.tick()
    }
    return app
  }
  // The first copy pays for compiled code and for whatever is made once.
  const apps = [await mountAndUpdate()]
  const before = await heapAfterCollection()
  apps.push(await mountAndUpdate())
  const after = await heapAfterCollection()
  apps.forEach((app) => app.stop())
  return after - before
}

/** How many of `count` destroyed instances are still in memory. */
async function survivors(code, count) {
  const scene = new Function(code)()
  const instances = Array.from({ length: count }, () => {
    const { vm, stop } = scene.mount(document.createElement('div'))
    stop()
    return new WeakRef(vm)
  })
  await heapAfterCollection()
  return instances.filter((instance) => instance.deref()).length
}

module.exports = { retainedBytes, survivors }
