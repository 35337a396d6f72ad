// The default conditions would pick the build of Vue that is meant for a bundler.
module.exports = { testEnvironment: 'jsdom', testEnvironmentOptions: { customExportConditions: ['node'] } }
