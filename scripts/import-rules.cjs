// The direction of imports, as ESLint config. `docs/architecture.md` gives the reasons.
const path = require('node:path')
const importX = require('eslint-plugin-import-x')

const COMPILER = 'packages/compiler/src'

/** Each imports only from those before it. */
const STAGES = ['syntax', 'ir', 'lower', 'analyze', 'check', 'plan', 'codegen']

/** They run the stages, or host them. */
const DRIVERS = ['compilation.ts', 'targets.ts', 'core.ts', 'index.ts', 'host', 'text', 'migrate']

const inCompiler = (names) => names.map((name) => `./${COMPILER}/${name}`)
const forbid = (targets, sources, message) => ({ target: inCompiler(targets), from: inCompiler(sources), message })

const ZONES = [
  ...STAGES.map((stage, index) =>
    forbid([stage], [...STAGES.slice(index + 1), ...DRIVERS], 'A stage imports only from those before it.'),
  ),
  forbid(['analyze', 'check', 'plan'], ['syntax/build.ts'], 'Only `lower/` and `codegen/` build code.'),
  forbid(['lower', 'analyze', 'plan', 'codegen'], ['diagnostics.ts'], 'Only `check/` reports.'),
  forbid(['plan'], ['check'], 'Nothing is decided from a diagnostic.'),
  forbid(
    ['codegen'],
    ['lower', 'analyze', 'check', 'syntax/tree.ts', 'syntax/scope.ts', 'syntax/origin.ts', 'syntax/uses.ts'],
    'Code is generated from the plan. Decide this in `plan/`.',
  ),
  forbid(['plan/vue2', 'codegen/vue2'], ['plan/vue3', 'codegen/vue3'], 'The two majors share nothing directly.'),
  forbid(['plan/vue3', 'codegen/vue3'], ['plan/vue2', 'codegen/vue2'], 'The two majors share nothing directly.'),
]

const NO_HOST = { group: ['@babel/core', '@babel/traverse'], message: "Only a host touches Babel's paths and scope." }
const NO_VUE = { group: ['@hewn/*', '@vue/*', 'vue', 'vue3'], message: '`syntax/` does not know Vue.' }
const NO_TREE = { group: ['@babel/*'], message: 'The language does not know a syntax tree.' }

const restrict = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})

module.exports = [
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [importX.createNodeResolver({ extensionAlias: { '.js': ['.ts', '.tsx', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: path.join(__dirname, '..'), zones: ZONES }],
    },
  },
  { ...restrict(`${COMPILER}/**`, NO_HOST), ignores: [`${COMPILER}/text/with-babel.ts`] },
  restrict(`${COMPILER}/syntax/**`, NO_HOST, NO_VUE),
  restrict('packages/vue-jsx/src/**', NO_TREE),
]
