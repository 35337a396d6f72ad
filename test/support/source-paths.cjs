// Where the source of each package is, as Jest's `moduleNameMapper`.
const { compilerOptions } = require('../../tsconfig.json')

const packageOf = (request) => request.split('/')[1]

const mapperFor = (entries) =>
  Object.fromEntries(
    entries.map(([request, [file]]) => [`^${request.replace('*', '(.*)')}$`, `<rootDir>/${file.replace('*', '$1')}`]),
  )

const paths = Object.entries(compilerOptions.paths)

/** These are bundled into the others, and have no build of their own. Nor have the inner files of a published package. */
const PRIVATE_PACKAGES = mapperFor([
  ...paths.filter(([request]) => require(`../../packages/${packageOf(request)}/package.json`).private),
  ['@hewn/compiler/(?!runtime|package)*', ['packages/compiler/src/*.ts']],
  ['@hewn/unplugin-vue-jsx/core/*', ['packages/unplugin-vue-jsx/src/core/*.ts']],
])

const ALL_PACKAGES = mapperFor([
  ['@hewn/[\\w-]+/runtime', ['packages/runtime/src/index.ts']],
  ['@hewn/[\\w-]+/runtime/*', ['packages/runtime/src/*.ts']],
  ['@hewn/vue-jsx', ['packages/vue-jsx/src/index.ts']],
  ...paths,
])

module.exports = { ALL_PACKAGES, PRIVATE_PACKAGES }
