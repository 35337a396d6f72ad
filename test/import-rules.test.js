const { execFileSync } = require('node:child_process')
const { root } = require('./support/loader.cjs')

const WRONG_IMPORTS = [
  ['lower/tag.ts', '../analyze/roles.js', 'import-x/no-restricted-paths'],
  ['plan/names.ts', '../syntax/build.js', 'import-x/no-restricted-paths'],
  ['codegen/vue3/model.ts', '../vue2/model.js', 'import-x/no-restricted-paths'],
  ['codegen/setter.ts', '../syntax/tree.js', 'import-x/no-restricted-paths'],
  ['syntax/nodes.ts', './walk.js', 'import-x/no-cycle'],
  ['syntax/nodes.ts', '@vue/shared', 'no-restricted-imports'],
  ['analyze/roles.ts', '@babel/traverse', 'no-restricted-imports'],
]

// In a process of its own: ESLint imports its config, which Jest cannot.
const SCRIPT = `
const eslint = new (require('eslint').ESLint)()
const lint = ([file, request]) =>
  eslint.lintText('export * from "' + request + '"', { filePath: 'packages/compiler/src/' + file })
Promise.all(JSON.parse(process.argv[1]).map(lint)).then((results) =>
  console.log(JSON.stringify(results.map(([{ messages }]) => messages.map(({ ruleId }) => ruleId)))),
)`

test('ESLint refuses an import against the direction of the stages, and a cycle', () => {
  const imports = [...WRONG_IMPORTS, ['codegen/setter.ts', '../plan/names.js']]
  const output = execFileSync(process.execPath, ['-e', SCRIPT, JSON.stringify(imports)], { cwd: root })
  expect(JSON.parse(output)).toEqual([...WRONG_IMPORTS.map(([, , rule]) => [rule]), []])
})
