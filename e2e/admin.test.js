// Two whole apps, each compared after every step with the same app built by Vue's own plugin.
const path = require('node:path')
const { OFFICIAL_VITE_CONFIG } = require('./support/admin-official.cjs')
const { reusesVnodes, STEPS } = require('./support/admin-steps.cjs')
const { useBrowser } = require('./support/app.cjs')
const { preparePage, stateOf } = require('./support/page-state.cjs')
const { useProject } = require('./support/project.cjs')
const { serve } = require('./support/serve.cjs')

const { visit } = useBrowser()

/** After a step: the style that a `?scoped` sheet gives, what must have it, and what is alike but out of the sheet's reach. */
const SCOPED_RULES = {
  'add a task': [
    { style: ['list-style-type', 'none'], inside: '.panel li', outside: 'li:has(.share)' },
    { style: ['font-size', '14px'], inside: 'li:has(.share)', outside: '.panel li' },
    // The root of a child, and slot content from a functional component.
    { style: ['flex-grow', '1'], inside: '.el-card' },
    { style: ['color', 'rgb(64, 158, 255)'], inside: '.el-card strong' },
  ],
  'go to a lazy route': [
    { style: ['text-decoration-line', 'none'], inside: '.el-table__row a', outside: 'nav a' },
    // Through `:deep()`.
    { style: ['text-transform', 'uppercase'], inside: '.el-table th' },
  ],
  'fill in native controls': [{ style: ['margin-bottom', '8px'], inside: '.panel label' }],
  'return to the kept dashboard': [{ style: ['margin-bottom', '8px'], inside: '.panel li', outside: '.panel label' }],
}

/** For each script: a slip, its file, the edit that makes it, and what the script must then say of that file. */
const SLIPS = {
  typecheck: [
    [
      "a wrong member in element-plus's slot",
      'pages/users/UserDialog.tsx',
      'titleClass }',
      'titleClass, size }',
      /'size' does not exist/,
    ],
    ['a misspelt slot of element-plus', 'pages/users/Users.tsx', 'prefix:', 'prefx:', /prefx/],
    [
      "a wrong member of a table's row",
      'pages/users/UserTable.tsx',
      '{row.email}<',
      '{row.mail}<',
      /'mail' does not exist on type 'User'/,
    ],
    [
      "a wrong use of a .vue file's slot",
      'pages/reports/Reports.tsx',
      '{titleId}',
      '{titleId.toFixed()}',
      /'toFixed' does not exist on type 'string'/,
    ],
    [
      'a misspelt slot of a .vue file',
      'pages/Dashboard.tsx',
      'title="Tasks"',
      'title="Tasks" v-slots={{ actons: () => <b /> }}',
      /actons/,
    ],
    [
      'a wrong prop, from an imported type',
      'pages/reports/Reports.tsx',
      'measure={measure.value}',
      'measure="sales"',
      /"sales"/,
    ],
    [
      'a wrong listener of a typed event',
      'pages/users/Users.tsx',
      'onEdit={edit}',
      'onEdit={(user) => user.age}',
      /'age' does not exist on type 'User'/,
    ],
    ['a mistake in a template', 'components/Panel.vue', '{{ title }}', '{{ heading }}', /'heading' does not exist/],
  ],
  lint: [
    [
      'a model that cannot be assigned',
      'pages/Settings.tsx',
      'v-model={form.notice}',
      'v-model={form.notice.trim()}',
      /hewn\/errors/,
    ],
    ['className', 'layout/TabBar.tsx', 'class=', 'className=', /\(react-attribute\) +hewn\/warnings/],
    ['a row with no key', 'layout/SideMenu.tsx', 'key={path} ', '', /hewn\/require-key/],
    ['a zero that would show', 'App.tsx', '{settings.notice &&', '{settings.notice.length &&', /hewn\/no-leaked-zero/],
    ['a mistake in a template', 'components/Panel.vue', '<h2 ', '<h2 v-else ', /vue\/valid-v-else/],
  ],
}

/** Both tools start a file's messages with its path, and indent the lines that follow. */
const partAbout = (file, report) =>
  report
    .split(/\n(?=\S)/)
    .filter((part) => part.split('\n')[0].includes(`src/${file}`))
    .join('\n')

const APPS = [
  {
    example: 'admin-vue3',
    officialPlugin: '@vitejs/plugin-vue-jsx@5',
    server: ['vite', []],
    site: 'dist',
    configFile: 'vite.config.js',
    officialConfig: OFFICIAL_VITE_CONFIG,
    optimizeConfig: `import vueJsx from '@hewn/vite-plugin-vue-jsx'
      import vue from '@vitejs/plugin-vue'
      export default { plugins: [vue(), vueJsx({ optimize: true })] }`,
    scopedRules: SCOPED_RULES,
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

async function expectScoped(page, { style: [name, value], inside, outside }) {
  const valuesOf = (selector) =>
    page.$$eval(
      selector,
      (all, name) => [...new Set(all.map((one) => getComputedStyle(one).getPropertyValue(name)))],
      name,
    )
  expect({ [inside]: await valuesOf(inside) }).toEqual({ [inside]: [value] })
  if (outside)
    expect({ [outside]: await valuesOf(outside) }).toEqual({ [outside]: [expect.not.stringMatching(`^${value}$`)] })
}

/** Vue's plugin gives JSX no scope. */
const withoutScopes = (state) => state.replace(/ data-v-[\w-]+=""/g, '')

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
        states[name] = withoutScopes(await stateOf(page))
        await check?.(name, states[name], page)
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
      return run((url) =>
        takeTour(url, { optimize }, async (step, state, page) => {
          expect(state).toBe(official[step])
          for (const rule of app.scopedRules?.[step] ?? []) await expectScoped(page, rule)
        }),
      )
    })
  })

  if (app.example !== 'admin-vue3') return

  test('has a step for each scoped rule', () => {
    expect(Object.keys(STEPS)).toEqual(expect.arrayContaining(Object.keys(app.scopedRules)))
  })

  describe.each(Object.entries(SLIPS))('npm run %s', (script, slips) => {
    const check = () => project.run(`npm run -s ${script}`)
    beforeAll(() => project.write(app.configFile, ownConfig))

    test('passes', async () => expect(await check()).toBe(''))

    describe('with slips in the app', () => {
      let report

      // One run for all of them, since it takes seconds.
      beforeAll(async () => {
        const sources = slips.map(([, file]) => [`src/${file}`, project.read(`src/${file}`)])
        for (const [, file, from, to] of slips) project.edit(`src/${file}`, from, to)
        report = await check().then(
          () => 'It passed.',
          (error) => error.message,
        )
        for (const [file, source] of sources) project.write(file, source)
      })

      test.each(slips)('fails for %s', (_, file, from, to, message) => {
        expect(partAbout(file, report)).toMatch(message)
      })
    })
  })
})
