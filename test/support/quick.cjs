// What `npm run test:quick` leaves to `npm test`, within a file that both run.
const isQuickRun = globalThis.IS_QUICK_RUN === true

/** Those of these Vue builds that this run covers. */
const vuesToRun = (...names) => names.filter((name) => !isQuickRun || name === 'vue' || name === 'vue3')

/** A test that reads the build, or starts a process that does. */
const testOfBuild = isQuickRun ? test.skip : test

module.exports = { isQuickRun, testOfBuild, vuesToRun }
