// An edit to the file of a type reaches the component, in real bundlers.
const { setTimeout: delay } = require('node:timers/promises')
const nodeRequire = require('./support/node-require.cjs')
const { createProject } = require('./support/typed-project.cjs')

const vite = nodeRequire('vite')
const vueJsx = nodeRequire('@hewn/vite-plugin-vue-jsx')

const typeWith = (name) => `export const mark = '!'\nexport interface Props { ${name}?: boolean }`
const cardWith = (imports) => `import { defineComponent } from 'vue'\n${imports}
  export default defineComponent((props: Props) => () => <b>{JSON.stringify(props)}{mark}</b>)`

const TYPE_ONLY = `import type { Props } from './types'\nconst mark = '!'`

let project
let close
afterEach(async () => {
  await close()
  project.remove()
})

async function until(isDone) {
  while (!(await isDone())) await delay(20)
}

async function serve(files, options, pluginOptions) {
  project = createProject(files)
  const server = await vite.createServer({
    root: project.at('app'),
    configFile: false,
    logLevel: 'silent',
    plugins: [vueJsx(pluginOptions)],
    // The runtime is in this repository, whose own `vue` is 2.7.
    resolve: { dedupe: ['vue'] },
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, ...options },
  })
  close = () => server.close()
  await server.listen()
  const [address] = server.resolvedUrls.local
  return {
    server,
    address,
    card: async () => (await fetch(`${address}Card.tsx`)).text(),
    async edit(name, text) {
      const isWatched = (files) => files?.includes(name.split('/').at(-1))
      await until(() => Object.values(server.watcher.getWatched()).some(isWatched))
      project.write(name, text)
    },
  }
}

async function listen({ address, server }) {
  const WebSocket = nodeRequire('ws')
  const socket = new WebSocket(`${address.replace('http', 'ws')}?token=${server.config.webSocketToken}`, 'vite-hmr')
  const messages = []
  socket.on('message', (text) => messages.push(JSON.parse(text)))
  await until(() => messages.length > 0)
  return messages
}

async function renderOnServer(server) {
  const { default: Card } = await server.ssrLoadModule('/Card.tsx')
  return nodeRequire('vue3/server-renderer').renderToString(nodeRequire('vue3').createSSRApp(Card))
}

describe("Vite's server", () => {
  test.each([
    ['has only types for it', TYPE_ONLY, 'app/types.ts'],
    ['it imports a value from', `import { mark, type Props } from './types'`, 'app/types.ts'],
    ['is outside the root', TYPE_ONLY.replace('./', '../shared/'), 'shared/types.ts'],
  ])('updates a component for a file that %s', async (_, imports, file) => {
    const app = await serve({ 'app/Card.tsx': cardWith(imports), [file]: typeWith('before') })
    const messages = await listen(app)
    expect(await app.card()).toContain('before: {')
    expect(await renderOnServer(app.server)).toContain('before&quot;:false')

    await app.edit(file, typeWith('after'))
    await until(() => messages.some(({ type }) => type === 'update'))
    expect(messages.find(({ type }) => type === 'update').updates).toMatchObject([{ acceptedPath: '/Card.tsx' }])
    expect(await app.card()).toContain('after: {')
    expect(await renderOnServer(app.server)).toContain('after&quot;:false')
  })

  test('runs no script again if the props stay the same', async () => {
    const app = await serve({ 'app/Card.tsx': cardWith(TYPE_ONLY), 'app/types.ts': typeWith('same') })
    const messages = await listen(app)
    await app.card()
    await app.edit('app/types.ts', `${typeWith('same')}\nexport type Other = 1`)
    await until(() => messages.some(({ type }) => type === 'update'))
    expect(messages.find(({ type }) => type === 'update').updates).toEqual([])
  })

  test('declares the props in a .ts file that is included', async () => {
    const plain = cardWith(TYPE_ONLY).replace(/<b>.*<\/b>/, 'props.on')
    const files = { 'app/plain.ts': plain, 'app/types.ts': typeWith('on') }
    const { server } = await serve(files, {}, { include: '**/*.{jsx,tsx,ts}', exclude: '**/node_modules/**' })
    expect((await server.ssrLoadModule('/plain.ts')).default.props).toHaveProperty('on')
  })

  test('serves new code with hot reload off', async () => {
    const app = await serve({ 'app/Card.tsx': cardWith(TYPE_ONLY), 'app/types.ts': typeWith('before') }, { hmr: false })
    expect(await app.card()).toContain('before: {')
    const seen = new Promise((resolve) => app.server.watcher.once('change', resolve))
    await app.edit('app/types.ts', typeWith('after'))
    await seen
    expect(await app.card()).toContain('after: {')
  })
})

describe('a watching build compiles the component again', () => {
  async function expectRebuild(start) {
    project = createProject({ 'Card.tsx': cardWith(TYPE_ONLY), 'types.ts': typeWith('before') })
    const outputs = []
    await start(project.at('Card.tsx'), (code) => void outputs.push(code))
    await until(() => outputs.length > 0)
    // No bundler says when it has begun to watch.
    await until(async () => {
      project.write('types.ts', typeWith('after'))
      await delay(300)
      return outputs.at(-1) !== outputs[0]
    })
    expect(outputs[0]).toContain('before: {')
    expect(outputs.at(-1)).toContain('after: {')
  }

  test.each([
    ['the Vite plugin', vueJsx],
    ['the Rollup plugin', nodeRequire('@hewn/unplugin-vue-jsx/rollup')],
  ])('with %s', (_, plugin) =>
    expectRebuild(async (entry, onOutput) => {
      const watcher = await vite.build({
        root: project.root,
        configFile: false,
        logLevel: 'silent',
        plugins: [
          { ...plugin({ vue: 3 }), enforce: 'pre' },
          { name: 'output', renderChunk: onOutput },
        ],
        build: { watch: {}, lib: { entry, formats: ['es'] }, rollupOptions: { external: ['vue'] } },
      })
      close = () => watcher.close()
    }),
  )

  test('with esbuild', () =>
    expectRebuild(async (entry, onOutput) => {
      const output = {
        name: 'output',
        setup: (build) => build.onEnd(({ outputFiles }) => onOutput(outputFiles[0].text)),
      }
      const plugins = [nodeRequire('@hewn/unplugin-vue-jsx/esbuild')({ vue: 3 }), output]
      const context = await nodeRequire('esbuild').context({ entryPoints: [entry], write: false, plugins })
      close = () => context.dispose()
      await context.watch()
    }))
})
