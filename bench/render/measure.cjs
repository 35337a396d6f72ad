/**
 * Runs in the page, so it refers to nothing outside itself. Gives each tool's samples, in milliseconds for
 * one update and, for the tools in `mounted`, for one mount. Throws if the tools' pages differ.
 */
async function measure({ codes, rounds, mounted }) {
  const tools = Object.entries(codes).map(([name, code]) => ({
    name,
    scene: new Function(code)(),
    mounts: [],
    updates: [],
    step: 0,
  }))
  // Hidden, so that layout adds nothing to the time.
  const newHost = () => Object.assign(document.body.appendChild(document.createElement('div')), { hidden: true })
  const inTurn = (all, round) => all.map((_, index) => all[(index + round) % all.length])

  async function timeUpdates(tool, count) {
    const start = performance.now()
    for (let done = 0; done < count; done++) {
      tool.app.update(++tool.step)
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
    // Neither the order of attributes nor an empty class is a difference.
    const parts = [...host.querySelectorAll('*')].map((node) => [
      node.localName,
      ...node
        .getAttributeNames()
        .map((name) => `${name}=${node.getAttribute(name)}`)
        .filter((one) => one !== 'class=')
        .sort(),
    ])
    return JSON.stringify([parts, host.textContent, [...host.querySelectorAll('input')].map((input) => input.value)])
  }
  if (new Set(tools.map(pageOf)).size > 1) throw new Error('The tools render different pages')

  // A browser's clock is coarse, so each sample is a batch of about 15 ms. Finding its size warms the code up.
  for (const tool of tools) {
    tool.batch = 1
    for (let pass = 0; pass < Math.min(rounds, 6); pass++)
      tool.batch = Math.min(tool.batch * 10, Math.ceil(15 / ((await timeUpdates(tool, tool.batch)) || 0.01)))
  }
  for (let round = 0; round < rounds; round++)
    for (const tool of inTurn(tools, round)) tool.updates.push(await timeUpdates(tool, tool.batch))
  for (const { app, host } of tools) {
    app.stop()
    host.remove()
  }

  // Mounts are slow in jsdom, so they stop early when they have had 50 ms for each round asked for.
  const mounting = tools.filter(({ name }) => mounted.includes(name))
  const deadline = performance.now() + rounds * 50
  let batch = 1
  for (let round = 0; round < rounds && (round < 2 || performance.now() < deadline); round++) {
    for (const tool of inTurn(mounting, round)) tool.mounts.push(timeMounts(tool, batch))
    batch = Math.ceil(10 / Math.max(mounting[0]?.mounts.at(-1) ?? 0, 0.5))
  }
  return Object.fromEntries(tools.map(({ name, mounts, updates }) => [name, { mounts, updates }]))
}

module.exports = { measure }
