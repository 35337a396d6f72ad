// Builds every package, and the root as one self-contained preset for installs from git.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { buildBrowserModules, reexportRuntime } from './build/browser.mjs'
import { copyDeclarations, emitDeclarations, exportDefaultAlone } from './build/declarations.mjs'
import { finishPackage, folderOf, root } from './build/layout.mjs'
import { buildNodeModule, buildStandalone } from './build/node.mjs'

const [helper, runtime, plugin, preset, vite] = [
  'babel-helper-vue-jsx-merge-props',
  'vue-jsx',
  'babel-plugin-transform-vue-jsx',
  'babel-preset-jsx',
  'vite-plugin-vue-jsx',
].map(folderOf)
const everything = [helper, runtime, plugin, preset, vite, root]
for (const folder of everything) rmSync(join(folder, 'dist'), { recursive: true, force: true })

const declarations = emitDeclarations()
await buildBrowserModules(helper, helper)
await buildBrowserModules(runtime, runtime)
await buildBrowserModules(root, runtime)
for (const folder of [plugin, preset, vite]) {
  await buildNodeModule(folder, folder, 'index')
  reexportRuntime(folder)
}
await buildNodeModule(preset, preset, 'installed-vue')
await buildNodeModule(root, preset, 'index')
await buildStandalone(preset, [preset, root])

const types = await declarations
for (const format of ['esm', 'cjs']) {
  for (const folder of [helper, runtime]) copyDeclarations(types, folder, join(folder, 'dist', format))
  copyDeclarations(types, runtime, join(root, 'dist', format), { helper })
  copyDeclarations(types, helper, join(root, 'dist', format, 'helper'))
}
for (const folder of [preset, vite])
  copyDeclarations(types, folder, join(folder, 'dist'), { only: /^(index|installed-vue)\./ })
for (const folder of [plugin, root])
  copyDeclarations(types, plugin, join(folder, 'dist'), { only: /^(index|options)\./ })
for (const folder of [plugin, preset, vite, root]) exportDefaultAlone(join(folder, 'dist'), ['Options'])
exportDefaultAlone(join(helper, 'dist/cjs'), ['Data'])
rmSync(types, { recursive: true })
everything.forEach(finishPackage)
