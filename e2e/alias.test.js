// A package under a name that is not its own. Compiled code must still reach the helpers.
const { existsSync } = require('node:fs')
const path = require('node:path')
const { editsInPlace, useBrowser } = require('./support/app.cjs')
const { asPlugin, asPreset, compiledCodeRuns, PEERS } = require('./support/compiled-code.cjs')
const { INSTALLERS, PNPM, YARN_4 } = require('./support/managers.cjs')
const { useProject } = require('./support/project.cjs')

const INCUMBENT = '@vue/babel-preset-jsx'

const { visit, visitFolder } = useBrowser()

describe.each(INSTALLERS)('an alias under %s', (_, install) => {
  const project = useProject()
  beforeAll(() => {
    const [preset, plugin] = ['babel-preset-jsx', 'babel-plugin-transform-vue-jsx'].map(project.tarball)
    return install(project, `@my/jsx@file:${preset} my-plugin@file:${plugin} ${PEERS}`)
  })

  test('of the preset', async () =>
    expect(await compiledCodeRuns(project, asPreset('@my/jsx'))).toBe('@my/jsx/runtime'))

  test('of the plugin', async () =>
    expect(await compiledCodeRuns(project, asPlugin('my-plugin'))).toBe('my-plugin/runtime'))

  test('gives way to `runtimeModule`', async () => {
    const config = { presets: [['module:@my/jsx', { runtimeModule: 'my-plugin/runtime' }]] }
    expect(await compiledCodeRuns(project, config)).toBe('my-plugin/runtime')
  })
})

describe("an alias under Yarn's Plug'n'Play", () => {
  const project = useProject()

  test('is found with no node_modules', async () => {
    await project.run(`${YARN_4} add jsx@file:${project.tarball('babel-preset-jsx')} ${PEERS}`)
    const how = { node: `${YARN_4} node`, files: ['out.mjs'] }
    expect(await compiledCodeRuns(project, asPreset('jsx'), how)).toBe('jsx/runtime')
  })
})

describe('an override that npm nests, below the incumbent itself', () => {
  const project = useProject()

  test('imports its helpers by their path', async () => {
    const dependencies = { [INCUMBENT]: '1' }
    project.write('shared/package.json', JSON.stringify({ name: 'shared', version: '1.0.0', dependencies }))
    project.write('shared/index.js', `module.exports = () => ({ presets: [require('${INCUMBENT}')] })`)
    const overrides = { shared: { [INCUMBENT]: `file:${project.tarball('babel-preset-jsx')}` } }
    project.write('package.json', JSON.stringify({ dependencies, overrides }))
    await project.run('npm pack ./shared')
    await project.install(`./shared-1.0.0.tgz ${PEERS}`)
    expect(await compiledCodeRuns(project, asPreset('shared'), { files: ['out.cjs'] })).toBe(
      `${project.folder}/node_modules/shared/node_modules/${INCUMBENT}/runtime`,
    )
  })
})

describe('an alias of the Vite plugin', () => {
  const project = useProject('both-majors')

  test('serves the app, and updates it in place', async () => {
    project.edit('package.json', '@hewn/vite-plugin-vue-jsx', 'my-jsx')
    project.edit('vite.config.js', '@hewn/vite-plugin-vue-jsx', 'my-jsx')
    await project.install()
    await project.withServer('vite', [], async (url) =>
      expect(await visit(url, (page) => editsInPlace(page, project))).toEqual([]),
    )
  })
})

// The example has JSX in a function with no `h`, so it would not run if the incumbent had compiled it.
describe.each([
  ['an npm alias', 'npm', (hewn) => [{ [INCUMBENT]: hewn }, {}]],
  ['an npm override', 'npm', (hewn) => [{}, { overrides: { [INCUMBENT]: hewn } }]],
  ['a pnpm override', 'pnpm', (hewn) => [{}, { pnpm: { overrides: { [INCUMBENT]: hewn } } }]],
])("Vue CLI's own preset, with %s", (_, manager, changesFor) => {
  const project = useProject('vue-cli')

  test('builds with Hewn', async () => {
    const { devDependencies, ...manifest } = JSON.parse(project.read('package.json'))
    delete devDependencies['@hewn/babel-preset-jsx']
    const [listed, fields] = changesFor(`file:${project.tarball('babel-preset-jsx')}`)
    const changed = { ...manifest, ...fields, devDependencies: { ...devDependencies, ...listed } }
    project.write('package.json', JSON.stringify(changed))
    const jsx = { compositionAPI: true, functional: true, injectH: true, vModel: true, vOn: true }
    const config = { presets: [['@vue/cli-plugin-babel/preset', { jsx }]] }
    project.write('babel.config.js', `module.exports = ${JSON.stringify(config)}`)

    // Vue CLI itself needs pnpm's usual hoisting.
    await (manager === 'npm' ? project.install() : project.run(`${PNPM} install --config.hoist=true`))
    expect(existsSync(path.join(project.folder, 'node_modules', INCUMBENT))).toBe(manager === 'npm')
    await project.run('vue-cli-service build')
    expect(await visitFolder(path.join(project.folder, 'dist'))).toEqual([])
  })
})
