// Two whole apps, each compared after every step with the same app built by Vue's own plugin.
const path = require('node:path')
const { reusesVnodes, STEPS } = require('./support/admin-steps.cjs')
const { useBrowser } = require('./support/app.cjs')
const { preparePage, stateOf } = require('./support/page-state.cjs')
const { useProject } = require('./support/project.cjs')
const { serve } = require('./support/serve.cjs')

const { visit } = useBrowser()

const APPS = [
  {
    example: 'admin-vue3',
    officialPlugin: '@vitejs/plugin-vue-jsx@5',
    server: ['vite', []],
    site: 'dist',
    configFile: 'vite.config.js',
    officialConfig: `import vueJsx from '@vitejs/plugin-vue-jsx'
      export default { plugins: [vueJsx()] }`,
    optimizeConfig: `import vueJsx from '@hewn/vite-plugin-vue-jsx'
      export default { plugins: [vueJsx({ optimize: true })] }`,
  },
  {
    example: 'admin-vue2',
    officialPlugin: '@vue/babel-preset-jsx@1.4.0',
    server: ['webpack', ['serve', '--config-node-env', 'development']],
    site: 'public',
    configFile: 'babel.config.js',
    officialConfig: `module.exports = { presets: ['@vue/babel-preset-jsx'] }`,
    optimizeConfig: `module.exports = (api) => ({
      presets: [['@hewn/babel-preset-jsx', { optimize: true, hmr: api.env('development') && 'webpack' }]] })`,
  },
]

/** Takes the steps, and gives the state of the page after each. */
async function takeTour(url, { optimize }, check) {
  const states = {}
  const problems = await visit('about:blank', async (page) => {
    // The first page of a development server waits for the whole build.
    await preparePage(page)
    await page.goto(url, { timeout: 180_000 })
    const tour = {}
    for (const [name, step] of Object.entries(STEPS)) {
      try {
        await step(page, tour)
        states[name] = await stateOf(page)
        check?.(name, states[name])
      } catch (error) {
        throw new Error(`In the step "${name}": ${error.message}`, { cause: error })
      }
    }
    expect({ optimize: await reusesVnodes(page) }).toEqual({ optimize })
  })
  expect(problems).toEqual([])
  return states
}

describe.each(APPS)('$example', (app) => {
  const project = useProject(app.example)
  let ownConfig

  beforeAll(async () => {
    ownConfig = project.read(app.configFile)
    await project.install(app.officialPlugin)
  })

  const inDevelopment = (use) =>
    project.withServer(...app.server, async (url, output) => {
      await use(url)
      expect(output()).not.toMatch(/warning|error/i)
    })

  async function inProduction(use) {
    expect(await project.run('npm run -s build')).not.toMatch(/warning|error/i)
    const server = await serve(path.join(project.folder, app.site))
    await use(server.url).finally(server.stop)
  }

  describe.each([
    ['in development', inDevelopment],
    ['as a production build', inProduction],
  ])('%s', (_, run) => {
    let official

    beforeAll(() => {
      project.write(app.configFile, app.officialConfig)
      return run(async (url) => (official = await takeTour(url, { optimize: false })))
    })

    test.each([false, true])("equals the app that Vue's plugin builds, with optimize: %s", (optimize) => {
      project.write(app.configFile, optimize ? app.optimizeConfig : ownConfig)
      return run((url) => takeTour(url, { optimize }, (step, state) => expect(state).toBe(official[step])))
    })
  })

  if (app.example === 'admin-vue3') test('passes the type check', () => project.run('npm run typecheck'))
})
