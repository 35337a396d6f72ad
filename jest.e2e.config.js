module.exports = {
  ...require('./jest.config.js'),
  testMatch: ['<rootDir>/e2e/**/*.test.js'],
  testTimeout: 600_000,
}
