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

/** Gives a check of compiled code, which must do what the template does. The template is played once. */
async function twinCheck(stage, test) {
  const base = ({ log }) => ({ data: () => JSON.parse(JSON.stringify(test.data ?? {})), methods: { log } })
  const play = (optionsOf) => stage.play((fixtures) => ({ ...base(fixtures), ...optionsOf(fixtures) }), test.steps)
  const wanted = await play(() => ({ template: test.template }))
  equal(wanted.warnings, [])
  return async (code) => equal(await play((fixtures) => stage.evaluate(code, { fixtures }).default), wanted)
}

const programCheck = (stage, test) => async (code) => {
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

/**
 * Gives a function that checks the case with one `compile` after another, and mounts the same code only once.
 * `compile` turns a module's source into CommonJS. A twin may give bare `jsx` in place of its `source`.
 */
async function createCheck(stage, test) {
  if (test.error) return async (compile) => checkRefusal(test, compile)
  const checkCode = test.template ? await twinCheck(stage, test) : programCheck(stage, test)
  const passed = new Set()
  return async (compile) => {
    const code = compile(test.source ?? moduleRendering(test.jsx))
    if (!passed.has(code)) await checkCode(code)
    passed.add(code)
  }
}

const check = async (stage, test, compile) => (await createCheck(stage, test))(compile)

/** The settings with which Babel compiles a case. */
const settingsOf = ({ options, ts, twice, before, after }, { major }, more) => ({
  ts,
  twice,
  before,
  after,
  options: { vue: major, ...more, ...options },
})

module.exports = { casesFor, check, createCheck, settingsOf }
