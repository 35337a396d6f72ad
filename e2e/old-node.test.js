// jsdom needs a newer Node, so the cases are not mounted here. They must compile to what they do on this Node.
const path = require('node:path')
const { readCases } = require('../test/support/read-cases.cjs')
const { moduleRendering } = require('../test/support/define.cjs')
const { asPlugin, asPreset, compiledCodeRuns, PEERS } = require('./support/compiled-code.cjs')
const { useProject } = require('./support/project.cjs')

const BUILDS = [
  { vue: 2, hmr: 'webpack' },
  { vue: 2, optimize: true },
  { vue: 3, hmr: 'vite', vue2Syntax: true },
  { vue: 3, optimize: true },
]

const MISTAKES = [
  { source: 'export default () => <b vOn:click_prevnt={a} onMouseDown={a} id="a" id="b">{{ a }}</b>' },
  { source: 'export default () => <p><b v-else /><input vModel={a?.b} /><i v-for={a} /></p>' },
  { source: `export default () => ${'<b>'.repeat(200)}${'</b>'.repeat(200)}` },
  { source: '', options: { optimise: true } },
  { source: 'defineComponent((props: Missing) => () => <b>{props.a}</b>)', ts: true },
]

const jobs = [...readCases(), ...MISTAKES].flatMap(({ source, jsx, ts, options }) =>
  BUILDS.map((build) => ({
    source: source ?? moduleRendering(jsx),
    filename: ts ? 'case.tsx' : 'case.jsx',
    options: { ...build, ...options },
  })),
)

const project = useProject()
let wanted

async function compileAll(node) {
  await project.run(`${node} ${path.join(__dirname, 'support/compile-all.cjs')}`)
  return JSON.parse(project.read('results.json'))
}

beforeAll(async () => {
  const tarballs = ['babel-preset-jsx', 'babel-plugin-transform-vue-jsx', 'babel-helper-vue-jsx-merge-props', 'vue-jsx']
  await project.install(`${tarballs.map(project.tarball).join(' ')} ${PEERS} @babel/preset-typescript@7`)
  project.write('jobs.json', JSON.stringify(jobs))
  wanted = (await compileAll('node')).results
})

test('the jobs give code, warnings and errors', () => {
  const count = (key) => wanted.filter((result) => result[key]).length
  expect(count('code')).toBeGreaterThan(jobs.length * 0.8)
  expect(count('warnings')).toBeGreaterThan(0)
  expect(count('error')).toBeGreaterThan(0)
})

// The first of each major has the fewest built-ins.
describe.each(['14.0.0', '16.0.0'])('Node %s', (version) => {
  const node = `node-${version}/node_modules/.bin/node`
  beforeAll(() => {
    project.write(`node-${version}/package.json`, '{}')
    return project.install(`--prefix node-${version} node@${version}`)
  })

  test('compiles every case alike, and adds no global', async () => {
    const { results, ...facts } = await compileAll(node)
    expect(facts).toEqual({ node: version, addedBuiltIns: [] })
    results.forEach((result, index) => expect(result).toEqual(wanted[index]))
  })

  test('runs the preset, the plugin, and the code that they compile', async () => {
    await compiledCodeRuns(project, asPreset('@hewn/babel-preset-jsx'), { node })
    await compiledCodeRuns(project, asPlugin('@hewn/babel-plugin-transform-vue-jsx'), { node })
  })

  test('runs the merge helper and the automatic runtime', async () => {
    project.write(
      'helpers.cjs',
      `const mergeProps = require('@hewn/babel-helper-vue-jsx-merge-props')
      const { jsx } = require('@hewn/vue-jsx/jsx-runtime')
      const render = () => jsx('b', mergeProps([{ class: 'a' }, { class: 'b' }]))
      console.log(new (require('vue'))({ render })._render().data.class.join())`,
    )
    expect(await project.run(`${node} helpers.cjs`)).toBe('a,b\n')
  })
})
