const { existsSync } = require('node:fs')
const path = require('node:path')
const { useBrowser } = require('./support/app.cjs')
const { useProject } = require('./support/project.cjs')

const { visitFolder } = useBrowser()
const library = useProject('library')
const app = useProject()

beforeAll(async () => {
  await library.install()
  await library.run('npm run build && npm pack')
  const tarball = path.join(library.folder, 'hewn-example-library-1.0.0.tgz')
  await app.install(`${tarball} vue@2.7 vue-server-renderer@2.7 esbuild`)
})

test('a packed library brings nothing of Hewn into an app', () => {
  expect(existsSync(path.join(app.folder, 'node_modules/hewn-example-library'))).toBe(true)
  expect(existsSync(path.join(app.folder, 'node_modules/@hewn'))).toBe(false)
})

test('it works in a browser', async () => {
  app.write(
    'main.js',
    "import Vue from 'vue'\nimport { Greeter } from 'hewn-example-library'\nnew Vue(Greeter).$mount('#app')",
  )
  app.write('index.html', '<!doctype html><div id="app"></div><script src="out.js"></script>')
  await app.run('esbuild main.js --bundle --minify --outfile=out.js')
  expect(await visitFolder(app.folder)).toEqual([])
})

test('it works on a server', async () => {
  app.write(
    'server.js',
    `const Vue = require('vue')
    const { Greeter } = require('hewn-example-library')
    require('vue-server-renderer').createRenderer().renderToString(new Vue(Greeter)).then(console.log)`,
  )
  expect(await app.run('node server.js')).toContain('<button type="button">Count</button><output>Hello  0</output>')
})
