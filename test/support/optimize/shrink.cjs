// Makes a failing case small. A try costs a compile and two plays, so only a tape that writes a shorter program gets
// one. fast-check's own shrinking cannot know that, and spends its time on numbers that change nothing.

const TIME_LIMIT = 90_000

/** `fails(tape, steps)` plays a case, and `lengthOf(tape)` measures its program. */
async function shrink(tape, steps, { fails, lengthOf }) {
  const deadline = Date.now() + TIME_LIMIT
  const stillFails = (...candidate) => Date.now() < deadline && fails(...candidate)

  async function dropSteps() {
    for (let at = steps.length - 1; at >= 0; at--) {
      const fewer = steps.toSpliced(at, 1)
      if (await stillFails(tape, fewer)) steps = fewer
    }
  }

  async function cutTape(size) {
    for (let at = 0; at < tape.length && Date.now() < deadline; at += size)
      for (const simpler of [tape.toSpliced(at, size), [...tape].fill(0, at, at + size)])
        if (lengthOf(simpler) < lengthOf(tape) && (await stillFails(simpler, steps))) tape = simpler
  }

  await dropSteps()
  for (let size = 512; size >= 1; size /= 2) await cutTape(size)
  await dropSteps()
  return [tape, steps]
}

module.exports = { shrink, TIME_LIMIT }
