// Projects that a Vite plugin easily gets wrong. Each is a folder of `fixtures/vite`.
const { cpSync, mkdirSync, symlinkSync } = require('node:fs')
const path = require('node:path')
const { useProject } = require('./support/project.cjs')

function useFixtures(example, packages) {
  const project = useProject(example)
  beforeAll(async () => {
    await project.install(`${packages} --legacy-peer-deps`)
    cpSync(path.join(__dirname, 'fixtures/vite'), project.folder, { recursive: true })
  })

  /** What both the build and the development server render. It fails on any warning. */
  async function render(folder) {
    const { built, served } = JSON.parse(await project.run(`node render.mjs ${folder}`))
    expect(served).toEqual(built)
    return built
  }
  return { project, render }
}

// Vite 5 has no environments, 7 is the last on esbuild and Rollup, and 8 is on Oxc and Rolldown.
describe.each([5, 7, 8])('Vite %i', (version) => {
  describe('with Vue 3', () => {
    const { project, render } = useFixtures('both-majors', `vite@${version}`)

    test.each([
      ['an @ in text is no decorator', 'at-in-text', '<p>follow @shop 2</p>'],
      ['a decorator is found after a string that looks like a comment', 'missed-decorator', '<p>src/*.pngfunction</p>'],
      ['a parameter may have a decorator', 'parameter-decorator', '<p>1function</p>'],
      ['a decorator in JavaScript gets Babel’s `initializer`', 'initializer', '<p>4</p>'],
      ['decorators work in a file that the tsconfig leaves out', 'uncovered', '<p>injected</p>'],
      ['types are removed though Vite’s own transform is narrowed', 'narrowed', '<p>typed</p>'],
      ['JSX that an earlier plugin made is compiled', 'earlier-plugin', '<p><q>hello</q><hr></p>'],
      ['the official plugin’s options work', 'official-options', '<p>aran</p>'],
      ['Vite may remove the types after Babel plugins', 'built-in-types', '<p>1mot</p>'],
      ...(version < 8 ? [['a tsconfig may ask for standard decorators', 'standard-decorators', '<p>class</p>']] : []),
    ])('%s', async (_, folder, html) => expect((await render(folder)).html).toBe(html))

    test.each([
      ['ssr-modules', 'main.tsx'],
      ['my.vue.app', 'main.jsx'],
    ])('a server render lists the module in %s', async (folder, name) =>
      expect((await render(folder)).modules).toEqual([name]),
    )

    test('an unused component is left out', async () => {
      await project.run('vite build tree-shaking')
      expect(project.read('tree-shaking/dist/main.js')).toContain('used')
      expect(project.read('tree-shaking/dist/main.js')).not.toContain('SPARE')
    })

    test('a linked package needs no Hewn of its own, nor Vue outside a server', async () => {
      project.write('../parts/package.json', '{ "name": "linked-parts", "type": "module", "main": "index.jsx" }')
      project.write('../parts/index.jsx', 'export default { render: () => <p v-memo={[]}>linked</p> }')
      mkdirSync(path.join(project.folder, 'linked/node_modules'))
      symlinkSync(path.join(project.folder, '../parts'), path.join(project.folder, 'linked/node_modules/linked-parts'))
      project.write(
        'linked/index.html',
        '<script type="module">import Part from "./main.jsx"; console.log(Part)</script>',
      )
      project.write('linked/vite.config.mjs', project.read('vite.config.js'))
      expect(await project.run('vite build linked')).toMatch(/built in/)

      mkdirSync(path.join(project.folder, '../parts/node_modules'))
      symlinkSync(path.join(project.folder, 'node_modules/vue'), path.join(project.folder, '../parts/node_modules/vue'))
      expect((await render('linked')).html).toBe('<p>linked</p>')
    })
  })

  describe('with Vue 2', () => {
    const { project, render } = useFixtures('vite', `vite@${version}`)

    test.each([
      ['class fields follow the tsconfig', 'refs-field', '<input>'],
      ['decorators are the legacy kind where no tsconfig says', 'legacy-decorators', '<p><b>A</b><i>b</i></p>'],
      ['a script with no lang is compiled if `include` has .vue files', 'no-lang', '<i>a</i>'],
    ])('%s', async (_, folder, html) => expect((await render(folder)).html).toBe(html))

    test('a build reports an error in a .vue file at its line', async () => {
      project.edit('src/App.vue', '<script', '<!-- One line -->\n<script')
      project.edit('src/App.vue', '<input ', '<input v-else ')
      await expect(project.run('vite build')).rejects.toThrow(/App\.vue:13:15: .*else-without-if/)
    })

    test('the scan for dependencies reads JSX in .js and .vue files', () =>
      project.withServer('vite', ['scan'], async (url, output) => {
        const main = await (await fetch(`${url}main.js`)).text()
        const vue = /"\/([^"]*deps\/vue\.js[^"]*)"/.exec(main)[1]
        expect((await fetch(url + vue)).status).toBe(200)
        expect(await (await fetch(`${url}plain.js`)).text()).toContain('"plain"')
        expect(output()).not.toMatch(/error|fail/i)
      }))
  })
})
