// Which edits keep state with a template, with Vue's JSX plugin and with Hewn. The table in the docs must say the same.
const { readFileSync } = require('node:fs')
const path = require('node:path')
const { root } = require('../test/support/loader.cjs')
const { useBrowser } = require('./support/app.cjs')
const { useProject } = require('./support/project.cjs')

const { visit } = useBrowser()
const project = useProject()

/** `WORD` is what the edit changes. Each component counts the clicks on its own button. */
const component = (id, { script = '', exported = '', template = '', jsx = template }) => ({
  vue: `<script>${exported}</script>
    <script setup>
    import { ref } from 'vue'
    ${script}
    const n = ref(0)
    </script>
    <template><div><button id="${id}" @click="n++">{{ n }}</button>${template}</div></template>`,
  jsx: `import { defineComponent, KeepAlive, ref, Transition } from 'vue'
    ${exported}
    ${script}
    export default defineComponent(() => {
      const n = ref(0)
      return () => <div><button id="${id}" onClick={() => n.value++}>{n.value}</button>${jsx}</div>
    })`,
})

const child = (parts) => component('child', parts)
const app = (template, jsx) =>
  component('parent', { script: "import Child, * as all from './Child.EXT'\nwindow.key = all.key", template, jsx })
const MARKUP = { template: '<i>WORD</i>' }
const SCRIPT = { script: "const word = 'WORD'", template: '<i>{{ word }}</i>', jsx: '<i>{word}</i>' }
const KEY = { exported: 'export const key = Symbol()' }

const EDITS = {
  'Markup in a component': { Child: child(MARKUP) },
  "Markup in the app's root": { App: app('<Child /><i>WORD</i>'), Child: child({}) },
  'Markup in a kept page, under a transition': {
    App: app('<Transition mode="out-in"><KeepAlive><Child /></KeepAlive></Transition>'),
    Child: child(MARKUP),
  },
  'Markup in a file that exports an injection key': { Child: child({ ...MARKUP, ...KEY }) },
  'Markup in a helper function, in another file': {
    Child: child({ script: "import { icon } from './icon.jsx'", jsx: '{icon()}' }),
    icon: { jsx: 'export const icon = () => <i>WORD</i>' },
  },
  'The script of a component': { Child: child(SCRIPT) },
  'The script of a file that exports an injection key': { Child: child({ ...SCRIPT, ...KEY }) },
}

const PLUGINS = [
  { name: '@vitejs/plugin-vue', extension: 'vue' },
  { name: '@vitejs/plugin-vue-jsx', extension: 'jsx' },
  { name: '@hewn/vite-plugin-vue-jsx', extension: 'jsx' },
]

const KEPT = { '1 1': 'All', '1 0': "The parent's", '0 0': 'None' }

/** Writes the files that have the word, or all of them for the first word. */
function write(folder, edit, extension, word) {
  const files = {
    'index.html':
      '<link rel="icon" href="data:," /><div id="app"></div><script type="module" src="./main.js"></script>',
    'main.js': "import { createApp } from 'vue'\nimport App from './App.EXT'\ncreateApp(App).mount('#app')",
  }
  for (const [name, texts] of Object.entries({ App: app('<Child />'), ...edit }))
    files[`${name}.${extension}`] = texts[extension]
  for (const [name, text] of Object.entries(files))
    if (word === 'one' || text.includes('WORD'))
      project.write(`${folder}/${name}`, text.replace('WORD', word).replace('EXT', extension))
}

async function stateAfter(url, save) {
  let counts
  await visit('about:blank', async (page) => {
    const connected = page.waitForEvent('console', (message) => message.text() === '[vite] connected.')
    await page.goto(url)
    await connected
    for (const id of ['#parent', '#child']) await page.click(id)
    save()
    await page.getByText('two').waitFor()
    // A reload may follow an update.
    await page.waitForTimeout(300)
    await page.getByText('two').waitFor()
    counts = await page.locator('button').allTextContents()
  })
  return KEPT[counts.join(' ')]
}

test('the table in the docs is what each plugin does', async () => {
  await project.install(
    `vue@3.5 vite@8 @vitejs/plugin-vue@6 @vitejs/plugin-vue-jsx@5 ${project.tarball('vite-plugin-vue-jsx')}`,
  )
  const rows = Object.keys(EDITS).map((name) => [name])
  for (const [column, { name, extension }] of PLUGINS.entries()) {
    const config = `import plugin from '${name}'
      export default { plugins: [plugin()], optimizeDeps: { noDiscovery: true, include: ['vue'] } }`
    project.write('vite.config.mjs', config)
    const pages = Object.values(EDITS).map((edit, row) => ({ edit, row, folder: `${column}-${row}` }))
    const possible = pages.filter(({ edit }) => Object.values(edit).every((texts) => texts[extension]))
    for (const { folder, edit } of possible) write(folder, edit, extension, 'one')
    for (const row of rows) row.push('–')
    await project.withServer('vite', [], async (origin) => {
      for (const { folder, edit, row } of possible)
        rows[row][column + 1] = await stateAfter(`${origin}${folder}/`, () => write(folder, edit, extension, 'two'))
    })
  }
  const table = rows.map((row) => `| ${row.join(' | ')} |`).join('\n')
  expect(readFileSync(path.join(root, 'docs/hot-reload.md'), 'utf8')).toContain(table)
})
