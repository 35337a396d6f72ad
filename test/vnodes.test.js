// On Vue 3, other components read a child's vnode. Each is the one that `@vue/babel-plugin-jsx` makes, or `--from` reports it.
const fc = require('fast-check')
const { findingsOfEach } = require('./support/command.cjs')
const { HOSTS } = require('./support/hosts.cjs')
const { compileOfficially, stage } = require('./support/official-plugin.cjs')
const {
  BUILT_IN,
  CHILDREN,
  SLOTS,
  TAGS,
  describeVNodes,
  element,
  moduleOf,
  randomJsx,
} = require('./support/vnodes.cjs')

const { Vue } = stage

/** The vnodes of each piece of JSX, made in a render. */
async function vnodesOf(code) {
  let found
  function render() {
    found = stage
      .evaluate(code)
      .default(Vue)
      .map((make) => {
        try {
          return describeVNodes(make(), Vue)
        } catch {
          return 'throws'
        }
      })
    return null
  }
  await stage.play(() => ({ components: { Registered: { name: 'Registered' } }, render }))
  return found
}

/** At least `share` of the pieces must get no report, so that reporting everything does not pass. */
async function expectAlikeOrReported(pieces, share, { options = {}, ...form } = {}) {
  const { source, lines } = moduleOf(pieces, form)
  const [findings] = findingsOfEach(
    [source],
    ['check', '--from', '@vue/babel-plugin-jsx', '--options', JSON.stringify(options)],
    'tsx',
  )
  const reported = new Set(findings.map(({ line }) => line))
  const isReported = ([start, end]) => Array.from({ length: end - start }).some((_, at) => reported.has(start + at))
  const wanted = await vnodesOf(compileOfficially(source, { options, ts: true }))
  for (const host of HOSTS) {
    const got = await vnodesOf(host.compile(source, { options: { ...options, vue: 3 }, ts: true }))
    const compared = pieces.flatMap((jsx, index) => (isReported(lines[index]) ? [] : [{ jsx, index }]))
    const show = (all) => compared.map(({ jsx, index }) => [jsx, all[index]])
    expect(show(got)).toEqual(show(wanted))
    expect(compared.length / pieces.length).toBeGreaterThanOrEqual(share)
  }
}

const withAllChildren = (tags, slots = ['']) =>
  tags.flatMap((tag) => slots.flatMap((given) => CHILDREN.map((children) => element(tag, given, children))))

test('every tag, with every form of children', () => expectAlikeOrReported(withAllChildren(TAGS), 0.65))

test('with `v-slots`', () =>
  expectAlikeOrReported(withAllChildren(['p', 'Own', ...BUILT_IN.slice(0, 4)], SLOTS.slice(1)), 0.5))

test('with built-ins that are not imported', () =>
  expectAlikeOrReported(withAllChildren(BUILT_IN), 0.05, { importsBuiltIns: false }))

test('with `enableObjectSlots` off', () =>
  expectAlikeOrReported(withAllChildren(['p', 'Own', '', ...BUILT_IN]), 0.9, { options: { enableObjectSlots: false } }))

test.each([{}, { mergeProps: false }])('random JSX, with %j', (options) => {
  const runs = { seed: Number(process.env.SEED ?? 1), numRuns: 600 * Number(process.env.RUNS ?? 1) }
  return expectAlikeOrReported(fc.sample(randomJsx, runs), 0.45, { options })
})
