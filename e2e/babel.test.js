const path = require('node:path')
const { useProject } = require('./support/project.cjs')

describe('@babel/cli', () => {
  const project = useProject('babel-cli')
  const HTML = '<ul data-server-rendered="true"><li class="wood">Oak</li><li class="wood">Ash</li></ul>\n'
  const [HEWN, ENV, TS] = ['@hewn/babel-preset-jsx', '@babel/preset-env', '@babel/preset-typescript']
  beforeAll(() => project.install(project.tarball('babel-plugin-transform-vue-jsx')))

  async function build(config, input) {
    project.write('other.config.json', JSON.stringify(config))
    await project.run(`babel ${input} --config-file ./other.config.json --out-file out.js`)
    return project.run('node print.js ./out.js')
  }

  test('builds the example', async () =>
    expect(await project.run('npm run -s build >/dev/null && npm start -s')).toBe(HTML))

  test('with the presets in the other order', async () =>
    expect(await build({ presets: [TS, ENV, HEWN] }, 'src/App.tsx')).toBe(HTML))

  test.each([
    ['the preset', { presets: [HEWN] }],
    ['the plugin alone', { plugins: ['@hewn/babel-plugin-transform-vue-jsx'] }],
  ])('a script, with %s', async (_, config) => {
    project.write(
      'script.jsx',
      'module.exports = { render: (h) => <ul>{["Oak", "Ash"].map((name) => <li {...{ class: "wood" }}>{name}</li>)}</ul> }',
    )
    expect(await build({ ...config, sourceType: 'script' }, 'script.jsx')).toBe(HTML)
  })

  test('an ES module runs in Node as it is', async () => {
    project.write('module.config.json', JSON.stringify({ presets: [HEWN, TS] }))
    await project.run('babel src/App.tsx --config-file ./module.config.json --out-file out.mjs')
    project.write(
      'print.mjs',
      "import Vue from 'vue'\nimport server from 'vue-server-renderer'\nimport App from './out.mjs'\nconsole.log(await server.createRenderer().renderToString(new Vue(App)))",
    )
    expect(await project.run('node print.mjs')).toBe(HTML)
  })
})

describe('Babel 8 on Node 22', () => {
  const project = useProject('babel8')

  test('installs with no peer conflict, builds, and passes the behaviour cases', async () => {
    expect(await project.install('--strict-peer-deps')).not.toMatch(/ERESOLVE/)
    await project.run('npm run build')
    expect(project.read('dist/App.js')).toContain('h("input"')
    const result = JSON.parse(await project.run(`node ${path.join(__dirname, 'support/run-cases.cjs')} 2>/dev/null`))
    expect(result).toMatchObject({
      babel: expect.stringMatching(/^8\./),
      node: expect.stringMatching(/^22\./),
      failed: [],
    })
    expect(result.passed).toBeGreaterThan(700)
  })
})
