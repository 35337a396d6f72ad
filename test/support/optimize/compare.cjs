// The promise of `optimize`, as a rule for each list in a frame. A rule gives the lines that break it, if any do.

function inOrder(off, on) {
  const index = (off.length > on.length ? off : on).findIndex((_, at) => off[at] !== on[at])
  if (index < 0) return []
  const shown = (mark, lines) => lines.slice(index, index + 4).map((line) => `${mark} ${line}`)
  const before = off.slice(Math.max(index - 4, 0), index).map((line) => `     ${line}`)
  return [...before, ...shown('off:', off), ...shown('on: ', on)]
}

function without(lines, others) {
  const left = [...lines]
  for (const other of others) if (left.includes(other)) left.splice(left.indexOf(other), 1)
  return left
}

const noMore = (off, on) => without(on, off).map((line) => `only on:  ${line}`)

// A child that its parent skips may still render for a reason of its own, later in the same flush. So what different
// children do has no order between them.
const inAnyOrder = (off, on) => [...without(off, on).map((line) => `only off: ${line}`), ...noMore(off, on)]

const RULES = {
  errors: inOrder,
  dom: inOrder,
  focus: inOrder,
  state: inOrder,
  events: inOrder,
  expressions: inOrder,
  computed: inAnyOrder,
  refs: inAnyOrder,
  hooks: inAnyOrder,
  directives: inAnyOrder,
  warnings: inAnyOrder,
  // The one exception. A child's render may be left out, but only whole: one that runs logs the same, in the same order.
  childRenders: noMore,
  childUpdates: noMore,
}

/** The first frame that breaks the promise, as `{ index, report }`. */
function firstDifference(offFrames, onFrames) {
  for (const [index, off] of offFrames.entries()) {
    // Duplicate keys can make Vue itself throw, and nothing is promised from there on.
    if (off.errors && index > 0) return undefined
    const broken = Object.entries(RULES)
      .map(([name, rule]) => [name, rule(off[name] ?? [], onFrames[index][name] ?? [])])
      .filter(([, lines]) => lines.length > 0)
    if (off.errors) broken.unshift(['the program does not mount', off.errors])
    if (broken.length > 0)
      return {
        index,
        report: broken.map(([name, lines]) => [`${name}:`, ...lines.slice(0, 12)].join('\n  ')).join('\n'),
      }
  }
}

module.exports = { firstDifference }
