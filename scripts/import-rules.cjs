// The direction of imports, as ESLint config. `docs/architecture.md` gives the reasons.
const { readdirSync } = require('node:fs')
const path = require('node:path')
const importX = require('eslint-plugin-import-x')

const root = path.join(__dirname, '..')
const CORE = 'packages/compiler-core/src'

/** Each imports only from those before it. */
const PACKAGES = [
  'language',
  'babel-helper-vue-jsx-merge-props',
  'runtime',
  'vue-jsx',
  'compiler-core',
  'babel-plugin-transform-vue-jsx',
  'babel-preset-jsx',
  'compiler',
  'unplugin-vue-jsx',
  'vite-plugin-vue-jsx',
  'eslint-plugin',
  'migrate',
  'cli',
  'playground',
]
const STAGES = ['syntax', 'ir', 'lower', 'analyze', 'check', 'plan', 'generate', 'targets', 'features']

const inCore = (names) => names.map((name) => `./${CORE}/${name}`)
const forbid = (targets, sources, message) => ({ target: inCore(targets), from: inCore(sources), message })
const others = (names, own) => names.filter((name) => name !== own)

function keepFeaturesApart(source) {
  const names = readdirSync(path.join(root, source, 'features')).filter((name) => !name.endsWith('.ts'))
  const folders = names.map((name) => `./${source}/features/${name}`)
  return folders.map((target) => ({ target, from: others(folders, target), message: 'A feature stands alone.' }))
}

const ZONES = [
  ...PACKAGES.map((name) => ({
    target: `./packages/${name}`,
    from: others(PACKAGES, name).map((other) => `./packages/${other}`),
    message: 'Import another package by its name.',
  })),
  ...STAGES.map((stage, index) =>
    forbid(
      [stage],
      [...STAGES.slice(index + 1), 'compilation.ts', 'index.ts'],
      'A stage imports only from those before it.',
    ),
  ),
  ...[CORE, 'packages/runtime/src'].flatMap(keepFeaturesApart),
  forbid(['targets/vue2'], ['targets/vue3', 'targets/vapor'], 'Targets share code through `plan/`.'),
  forbid(['targets/vue3'], ['targets/vue2', 'targets/vapor'], 'Targets share code through `plan/`.'),
  forbid(['lower', 'analyze', 'generate', 'targets'], ['diagnostics.ts'], 'Only `check/` and features report.'),
  forbid(
    ['generate'],
    ['lower', 'analyze', 'check', 'syntax/tree.ts', 'syntax/scope.ts', 'syntax/origin.ts', 'syntax/uses.ts'],
    'Code is generated from the plan. Decide this there.',
  ),
]

const NO_PATHS = { group: ['@babel/core', '@babel/traverse'], message: "Only the Babel plugin uses Babel's paths." }
const NO_VUE = { group: ['@hewn/*', '@vue/*', 'vue', 'vue3'], message: '`syntax/` does not know Vue.' }
const NO_TREE = { group: ['@babel/*'], message: "This runs in the user's app." }
const NO_CODE = { group: ['**/syntax/build.js'], message: 'Make a plan, with `plan/build.ts`.' }

/** A later entry replaces the patterns of an earlier one, so each repeats those of its package. */
function restrict(name, files, ...more) {
  const later = PACKAGES.slice(PACKAGES.indexOf(name) + 1).map((other) => `@hewn/${other}`)
  const direction = { group: later, message: 'A package imports only from those before it.' }
  const patterns = later.length > 0 ? [direction, ...more] : more
  return { files: [`packages/${name}/src/${files}`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

const AFTER_LOWERING = '{analyze,check,plan,targets,features}/**/*.ts'

module.exports = [
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      // Packages are kept apart by name, below.
      'import-x/resolver-next': [
        importX.createNodeResolver({ modules: [], extensionAlias: { '.js': ['.ts', '.tsx', '.js'] } }),
      ],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: root, zones: ZONES }],
    },
  },
  ...PACKAGES.map((name) => restrict(name, '**/*.{ts,tsx}')),
  ...['language', 'runtime', 'vue-jsx'].map((name) => restrict(name, '**/*.ts', NO_TREE)),
  restrict('compiler-core', '**/*.ts', NO_PATHS),
  restrict('compiler-core', 'syntax/**/*.ts', NO_PATHS, NO_VUE),
  { ...restrict('compiler-core', AFTER_LOWERING, NO_PATHS, NO_CODE), ignores: ['**/generate*.ts'] },
  {
    files: [`${CORE}/${AFTER_LOWERING}`],
    rules: { 'no-restricted-syntax': ['error', { selector: 'Literal[value=/^JSX[A-Z]/]', message: 'Read the IR.' }] },
  },
]
