// Random programs behave the same with `optimize` on and off.
// SEED picks other programs, RUNS multiplies their number, and SHRINK=1 looks for a small one that fails.
// CONTROL=1 compares off with off, which checks the test itself.
const { execFileSync } = require('node:child_process')
const fc = require('fast-check')
const { compile } = require('./support/compile.cjs')
const { tape } = require('./support/optimize/choices.cjs')
const { firstDifference } = require('./support/optimize/compare.cjs')
const { createPlayer } = require('./support/optimize/player.cjs')
const { writeProgram } = require('./support/optimize/programs.cjs')
const { shrink, TIME_LIMIT } = require('./support/optimize/shrink.cjs')
const { steps } = require('./support/optimize/steps.cjs')

const seed = Number(process.env.SEED ?? 1)
const scale = Number(process.env.RUNS ?? 1)

const PROGRAMS = { vue: 30, vue26: 15, vue3: 30, vue32: 8, vue34: 8, vue36: 8, vue31: 4 }

// In a process of its own, because Prettier loads its parsers with `import()`, which Jest does not allow.
const format = (input) =>
  execFileSync(process.execPath, [require.resolve('prettier/bin/prettier.cjs'), '--stdin-filepath', 'program.jsx'], {
    input,
    encoding: 'utf8',
  })

async function differenceIn(player, source, steps) {
  const play = (optimize) => player.play(compile(source, { options: { vue: player.major, optimize } }), steps)
  return firstDifference(await play(false), await play(!process.env.CONTROL))
}

function explain(source, steps, { index, report }) {
  const taken = ['mount', ...steps.map((step) => step.map((change) => change.join(' ')).join(' and ')), 'unmount']
  const numbered = taken.slice(0, index + 1).map((step, at) => `  ${at}. ${step}`)
  return [format(source), 'Steps:', ...numbered, '', `After step ${index}:`, report].join('\n')
}

test.each(Object.entries(PROGRAMS).map(([vue, count], place) => ({ vue, count, place })))(
  'on $vue, a random program behaves the same with optimize on and off',
  async ({ vue, count, place }) => {
    const player = createPlayer(vue)
    const write = (tape) => writeProgram(tape, player)
    const differenceOf = (tape, steps) =>
      differenceIn(player, write(tape), steps).catch((error) => ({ index: 0, report: error.stack }))
    // Each version gets programs of its own.
    const cases = fc.sample(fc.tuple(tape, steps), { seed: seed * 100 + place, numRuns: Math.ceil(count * scale) })
    for (let [number, [tape, steps]] of cases.entries()) {
      let difference = await differenceOf(tape, steps)
      if (!difference) continue
      if (process.env.SHRINK) {
        const judge = { fails: differenceOf, lengthOf: (tape) => write(tape).length }
        ;[tape, steps] = await shrink(tape, steps.slice(0, difference.index), judge)
        difference = await differenceOf(tape, steps)
      }
      throw new Error(`Program ${number + 1} of SEED=${seed}:\n\n${explain(write(tape), steps, difference)}`)
    }
  },
  120_000 * Math.max(scale, 1) + TIME_LIMIT,
)
