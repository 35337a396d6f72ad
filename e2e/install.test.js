const { execFileSync } = require('node:child_process')
const { readdirSync } = require('node:fs')
const path = require('node:path')
const { root } = require('../test/support/loader.cjs')
const { commandRuns } = require('./support/command.cjs')
const { asPlugin, asPreset, compiledCodeRuns, PEERS } = require('./support/compiled-code.cjs')
const { INSTALLERS } = require('./support/managers.cjs')
const { useProject } = require('./support/project.cjs')

const PRESET = '@hewn/babel-preset-jsx'

describe('the tarballs', () => {
  const project = useProject()

  test('install together in one npm install', async () => {
    await project.install(`${project.packed}/*.tgz ${PEERS}`)
    await compiledCodeRuns(project, asPreset(PRESET))
  })

  const names = readdirSync(path.join(root, 'examples/.packed'))
  const tool = (command, ...args) =>
    execFileSync(path.join(root, 'node_modules/.bin', command), args, { cwd: project.folder, encoding: 'utf8' })

  test.each(names)('%s passes publint, and has a README', (name) => {
    const tarball = path.join(project.packed, name)
    expect(tool('publint', 'run', tarball, '--strict')).not.toMatch(/Errors|Warnings/)
    expect(execFileSync('tar', ['-tf', tarball], { encoding: 'utf8' })).toMatch(/package\/README\.md/)
  })

  // Neither the command nor the script-tag build is a module, so they have no types.
  test.each(names.filter((name) => name !== 'cli.tgz'))('%s passes attw', (name) => {
    const tarball = path.join(project.packed, name)
    expect(tool('attw', tarball, '--exclude-entrypoints', './dist/standalone.js')).toContain('No problems found')
  })
})

// The examples install the Vite plugin and `vue-jsx` alone.
describe.each([
  ['babel-preset-jsx', asPreset],
  ['babel-plugin-transform-vue-jsx', asPlugin],
])('the tarball of %s alone', (name, configOf) => {
  describe.each(INSTALLERS)('under %s', (_, install) => {
    const project = useProject()

    test('compiles code that runs', async () => {
      await install(project, `${project.tarball(name)} ${PEERS}`)
      expect(readdirSync(path.join(project.folder, 'node_modules/@hewn'))).toEqual([name])
      expect(await compiledCodeRuns(project, configOf(`@hewn/${name}`))).toBe(`@hewn/${name}/runtime`)
    })
  })
})

describe('the tarball of cli alone', () => {
  const project = useProject()

  test('has the command, which runs on Node 18 too', async () => {
    await project.install(`${project.tarball('cli')} node@18`)
    expect(await project.run('npx node --version')).toMatch(/^v18\./)
    await commandRuns(project)
  })
})

describe('beside a release candidate of Vue 3.6', () => {
  const project = useProject()

  test('every package installs, and the preset compiles for it', async () => {
    await project.install('--save-exact vue@3.6.0-rc.9 @babel/core@7')
    await project.install(`--strict-peer-deps ${project.packed}/*.tgz`)
    const source = `
      const { createSSRApp, version } = require('vue')
      const app = createSSRApp({ render: () => <b onClick_stop={() => {}} v-memo={[]}>{version}</b> })
      require('vue/server-renderer').renderToString(app).then(console.log)`
    project.write(
      'run.cjs',
      `eval(require('@babel/core').transformSync(${JSON.stringify(source)}, { presets: ['${PRESET}'] }).code)`,
    )
    expect(await project.run('node run.cjs')).toBe('<b>3.6.0-rc.9</b>\n')
  })
})
