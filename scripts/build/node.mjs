// The compiler, for Node and for a script tag.
import { join } from 'node:path'
import { build } from 'esbuild'
import { creditBundled, manifestOf, root, write } from './layout.mjs'

const common = { absWorkingDir: root, bundle: true, metafile: true, logLevel: 'error' }

/** What the package does not list as a dependency is bundled: `@babel/plugin-syntax-jsx` 7 would not install beside Babel 8. */
export async function buildNodeModule(folder, source, name) {
  const { dependencies = {}, peerDependencies = {} } = manifestOf(folder)
  const { metafile } = await build({
    ...common,
    entryPoints: [join(source, 'src', `${name}.ts`)],
    outfile: join(folder, 'dist', `${name}.js`),
    platform: 'node',
    target: 'node18',
    external: Object.keys({ ...dependencies, ...peerDependencies }),
    footer:
      name === 'index'
        ? { js: 'module.exports = module.exports.default;\nmodule.exports.default = module.exports;' }
        : {},
  })
  creditBundled(folder, metafile)
}

const noNodeModules = {
  name: 'no-node-modules',
  setup(builder) {
    builder.onResolve({ filter: /^(node:module|assert)$/ }, ({ path }) => ({ path, namespace: 'stand-in' }))
    builder.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
      contents:
        path === 'assert'
          ? 'module.exports = (value, message) => { if (!value) throw new Error(message) }'
          : 'export const createRequire = () => ({ resolve() { throw new Error() } })',
    }))
    // `@babel/standalone` has these already.
    builder.onResolve({ filter: /^@babel\/types$/ }, ({ path }) => ({ path, namespace: 'babel' }))
    builder.onLoad({ filter: /./, namespace: 'babel' }, () => ({
      contents: 'module.exports = globalThis.Babel.packages.types',
    }))
  },
}

const vueFromPage = {
  name: 'vue-from-page',
  setup(builder) {
    builder.onResolve({ filter: /^vue3?$/ }, () => ({ path: 'vue', namespace: 'page' }))
    builder.onLoad({ filter: /./, namespace: 'page' }, () => ({ contents: 'module.exports = globalThis.Vue || {}' }))
  },
}

export async function buildStandalone(source, folders) {
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: [join(source, 'src/standalone/index.ts')],
    format: 'iife',
    target: 'es2020',
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"', __filename: '""', __dirname: '""' },
    plugins: [noNodeModules, vueFromPage],
    write: false,
  })
  for (const folder of folders) {
    write(join(folder, 'dist/standalone.js'), outputFiles[0].text)
    creditBundled(folder, metafile)
  }
}
