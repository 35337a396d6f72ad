// `hewn check --from`, with the plugins that it names as oracles.
const { readFileSync } = require('node:fs')
const path = require('node:path')
const { findingsOfEach, inFolder } = require('./support/command.cjs')
const { outcomesOf } = require('./support/from/oracle.cjs')
const { readSamples, view } = require('./support/from/sample.cjs')
const { VUE2_LIBRARIES, vuetifySources } = require('./support/libraries.cjs')
const { root } = require('./support/loader.cjs')

const PRESET = '@vue/babel-preset-jsx'
const PLUGIN = '@vue/babel-plugin-jsx'

const read = (file) => readFileSync(path.join(root, file), 'utf8')
const unique = (items) => [...new Set(items)].sort()

const tableKeys = (folder) =>
  [...read(`packages/migrate/src/from/${folder}/messages.ts`).matchAll(/^ {2}'([\w-]+)':/gm)].map(([, key]) => key)

const SUBJECTS = [
  { plugin: PRESET, folder: 'preset' },
  { plugin: PLUGIN, folder: 'plugin' },
].map(({ plugin, folder }) => ({
  plugin,
  codes: unique([...tableKeys('shared'), ...tableKeys(folder)]),
  samples: readSamples(require(`./support/from/${folder}.cjs`)),
}))

const ALL_CODES = SUBJECTS.flatMap(({ codes }) => codes)
const isDifference = ({ code }) => ALL_CODES.includes(code)

/** The differences in each sample, from one run of the command for each set of options. */
function differencesOf(plugin, samples) {
  const found = new Map()
  const optionsOf = ({ options }) => JSON.stringify(options)
  for (const options of unique(samples.map(optionsOf))) {
    const group = samples.filter((sample) => optionsOf(sample) === options)
    const sources = group.map(({ source }) => source)
    const findings = findingsOfEach(sources, ['check', '--from', plugin, '--options', options], 'tsx')
    group.forEach((sample, index) => found.set(sample, findings[index].filter(isDifference)))
  }
  return found
}

describe.each(SUBJECTS)('--from $plugin', ({ plugin, codes, samples }) => {
  const reported = samples.filter(({ places }) => places.length > 0)
  const silent = samples.filter(({ places }) => places.length === 0)
  let differences
  beforeAll(() => {
    differences = differencesOf(plugin, samples)
  })

  test.each(reported)('$code is reported, and the two behave differently: $name', async (sample) => {
    const { code, places } = sample
    const message = expect.stringMatching(new RegExp(`\\. \\(${code}\\)$`))
    expect(differences.get(sample)).toMatchObject(
      places.map((place) => ({ ...place, severity: 'warning', code, message })),
    )
    const { before, now } = await outcomesOf(plugin, sample)
    expect(now).not.toEqual(before)
    expect(now).not.toHaveProperty('failure')
  })

  test.each(silent)('a near miss of $code is not, and the two behave alike: $name', async (sample) => {
    expect(differences.get(sample)).toEqual([])
    const { before, now } = await outcomesOf(plugin, sample)
    expect(now).toEqual(before)
    expect(now).not.toHaveProperty('failure')
  })

  test('each code has a sample and a near miss', () => {
    expect(unique(reported.map(({ code }) => code))).toEqual(codes)
    expect(unique(silent.map(({ code }) => code))).toEqual(codes)
  })

  test('each row of the docs has a code, and each code a row', () => {
    const section = read('docs/differences.md')
      .split(/^## /m)
      .find((text) => text.startsWith(`From \`${plugin}\``))
    const [tables] = section.split('### What the command cannot see')
    const rows = tables.split('\n').filter((line) => line.startsWith('| ') && !line.endsWith('| Code |'))
    const cells = rows.map((row) => row.split(' | ').at(-1))
    expect(cells.filter((cell) => !/^`[\w-]+`/.test(cell))).toEqual([])
    expect(unique(cells.flatMap((cell) => cell.match(/[\w-]+/g)))).toEqual(codes)
  })
})

test.each([
  [
    'v-model:page={a.b} on-update:page={f}',
    /so the model's setter was hidden if .* a prop, and this listener if it emits/,
  ],
  ['on-update:page={f} v-model:page={a.b}', /so this listener was hidden\. /],
  ['v-model:page-size={a.b} onUpdate:pageSize={f}', /so the model's setter was hidden\. /],
])('model-event says which was hidden: %s', (attributes, message) => {
  expect(findingsOfEach([`export default () => <A ${attributes} />`], ['check', '--from', PLUGIN])).toMatchObject([
    [{ message: expect.stringMatching(message) }],
  ])
})

test('no code is one that the build has', () => {
  const ofBuild = [...read('packages/compiler-core/src/diagnostics.ts').matchAll(/^ {2}'([\w-]+)':/gm)].map(
    ([, key]) => key,
  )
  expect(ofBuild).toContain('unknown-option')
  expect(ofBuild.filter((code) => ALL_CODES.includes(code))).toEqual([])
})

test('what the build refuses is reported once, under the code of its error', () => {
  const codesOf = (source, ending) =>
    findingsOfEach([source], ['check', '--from', PRESET], ending)[0].map(({ code }) => code)
  expect(codesOf('export const a = <any>b', 'ts')).toEqual([])
  expect(codesOf('export const a = (h) => <b />', 'ts')).toEqual(['syntax-error'])
  expect(codesOf('export const a = (h) => <b v-for={c} />', 'jsx')).toEqual(['unsupported-v-for'])
})

test('values that lead to each other, or through thousands of variables, are followed only so far', () => {
  const chain = Array.from({ length: 5000 }, (_, n) => `const a${n + 1} = on ? { ...a${n}, ...a${n} } : a${n}`)
  const top = ['const a0 = { ...b }, b = { ...a0, on: loop() }, loop = () => loop()', ...chain].join('\n')
  const [{ source }] = readSamples({ any: [view('<p {...a5000} /><p {...b} style="top: 0" />', { top })] })
  for (const plugin of [PRESET, PLUGIN]) expect(findingsOfEach([source], ['check', '--from', plugin])).toEqual([[]])
})

describe('real libraries', () => {
  const placesOf = (findings) => findings.filter(isDifference).map(({ file, line, code }) => `${file}:${line} ${code}`)

  test.each(Object.keys(VUE2_LIBRARIES))('%s', (name) => {
    const folder = VUE2_LIBRARIES[name]
    const found = inFolder({}, ({ findings }) => findings('check', folder, '--from', PRESET))
    const inLibrary = found.map((one) => ({ ...one, file: one.file.split(/\/(?:packages|src)\/(.*)/)[1] }))
    expect(placesOf(inLibrary)).toEqual(require('./support/from/libraries.cjs')[name])
  })

  test('vuetify', () => {
    const files = [...vuetifySources()].map(([file, source]) => [
      file.replace(/.*[/\\]lib[/\\](.*)\.js$/, '$1.tsx'),
      source,
    ])
    const found = inFolder(Object.fromEntries(files), ({ findings }) => findings('check', '--from', PLUGIN))
    expect(placesOf(found)).toEqual(require('./support/from/libraries.cjs').vuetify)
  })
})
