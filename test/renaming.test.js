// Consistently renaming the user's own variables never changes behaviour.
const babel = require('@babel/core')
const fc = require('fast-check')
const { casesFor, check, settingsOf } = require('./support/check.cjs')
const { HOSTS } = require('./support/hosts.cjs')
const { createStage } = require('./support/stage.cjs')

// Names that a compiler could take for a sign. The case of the first letter is syntax, so it is kept.
const LOWER = (
  'h createElement tag comp props context render renderCell useThing setup data methods ref computed reactive ' +
  'defineComponent extend mixins component vm self value event args child children _h _h2 _self _value x'
).split(' ')
const UPPER = 'Vue Component Mixins Fragment Teleport KeepAlive Render UseThing X'.split(' ')

/** The names that are part of the language: JSX's function, a lower-case tag, a directive and a pragma. `Fragment` is one where its origin is out of sight. */
const isSyntax = (name, source) =>
  name === 'h' ||
  name === 'Fragment' ||
  /^v[A-Z]/.test(name) ||
  (/^[a-z]/.test(name) && new RegExp(`(<|@jsx )${name}\\b`).test(source))

function rename({ source, ts, options }, choices) {
  const words = new Set(source.match(/[\w$]+/g))
  let count = 0
  const renamer = () => ({
    visitor: {
      Scopable({ scope }) {
        for (const [name, binding] of Object.entries(scope.bindings)) {
          if (binding.scope !== scope || !words.has(name) || isSyntax(name, source) || name === options?.pragma)
            continue
          const pool = (/^[A-Z]/.test(name) ? UPPER : LOWER).filter((one) => !words.has(one) && !scope.hasBinding(one))
          const free = pool.filter((one) => !used.has(one))
          if (free.length === 0) continue
          const chosen = free[choices[count++ % choices.length] % free.length]
          used.add(chosen)
          scope.rename(name, chosen)
        }
      },
    },
  })
  const used = new Set()
  const parserOpts = { plugins: ts ? ['jsx', 'typescript'] : ['jsx'] }
  return babel.transformSync(source, { configFile: false, parserOpts, plugins: [renamer] }).code
}

describe.each(['vue', 'vue3'])('on %s', (vue) => {
  const stage = createStage(vue)
  const cases = casesFor(stage).filter((one) => !one.error && !one.template)
  // 0 chooses `h` wherever that is free.
  const choices = fc.array(fc.oneof(fc.constant(0), fc.nat(100), fc.nat(100)), { minLength: 8, maxLength: 8 })

  test('each case gives its expected result under other names', async () => {
    const names = new Set()
    await fc.assert(
      fc.asyncProperty(
        fc.nat(cases.length - 1).map((index) => cases[index].name),
        choices,
        fc.boolean(),
        fc.constantFrom(...HOSTS),
        (name, picks, optimize, { compile }) => {
          const one = cases.find((candidate) => candidate.name === name)
          const source = rename(one, picks)
          for (const word of source.match(/[\w$]+/g)) names.add(word)
          return check(stage, { ...one, source }, (code) => compile(code, settingsOf(one, stage, { optimize })))
        },
      ),
      {
        seed: Number(process.env.SEED ?? 1),
        numRuns: 400 * Number(process.env.RUNS ?? 1),
        endOnFailure: !process.env.SHRINK,
      },
    )
    expect([...LOWER, ...UPPER].filter((name) => !names.has(name))).toEqual([])
  })
})
