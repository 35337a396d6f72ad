module.exports = {
  testMatch: ['<rootDir>/test/**/*.test.js'],
  modulePathIgnorePatterns: ['<rootDir>/examples/'],
  // The tests run the built packages, as users get them.
  transform: {},
  testTimeout: 120_000,
  maxWorkers: 2,
  verbose: false,
  // The jsdom page outlives each test file.
  testEnvironmentOptions: { globalsCleanup: 'off' },
}
