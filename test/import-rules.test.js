const { execFileSync } = require('node:child_process')
const { root } = require('./support/loader.cjs')

const PATHS = 'import-x/no-restricted-paths'
const NAMES = 'no-restricted-imports'
const importing = (request) => `export * from '${request}'`

const SAMPLES = [
  ['compiler-core/src/lower/tag.ts', importing('../analyze/roles.js'), PATHS],
  ['compiler-core/src/plan/names.ts', importing('../syntax/build.js'), NAMES],
  ['compiler-core/src/targets/vue3/model.ts', importing('../vue2/model.js'), PATHS],
  ['compiler-core/src/targets/vue3/model.ts', importing('../../features/memo/outer.js'), PATHS],
  ['compiler-core/src/features/optimize/roles.ts', importing('../memo/outer.js'), PATHS],
  ['compiler-core/src/generate/setter.ts', importing('../syntax/tree.js'), PATHS],
  ['compiler-core/src/syntax/nodes.ts', importing('./walk.js'), 'import-x/no-cycle'],
  ['compiler-core/src/syntax/nodes.ts', importing('@vue/shared'), NAMES],
  ['compiler-core/src/analyze/roles.ts', importing('@babel/traverse'), NAMES],
  ['compiler-core/src/analyze/roles.ts', "export const type = 'JSXElement'", 'no-restricted-syntax'],
  ['compiler-core/src/analyze/roles.ts', importing('@hewn/compiler'), NAMES],
  ['babel-plugin-transform-vue-jsx/src/index.ts', importing('@hewn/compiler/parse'), NAMES],
  ['compiler/src/index.ts', importing('@hewn/migrate/inspect'), NAMES],
  ['runtime/src/index.ts', importing('../../vue-jsx/src/types/dashed.js'), PATHS],
  ['compiler-core/src/generate/setter.ts', importing('../plan/names.js')],
  ['compiler/src/index.ts', importing('@hewn/compiler-core')],
]

// In a process of its own: ESLint imports its config, which Jest cannot.
const SCRIPT = `
const eslint = new (require('eslint').ESLint)()
const lint = ([file, code]) => eslint.lintText(code, { filePath: 'packages/' + file })
Promise.all(JSON.parse(process.argv[1]).map(lint)).then((results) =>
  console.log(JSON.stringify(results.map(([{ messages }]) => messages.map(({ ruleId }) => ruleId)))),
)`

test('ESLint holds the direction of the packages, the stages and the features', () => {
  const output = execFileSync(process.execPath, ['-e', SCRIPT, JSON.stringify(SAMPLES)], { cwd: root })
  expect(JSON.parse(output)).toEqual(SAMPLES.map(([, , ...rules]) => rules))
})
