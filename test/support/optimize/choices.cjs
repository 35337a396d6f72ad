// A program is written from a tape of random numbers, so that each part can depend on what is in scope. A zero, and the
// end of the tape, give the first and simplest option: shrinking the tape shrinks the program.
const fc = require('fast-check')

const RANGE = 1000

const tape = fc.noBias(fc.array(fc.nat(RANGE - 1), { maxLength: 1200, size: 'max' }))

function createChoices(numbers) {
  // Read from the end, because fast-check shortens an array from its start.
  const left = [...numbers]
  const below = (limit) => Math.floor(((left.pop() ?? 0) / RANGE) * limit)
  const pick = (options) => options[below(options.length)]
  return {
    pick,
    chance: (percent) => below(100) >= 100 - percent,
    times: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make),
    /** Takes `[weight, option]` pairs. A weight of `false` rules the option out. */
    weighted: (pairs) => pick(pairs.flatMap(([weight, option]) => Array(Number(weight)).fill(option))),
  }
}

module.exports = { createChoices, tape }
