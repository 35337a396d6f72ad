// Each TSX example of the manual passes `tsc` as it stands.
const { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs')
const path = require('node:path')
const { root } = require('./support/loader.cjs')
const { tsc, VUE3 } = require('./support/tsc.cjs')

const inFolder = (folder, name = '') =>
  readdirSync(path.join(root, folder)).map((entry) => path.join(folder, entry, name))
const samples = ['README.md', ...inFolder('docs'), ...inFolder('packages', 'README.md')]
  .filter((file) => file.endsWith('.md') && existsSync(path.join(root, file)))
  .flatMap((file) => {
    const text = readFileSync(path.join(root, file), 'utf8')
    return [...text.matchAll(/^```tsx(.*)\n([^]*?)^```/gm)].map(({ 1: words, 2: source, index }) => ({
      name: `${file.replace(/\W/g, '-')}-${text.slice(0, index).split('\n').length}.tsx`,
      isVue2: !words.includes('vue3'),
      isVue3: /vue3|both/.test(words),
      source,
    }))
  })

test.each([
  ['Vue 2', samples.filter(({ isVue2 }) => isVue2), {}],
  ['Vue 3', samples.filter(({ isVue3 }) => isVue3), VUE3],
])('for %s', (_, own, options) => {
  expect(own).not.toEqual([])
  // Inside the project, so that their imports resolve.
  const folder = mkdtempSync(path.join(root, 'node_modules/.hewn-types-'))
  try {
    for (const { name, source } of own) writeFileSync(path.join(folder, name), `${source}\nexport {}\n`)
    const files = own.map(({ name }) => path.join(folder, name))
    expect(tsc(6, files, options)).toEqual({ status: 0, stdout: '' })
  } finally {
    rmSync(folder, { recursive: true })
  }
})
