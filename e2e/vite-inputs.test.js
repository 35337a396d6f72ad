// Projects that a Vite plugin easily gets wrong. Each is a folder of `fixtures/vite`.
const { mkdirSync, symlinkSync } = require('node:fs')
const path = require('node:path')
const { useProject } = require('./support/project.cjs')
const { addFixtures, renderFixture } = require('./support/vite-fixtures.cjs')

function useFixtures(example, packages) {
  const project = useProject(example)
  beforeAll(async () => {
    await project.install(`${packages} --legacy-peer-deps`)
    addFixtures(project)
  })
  return { project, render: (folder) => renderFixture(project, folder) }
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
      ['`jsxInject` is added though Vite’s own transform is narrowed', 'jsx-inject', '<p>injected<b>injected</b></p>'],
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

    test('auto-imports find a component under `optimize`, after Vite has printed the code anew', async () => {
      await project.run('vite build auto-import')
      const code = project.read('auto-import/dist/main.js')
      expect(code).toMatch(/componentDraft\(.*\[\s*"imported"/s)
      expect(code).not.toContain('"Badge"')
    })

    if (version >= 6)
      test('a server environment of any name gets the helpers bundled', async () => {
        await project.run('vite build environments --app')
        const code = project.read('environments/dist/main.js')
        expect(code).toContain('edge')
        expect(code).not.toContain('from "@hewn/')
      })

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
  })
})
