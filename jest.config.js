// Every test. Those of a published package run its build, as users get it.
const { PRIVATE_PACKAGES } = require('./test/support/source-paths.cjs')

module.exports = {
  testMatch: ['<rootDir>/test/**/*.test.js', '<rootDir>/packages/*/src/**/*.test.js'],
  modulePathIgnorePatterns: ['<rootDir>/examples/'],
  moduleNameMapper: PRIVATE_PACKAGES,
  resolver: '<rootDir>/test/support/resolver.cjs',
  transform: { '/packages/[^/]+/src/.+\\.(ts|m?js)$': '<rootDir>/test/support/source.cjs' },
  testTimeout: 120_000,
  maxWorkers: 2,
  verbose: false,
  // The jsdom page outlives each test file.
  testEnvironmentOptions: { globalsCleanup: 'off' },
}
