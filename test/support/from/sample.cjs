// Samples for `hewn check --from`. A `»` stands before each place that must be reported.
const MARK = '»'

const IMPORTS = `import { Card, Probe, log } from 'fixtures'`

/** A module whose component renders `jsx`, after the statements of `top` in the module and of `body` in `render`. */
const view = (jsx, { top = '', body = '', members = '', ...rest } = {}) => ({
  name: [top, members, body, jsx].filter(Boolean).join(' ; '),
  marked: `${IMPORTS}
${top}
export default {
  data: () => ({ n: 1, on: true, text: 'a', kind: 'checkbox', list: ['a'], form: { name: 'b' } }),
  methods: {
    f() { log('f') },
    g() { log('g') },
    both(a, b) { log('both', a, b) },
  },
  ${members}
  render() {
    ${body}
    return <div id={this.n}>${jsx}</div>
  },
}`,
  ...rest,
})

/** A module that is written out. */
const whole = (source, rest) => ({ name: source, marked: `${IMPORTS}\n${source}`, ...rest })

function readSample(given) {
  const { marked, options = {}, steps = [], ...sample } = typeof given === 'string' ? view(given) : given
  const places = marked.split('\n').flatMap((text, index) => {
    const before = text.split(MARK).slice(0, -1)
    return before.map((_, count) => ({ line: index + 1, column: before.slice(0, count + 1).join('').length + 1 }))
  })
  return { ...sample, source: marked.replaceAll(MARK, ''), places, options, steps }
}

/** `table` has samples by code. One with no mark is a near miss, which must not be reported. */
const readSamples = (table) =>
  Object.entries(table).flatMap(([code, samples]) => samples.map((sample) => ({ code, ...readSample(sample) })))

module.exports = { readSamples, view, whole }
