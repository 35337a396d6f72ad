// The bundlers that need no Babel, each with its recipe from the manual.
const { cpSync, mkdirSync, rmSync, symlinkSync } = require('node:fs')
const path = require('node:path')
const { originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping')
const { editsInPlace, useBrowser } = require('./support/app.cjs')
const { useProject } = require('./support/project.cjs')

const { visit, visitFolder } = useBrowser()
const project = useProject('bundlers')
const inProject = (name) => path.join(project.folder, name)

beforeAll(() => project.install())

/** Runs a test with some files changed, and puts them back. */
async function withFiles(changes, run) {
  const before = Object.keys(changes).map((name) => [name, project.read(name)])
  for (const [name, text] of before) project.write(name, changes[name](text))
  try {
    await run()
  } finally {
    for (const [name, text] of before) project.write(name, text)
  }
}

const replacing = (from, to) => (text) => text.replace(from, to)
const failureOf = (command) =>
  project.run(command).then(
    (output) => `It passed.\n${output}`,
    ({ message }) => message,
  )

const BUNDLERS = [
  { name: 'Rollup', command: 'rollup -c --sourcemap', place: (line) => `App.tsx (${line}:` },
  { name: 'Rolldown', command: 'rolldown -c --sourcemap', place: (line) => new RegExp(`App.tsx(:| \\()${line}:`) },
  { name: 'esbuild', command: 'node esbuild.js', place: (line) => `App.tsx:${line}:` },
  { name: 'webpack', command: 'webpack --mode development -d source-map', place: (line) => `App.tsx:${line}:` },
  { name: 'Rspack', command: 'rspack --mode development -d source-map', place: (line) => `App.tsx ${line}:` },
]

// In development Vue asks for its flags, and offers its devtools.
const problemsIn = async (folder) => (await visitFolder(folder)).filter((text) => !text.includes('Feature flags'))

describe.each(BUNDLERS)('$name', ({ command, place }) => {
  beforeAll(() => project.edit('esbuild.js', /bundle: true,( sourcemap: true,)?/, 'bundle: true, sourcemap: true,'))
  beforeEach(() => rmSync(inProject('dist'), { recursive: true, force: true }))

  test('builds an app that runs, with a source map', async () => {
    expect(await project.run(command)).not.toMatch(/warn|\(!\)/i)
    expect(await problemsIn(project.folder)).toEqual([])
    const before = project.read('dist/main.js').split('count.value++')[0].split('\n')
    const position = { line: before.length, column: before.at(-1).length }
    const { source, line, column } = originalPositionFor(new TraceMap(project.read('dist/main.js.map')), position)
    expect(source).toMatch(/App\.tsx$/)
    // SWC joins two maps to within a token.
    expect(project.read('src/App.tsx').split('\n')[line - 1].slice(column)).toMatch(/^[=> ]*count\.value\+\+/)
  })

  test('warns at the line, and goes on', () =>
    withFiles({ 'src/App.tsx': replacing('<main>', '<main title="é" onMouseDown={alert}>') }, async () => {
      const output = await project.run(command)
      expect(output).toContain('(unknown-event)')
      expect(output).toMatch(place(8))
    }))

  test.each([
    ['<input v-else ', '(else-without-if)'],
    ['<input = ', '(syntax-error)'],
  ])('fails at the line of %s', (text, code) =>
    withFiles({ 'src/App.tsx': replacing('<input ', text) }, async () => {
      const output = await failureOf(command)
      expect(output).not.toContain('It passed.')
      expect(output).toContain(code)
      expect(output).toMatch(place(9))
    }),
  )
})

describe('a linked package that does not depend on Hewn', () => {
  beforeAll(() => {
    project.write(
      '../parts/index.jsx',
      project.read('src/Greeting.jsx').replace('<output>', '<output v-memo={[this.name, this.count]}>'),
    )
    mkdirSync(inProject('../parts/node_modules'))
    symlinkSync(inProject('node_modules/vue'), inProject('../parts/node_modules/vue'))
  })

  test.each(BUNDLERS)('builds with $name', ({ command }) =>
    withFiles({ 'src/Greeting.jsx': () => "export { default } from '../../parts/index.jsx'" }, async () => {
      await project.run(command)
      expect(await problemsIn(project.folder)).toEqual([])
    }),
  )
})

describe('the script of a .vue file', () => {
  const main = { 'src/main.js': replacing('App.tsx', 'App.vue') }
  const writeApp = (script) =>
    project.write('src/App.vue', `<!-- One line -->\n<script lang="tsx">\n${script}</script>\n`)
  const withVueLoader = (plugins) => (text) =>
    `import { VueLoaderPlugin } from 'vue-loader'\n${text}`
      .replace('rules: [', "rules: [{ test: /\\.vue$/, loader: 'vue-loader' }, ")
      .replace('[vueJsx()]', plugins)

  test.each(['[vueJsx(), new VueLoaderPlugin()]', '[new VueLoaderPlugin(), vueJsx()]'])(
    'in webpack, with %s',
    (plugins) =>
      withFiles({ ...main, 'webpack.config.js': withVueLoader(plugins) }, async () => {
        writeApp(project.read('src/App.tsx').replace('<main>', '<main onMouseDown={() => {}}>'))
        expect(await project.run('webpack --mode development --no-devtool')).toMatch(/App\.vue:10:11: .*unknown-event/)
        expect(await problemsIn(project.folder)).toEqual([])
      }),
  )

  test.each(['webpack', 'rspack'])('%s warns at its line under a folder named C#', (bundler) => {
    const changes = {
      'src/main.js': replacing('./App.tsx', './C#/App.vue'),
      [`${bundler}.config.js`]: withVueLoader('[vueJsx(), new VueLoaderPlugin()]'),
    }
    const script = 'export default { render: () => <b onMouseDown={() => {}} /> }'
    project.write('src/C#/App.vue', `<!-- One line -->\n<script lang="jsx">\n${script}\n</script>\n`)
    return withFiles(changes, async () => {
      const output = await project.run(`${bundler} --mode development`)
      expect(output).toMatch(/(App\.vue:|\[)3:3\d/)
      expect(output).toContain('(unknown-event)')
    })
  })

  test('in Rsbuild', () =>
    withFiles(main, async () => {
      writeApp(project.read('src/App.tsx'))
      await project.run('rsbuild build')
      expect(await visitFolder(inProject('dist'))).toEqual([])
    }))
})

test.each([
  ['under a folder with a ? in its name', 'why?/App.vue', 3],
  ['that a plugin has made up', 'Absent.vue', 1],
])('Rollup warns at the line of a .vue file %s', async (_, file, line) => {
  const script = 'export default <b onMouseDown={alert} />'
  project.write('why?/App.vue', `<!-- One line -->\n<script lang="jsx">\n${script}\n</script>\n`)
  const config = `
    import vueJsx from '@hewn/unplugin-vue-jsx/rollup'
    const loadsScript = { resolveId: (id) => id !== 'vue' && id, load: () => '${script}' }
    export default { input: '${inProject(file)}?vue&type=script&lang.jsx', plugins: [loadsScript, vueJsx()] }`
  project.write('script.config.js', config)
  expect(await project.run('rollup -c script.config.js')).toContain(`${file}:${line}:18: \`onMouseDown\``)
})

test('Rspack builds a project that is under a folder named C#', async () => {
  for (const name of ['node_modules/@hewn/unplugin-vue-jsx', 'rspack.config.js'])
    cpSync(inProject(name), inProject(`C#/app/${name}`), { recursive: true })
  project.write('C#/app/src/main.js', "import './Plain.jsx'")
  project.write('C#/app/src/Plain.jsx', 'console.log(<b />)')
  expect(await project.run("cd 'C#/app' && rspack --mode development")).toContain('compiled successfully')
})

test.each([
  ['webpack', 'filesystem'],
  ['rspack', 'persistent'],
])('the persistent cache of %s follows the installed Vue', async (bundler, type) => {
  const config = `
    import vueJsx from '@hewn/unplugin-vue-jsx/${bundler}'
    export default { context: import.meta.dirname, entry: './main.jsx', output: { path: import.meta.dirname }, externals: ['vue'], cache: { type: '${type}' }, plugins: [vueJsx()] }`
  project.write(`${bundler}/config.js`, config)
  project.write(`${bundler}/main.jsx`, 'console.log({ render() { return <b id="a" /> } })')
  async function buildWith(version) {
    project.write(`${bundler}/node_modules/vue/package.json`, JSON.stringify({ name: 'vue', version }))
    await project.run(`${bundler} --mode development -c ${bundler}/config.js`)
    return project.read(`${bundler}/main.js`)
  }
  expect(await buildWith('2.7.16')).not.toContain('createVNode')
  expect(await buildWith('3.5.0')).toContain('createVNode')
})

test.each(['inline', 'external'])('esbuild leads on through an %s source map of its input', async (kind) => {
  const written = 'type Word = string\n\n\nconst word: Word = "mapped"\nconsole.log(<b>{word}</b>)'
  project.write('C#/written/first.tsx', written)
  const options = { sourcemap: kind === 'inline' ? kind : 'linked', jsx: 'preserve' }
  const script = `
    import vueJsx from '@hewn/unplugin-vue-jsx/esbuild'
    import { build } from 'esbuild'
    await build({ entryPoints: ['C#/written/first.tsx'], outfile: 'C#/made/second.jsx', ...${JSON.stringify(options)} })
    await build({ entryPoints: ['C#/made/second.jsx'], outfile: 'C#/last.js', sourcemap: true, plugins: [vueJsx()] })`
  project.write('two-steps.js', script)
  expect(await project.run('node two-steps.js')).toBe('')
  const map = new TraceMap(project.read('C#/last.js.map'))
  const before = project.read('C#/last.js').split('"mapped"')[0].split('\n')
  const origin = originalPositionFor(map, { line: before.length, column: before.at(-1).length })
  expect(origin).toMatchObject({ source: 'written/first.tsx', line: 4, column: 19 })
  expect(map.sourcesContent).toEqual([written])
})

test('Rsbuild updates a component in place', () =>
  withFiles({ 'src/Greeting.jsx': (text) => text }, () =>
    project.withServer('rsbuild', ['dev'], async (url) => {
      expect(await visit(url, (page) => editsInPlace(page, project))).toEqual([])
    }),
  ))

test.each([
  ['webpack --mode development', "import text from './Greeting.jsx' with { type: 'text' }"],
  ['node esbuild.js', "import text from './Greeting.jsx' with { type: 'text' }"],
])('%s leaves a file that is imported as text', (command, line) =>
  withFiles({ 'src/main.js': () => `${line}\nconsole.log(text)` }, async () => {
    await project.run(command)
    expect(await project.run('node dist/main.js')).toContain('<output>')
  }),
)

test('thread-loader works, and refuses an option that it would lose', async () => {
  await project.install('--no-save thread-loader@4')
  const threaded = replacing('rules: [', "rules: [{ test: /\\.jsx$/, use: 'thread-loader' }, ")
  await withFiles({ 'webpack.config.js': threaded }, async () => {
    expect(await project.run('webpack --mode development')).toContain('compiled successfully')
    project.edit('webpack.config.js', 'vueJsx()', 'vueJsx({ isCustomElement: () => false })')
    expect(await failureOf('webpack --mode development')).toContain('thread-loader cannot pass on a function')
  })
})

test('Vitest runs tests that have JSX, in a mock’s factory too', async () => {
  project.write(
    'src/mock.spec.jsx',
    `import { expect, test, vi } from 'vitest'
    import { icon } from './Greeting.jsx'
    vi.mock('./Greeting.jsx', () => ({ icon: <i /> }))
    test('is mocked', () => expect(icon.type).toBe('i'))`,
  )
  const output = await project.run('vitest run')
  expect(output).toMatch(/Tests +2 passed/)
  expect(output).not.toContain('Vue warn')
})

test.each(['@hewn/unplugin-vue-jsx/rolldown', '@hewn/vite-plugin-vue-jsx'])(
  'tsdown with %s makes a library that imports only Vue',
  (plugin) =>
    withFiles({ 'tsdown.config.js': replacing('@hewn/unplugin-vue-jsx/rolldown', plugin) }, async () => {
      await project.run('tsdown')
      expect(new Set(project.read('dist/App.mjs').match(/(?<=from )".*"/g))).toEqual(new Set(['"vue"']))
      cpSync(inProject('dist/App.mjs'), inProject('library.mjs'))
      project.write(
        'use.js',
        `import { h } from 'vue'
        import { renderToString } from 'vue/server-renderer'
        import App from './library.mjs'
        console.log(await renderToString(h(App)))`,
      )
      expect(await project.run('node use.js')).toContain('<output>Hello  0</output>')
    }),
)
