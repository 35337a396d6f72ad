// Each installs the last commit, so changes that are not committed are not tested.
const { execSync } = require('node:child_process')
const { pathToFileURL } = require('node:url')
const { root } = require('../test/support/loader.cjs')
const { commandRuns } = require('./support/command.cjs')
const { asPreset, compiledCodeRuns, PEERS } = require('./support/compiled-code.cjs')
const { PNPM, YARN_1 } = require('./support/managers.cjs')
const { useProject } = require('./support/project.cjs')

const PRESET = '@hewn/babel-preset-jsx'
const commit = execSync('git rev-parse HEAD', { cwd: root, encoding: 'utf8' }).trim()
const source = `git+${pathToFileURL(root)}#${commit}`

describe('npm', () => {
  const project = useProject()

  test('installs the repository as the preset', async () => {
    await project.install(`${PRESET}@${source} ${PEERS}`)
    expect(await compiledCodeRuns(project, asPreset(PRESET))).toBe(`${PRESET}/runtime`)
    await commandRuns(project)
  })
})

describe('pnpm', () => {
  const project = useProject()

  test('installs the repository under another name, once its build is allowed', async () => {
    project.write('pnpm-workspace.yaml', `onlyBuiltDependencies:\n  - hewn@${source}\n`)
    await project.run(`${PNPM} add jsx@${source} ${PEERS}`)
    expect(await compiledCodeRuns(project, asPreset('jsx'))).toBe('jsx/runtime')
    await commandRuns(project)
  })
})

describe('Yarn 1', () => {
  const project = useProject()

  test('installs the repository as the preset', async () => {
    await project.run(`${YARN_1} add ${PRESET}@${source} ${PEERS}`)
    expect(await compiledCodeRuns(project, asPreset(PRESET))).toBe(`${PRESET}/runtime`)
  })
})
