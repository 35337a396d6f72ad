// The unit tests and the cases, from the source, on Vue 2.7 and 3.5. A new test file is among them unless it is listed here.
const { ALL_PACKAGES } = require('./test/support/source-paths.cjs')

/** They read the build, or start a process that does: the command, `tsc` or a bundler. */
const NEED_THE_BUILD = [
  ...['check-from', 'class-components', 'command', 'command-files', 'migrate', 'mistakes', 'moving'],
  ...[
    'to-vue3',
    'vnodes',
    'docs-types',
    'eslint-plugin',
    'size',
    'start',
    'types',
    'types-vuetify',
    'typed-props-watch',
  ],
  'vapor-types',
]

/** They compile whole libraries, huge inputs or hundreds of random programs, or start a large tool. */
const SLOW = [
  ...['converters', 'hosts', 'import-rules', 'libraries-vue2', 'libraries-vue3', 'limits', 'scope'],
  ...['memo', 'official', 'optimize', 'properties', 'renaming', 'server'],
  ...['vapor-programs', 'vapor-server'],
]

module.exports = {
  ...require('./jest.config.js'),
  testPathIgnorePatterns: ['/node_modules/', `<rootDir>/test/(${[...NEED_THE_BUILD, ...SLOW].join('|')})\\.test\\.js$`],
  moduleNameMapper: ALL_PACKAGES,
  setupFilesAfterEnv: ['<rootDir>/test/support/mapped-stacks.cjs'],
  globals: { IS_QUICK_RUN: true },
}
