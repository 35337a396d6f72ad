/**
 * Runs in the page, so it refers to nothing outside itself. Gives each tool's samples, in milliseconds for
 * one mount and for one update. Throws if the tools' pages differ.
 */
async function measure({ codes, rounds }) {
  const tools = Object.entries(codes).map(([name, code]) => ({
    name,
    scene: new Function(code)(),
    mounts: [],
    updates: [],
    step: 0,
  }))
  // Hidden, so that layout adds nothing to the time.
  const newHost = () => Object.assign(document.body.appendChild(document.createElement('div')), { hidden: true })
  const inTurn = (round) => tools.map((_, index) => tools[(index + round) % tools.length])

  async function timeUpdates(tool, count) {
    const start = performance.now()
    for (let done = 0; done < count; done++) {
      tool.scene.update(tool.app.vm, ++tool.step)
      await tool.scene.tick()
    }
    return (performance.now() - start) / count
  }

  function timeMounts(tool, count) {
    const hosts = Array.from({ length: count }, newHost)
    const start = performance.now()
    const apps = hosts.map((host) => tool.scene.mount(host))
    const time = (performance.now() - start) / count
    apps.forEach((app) => app.stop())
    hosts.forEach((host) => host.remove())
    return time
  }

  for (const tool of tools) tool.app = tool.scene.mount((tool.host = newHost()))
  for (const tool of tools) await timeUpdates(tool, 3)
  const pageOf = ({ host }) => {
    const copy = host.cloneNode(true)
    // Which of two attributes comes first is no difference.
    const parts = [...copy.querySelectorAll('*')].map((node) => [
      node.localName,
      ...[...node.attributes].map((one) => `${one.name}=${one.value}`).sort(),
    ])
    return JSON.stringify([parts, copy.textContent, [...host.querySelectorAll('input')].map((input) => input.value)])
  }
  if (new Set(tools.map(pageOf)).size > 1) throw new Error('The tools render different pages')

  // A browser's clock is coarse, so each sample is a batch of about 15 ms. Finding its size warms the code up.
  for (const tool of tools) {
    tool.batch = 1
    for (let pass = 0; pass < 6; pass++)
      tool.batch = Math.min(tool.batch * 10, Math.ceil(15 / ((await timeUpdates(tool, tool.batch)) || 0.01)))
  }
  for (let round = 0; round < rounds; round++)
    for (const tool of inTurn(round)) tool.updates.push(await timeUpdates(tool, tool.batch))
  for (const { app, host } of tools) {
    app.stop()
    host.remove()
  }

  const mountTime = timeMounts(tools[0], 1)
  const batch = Math.ceil(10 / Math.max(mountTime, 0.5))
  for (let round = 0; round < (mountTime > 400 ? 4 : rounds / 2); round++)
    for (const tool of inTurn(round)) tool.mounts.push(timeMounts(tool, batch))
  return Object.fromEntries(tools.map(({ name, mounts, updates }) => [name, { mounts, updates }]))
}

module.exports = { measure }
