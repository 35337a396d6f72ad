// Random programs behave the same in Vapor as on vnodes. SEED picks other programs, RUNS multiplies their number, and
// SHRINK=1 looks for a small one that fails.
const fc = require('fast-check')
const { compile } = require('./support/compile.cjs')
const { tape } = require('./support/optimize/choices.cjs')
const { createPlayer } = require('./support/optimize/player.cjs')
const { writeProgram } = require('./support/optimize/programs.cjs')
const { shrink, TIME_LIMIT } = require('./support/optimize/shrink.cjs')
const { steps } = require('./support/optimize/steps.cjs')
const { definedWith, withSiteKeys } = require('./support/vapor/twins.cjs')

const seed = Number(process.env.SEED ?? 1)
const scale = Number(process.env.RUNS ?? 1)
const ARBITRARIES = [tape, steps]
const player = createPlayer('vapor')

const isComponent = (tag) => /^([A-Z]|component$)/.test(tag)
const write = (tape) => withSiteKeys(writeProgram(tape, { ...player, isVapor: true }), isComponent)

/** A class on a root is added to those that are there, so their order may differ. */
const sortClasses = (line) =>
  line.replace(/class="([^"]*)"/, (_, names) => `class="${names.split(' ').filter(Boolean).sort()}"`)

/** How often an expression runs, and so what it logs, is not promised. */
const promised = ({ errors, dom, focus, state, events, refs }) => ({
  errors,
  dom: dom.map(sortClasses),
  focus,
  state,
  events,
  refs,
})

async function differenceIn(source, steps) {
  // A Vapor component has nothing like `$forceUpdate`.
  const changes = steps.map((step) => step.filter(([name]) => name !== 'render' && name !== 'editPlainObject'))
  const play = async (definer, code) =>
    (await player.play(compile(definedWith(definer, code), { options: { vue: 3 } }), changes)).map(promised)
  const twin = withSiteKeys(source, (tag) => !isComponent(tag))
  const [wanted, got] = [await play('defineComponent', twin), await play('defineVaporComponent', source)]
  const index = wanted.findIndex((frame, at) => JSON.stringify(frame) !== JSON.stringify(got[at]))
  // Where Vue itself throws on vnodes, there is nothing to compare with.
  return index < 0 || (index > 0 && wanted[index].errors)
    ? undefined
    : { index, wanted: wanted[index], got: got[index] }
}

test(
  'a random program has the same elements, form state, focus, events and refs',
  async () => {
    const differenceOf = (tape, steps) => differenceIn(write(tape), steps)
    for (let [tape, steps] of fc.sample(fc.tuple(...ARBITRARIES), { seed, numRuns: Math.ceil(60 * scale) })) {
      let difference = await differenceOf(tape, steps)
      if (difference && process.env.SHRINK) {
        const judge = { fails: differenceOf, lengthOf: (tape) => write(tape).length }
        ;[tape, steps] = await shrink(tape, steps.slice(0, difference.index), judge)
        difference = await differenceOf(tape, steps)
      }
      if (difference) console.log(write(tape), JSON.stringify(steps.slice(0, difference.index)))
      expect(difference?.got).toEqual(difference?.wanted)
    }
  },
  120_000 * Math.max(scale, 1) + TIME_LIMIT,
)
