// Checks one behaviour case. It uses no test runner, so that the cases also run beside Babel 8.
const { deepStrictEqual, match, ok } = require('node:assert')
const { moduleRendering } = require('./define.cjs')
const { readCases } = require('./read-cases.cjs')

// Through JSON, because a test runner may give the two sides different realms.
const equal = (actual, expected) =>
  deepStrictEqual(JSON.parse(JSON.stringify(actual)), JSON.parse(JSON.stringify(expected)))

function casesFor({ Vue, major }, cases = readCases()) {
  const version = Number(Vue.version.split('.', 2).join('.'))
  return cases.filter(({ vue = 2 }) => vue === 'any' || vue === major || vue === version)
}

/** The frames of a render function's JSX and those of its template twin. */
async function playTwins(stage, test, compile) {
  const base = ({ log }) => ({ data: () => JSON.parse(JSON.stringify(test.data ?? {})), methods: { log } })
  const wanted = await stage.play((fixtures) => ({ ...base(fixtures), template: test.template }), test.steps)
  const code = compile(test.source ?? moduleRendering(test.jsx))
  const got = await stage.play(
    (fixtures) => ({ ...base(fixtures), ...stage.evaluate(code, { fixtures }).default }),
    test.steps,
  )
  return { wanted, got }
}

async function checkProgram(stage, test, compile) {
  const code = compile(test.source)
  const { frames, warnings } = await stage.play((fixtures) => stage.evaluate(code, { fixtures }).default, test.steps)
  equal(warnings, [])
  ok('html' in test || 'log' in test, 'the case expects nothing')
  for (const key of ['html', 'log']) if (key in test) equal(frames.at(-1)[key], test[key])
}

function checkRefusal(test, compile) {
  let message
  try {
    compile(test.source)
  } catch (error) {
    message = error.message
  }
  ok(message, 'it compiled')
  // The frame quotes the source, so only the text above it counts as the explanation.
  match(message.split(/^[> ] +\d+ \|/m)[0], test.error)
  if (test.line) match(message, new RegExp(`^> +${test.line} \\|`, 'm'))
}

/** `compile` turns a module's source into CommonJS. A twin may give bare `jsx` in place of its `source`. */
async function check(stage, test, compile) {
  if (test.error) return checkRefusal(test, compile)
  if (!test.template) return checkProgram(stage, test, compile)
  const { wanted, got } = await playTwins(stage, test, compile)
  equal(wanted.warnings, [])
  equal(got, wanted)
}

/** The settings with which Babel compiles a case. */
const settingsOf = ({ options, ts, twice, before, after }, { major }, more) => ({
  ts,
  twice,
  before,
  after,
  options: { vue: major, ...more, ...options },
})

module.exports = { casesFor, check, settingsOf }
