// `vue2Syntax` and `hewn migrate` on projects of several files, and the advice of each report. Vue 2 is the oracle.
const { transform: transformText } = require('@hewn/compiler')
const { inFolder } = require('./support/command.cjs')
const { compile, transform } = require('./support/compile.cjs')
const PROJECTS = require('./support/moving-projects.cjs')
const { compileOfficially } = require('./support/official-plugin.cjs')
const { stageOf } = require('./support/route.cjs')

const hewn = (options) => (script) => compile(script, { options })
const LEGACY = ['vue3', hewn({ vue: 3, vue2Syntax: true })]

async function play(files, build, { steps }) {
  let given
  const stage = stageOf(files, build, { packages: () => ({ fixtures: given }) })
  const { frames, warnings } = await stage.play((fixtures) => (given = fixtures) && stage.loadOwn('App').default, steps)
  const logOf = (log) => log.filter((entry) => entry !== 'shell updated')
  return {
    frames: frames.map(({ html, log }) => ({ html: html.replace(/ value="[^"]*"/g, ''), log: logOf(log) })),
    warnings,
  }
}

const migrated = (files) =>
  inFolder(files, ({ findings, hewn, read }) => ({
    reports: findings('migrate', '--write'),
    files: Object.fromEntries(Object.keys(files).map((name) => [name, read(name)])),
    secondDiff: hewn('migrate').stdout,
  }))

describe.each(PROJECTS)('$name', (project) => {
  const { files, mend = [], mendIn = 'App.jsx', runsAgain, isWarnedOf } = project
  let wanted
  beforeAll(async () => {
    wanted = await play(files, ['vue', hewn({ vue: 2 })], project)
    expect(wanted.warnings).toEqual([])
  })

  if (!isWarnedOf)
    test('does the same under vue2Syntax', async () => expect(await play(files, LEGACY, project)).toEqual(wanted))

  test(mend.length > 0 ? 'is reported, and does the same once mended' : 'does the same once migrated', async () => {
    const first = migrated(files)
    expect(first).toMatchObject({ reports: mend.length > 0 ? [expect.anything()] : [], secondDiff: '' })
    const mended = { ...first.files }
    for (const [before, after] of mend) {
      expect(mended[mendIn]).toMatch(before)
      mended[mendIn] = mended[mendIn].replace(before, () => after)
    }
    const again = runsAgain && migrated(mended)
    if (again) expect(again.reports).toEqual([])
    const last = again ? again.files : mended
    expect(await play(last, ['vue3', compileOfficially], project)).toEqual(wanted)
    if (mend.length === 0) expect(await play(last, LEGACY, project)).toEqual(wanted)
  })
})

const FIELD =
  "export default { model: { prop: 'lit', event: 'flip' }, props: ['lit'], render() { return <i onClick={() => this.$emit('flip')} /> } }"
const useOf = (request) =>
  `import Field from '${request}'\nexport default { render() { return <Field vModel={this.a} /> } }`

test.each([
  [
    'paths in a tsconfig',
    '#/Field',
    { 'tsconfig.json': '{ "compilerOptions": { "paths": { "#/*": ["./ui/*"] } } } // Note.' },
  ],
  [
    "a bundler's alias",
    'ui/Field',
    { 'vite.config.js': "export default { resolve: { alias: { ui: resolve(__dirname, 'ui') } } }" },
  ],
  ["the package's own name", 'kit/ui/Field', { 'package.json': '{ "name": "kit" }' }],
  ['the ending that TypeScript wants', './ui/Typed.js', { 'ui/Typed.tsx': FIELD }],
  ['CommonJS', './ui/all', { 'ui/all.js': "module.exports = require('./Field').default" }],
])('an import is followed through %s', (_, request, more) => {
  inFolder({ 'App.jsx': useOf(request), 'ui/Field.jsx': FIELD, ...more }, ({ findings, read }) => {
    expect(findings('migrate', '--write')).toEqual([])
    expect(read('App.jsx')).toContain('<Field lit={this.a} onFlip=')
  })
})

test('a global mixin gives every component its props', () => {
  const files = {
    'main.js': "export const install = (app) => app.mixin({ props: ['size'] })",
    'App.jsx':
      'const A = { props: [], render: () => <p /> }\nexport default { render: () => <A props={{ size: 1 }} /> }',
  }
  expect(migrated(files)).toMatchObject({ reports: [], files: { 'App.jsx': expect.stringContaining('size={1}') } })
})

test('an installed package is not read', () => {
  const files = { 'App.jsx': useOf('kit'), 'node_modules/kit/index.js': FIELD }
  expect(inFolder(files, ({ findings }) => findings('migrate'))).toMatchObject([
    { message: expect.stringMatching(/out of sight/) },
  ])
})

test('the option model stays until each v-model has been rewritten', () => {
  inFolder({ 'App.jsx': useOf('./ui/Field'), 'ui/Field.jsx': FIELD }, ({ hewn, read }) => {
    hewn('migrate', 'ui', '--write')
    expect(read('ui/Field.jsx')).toMatch(/model:.*emits: \['flip'\]/)
    hewn('migrate', '--write')
    expect(read('App.jsx')).toContain('onFlip=')
    expect(read('ui/Field.jsx')).not.toContain('model:')
  })
})

test('a v-model in a template, and in other projects, is reported, and what a template emits is declared', () => {
  const files = {
    'package.json': '{ "name": "kit", "main": "Field.jsx" }',
    'Field.jsx': FIELD,
    'Form.vue': `<script>\nimport Field from './Field'\nexport default { components: { Field } }\n</script>
<template><form @submit="$emit('save')">\n<field v-model="a" /></form></template>`,
  }
  inFolder(files, ({ findings, read }) => {
    expect(findings('migrate', '--write')).toMatchObject([
      { file: 'Field.jsx', message: expect.stringContaining('in other projects') },
      { file: 'Form.vue', line: 6, message: expect.stringContaining(':lit="x" @flip="x = $event"') },
    ])
    expect(read('Form.vue')).toContain("emits: ['save']")
  })
})

test('a template that emits beside <script setup> is reported, and one that needs no script gets none', () => {
  const files = {
    'A.vue': `<script setup></script>\n<template><a @click="$emit('click')" /></template>`,
    'B.vue': '<template><a /></template>',
  }
  inFolder(files, ({ findings, read }) => {
    expect(findings('migrate', '--write')).toMatchObject([
      { file: 'A.vue', line: 2, message: expect.stringContaining('defineEmits') },
    ])
    expect(read('B.vue')).toBe(files['B.vue'])
  })
})

test('the option model stays on a second run, if no code in sight emits its event', () => {
  const source = `const A = { model: { prop: 'lit', event: 'flip' }, props: ['lit'], methods: {}, render() { return <i onClick={send(this)} /> } }
    export default { render() { return <A onFlip={f} /> } }`
  expect(migrated({ 'App.jsx': source })).toMatchObject({ secondDiff: '' })
})

test('a slot that is read both ways by a computed name stays on a second run', () => {
  const source = 'export const iconOf = (vm, name) => vm.$slots[name] || vm.$scopedSlots[name]'
  expect(migrated({ 'a.js': source })).toMatchObject({ reports: [expect.anything()], secondDiff: '' })
})

test('a component that another file constructs is reported there', () => {
  const files = {
    'A.js': "import Vue from 'vue'\nexport default Vue.extend({ mounted() {} })",
    'b.js': "import A from './A'\nnew A()",
  }
  expect(inFolder(files, ({ findings }) => findings('migrate'))).toMatchObject([{ file: 'b.js', line: 2 }])
})

test('a cycle of imports and mixins ends', () => {
  const file = (other) =>
    `import other from './${other}'\nexport * from './${other}'\nexport default { mixins: [other], render: () => <other.x /> }`
  expect(inFolder({ 'a.jsx': file('b'), 'b.jsx': file('a') }, ({ findings }) => findings('migrate'))).toEqual([])
})

test('hewn-ignore silences the warning that it names, in the command and in a build', () => {
  const source = [
    '// hewn-ignore vue2-only',
    'bus.$on(a, f)',
    'bus.$off(a) // hewn-ignore unknown-modifier, vue2-only',
    'bus.$once(a, f) // hewn-ignore not-migrated',
  ].join('\r\n')
  for (const args of [['migrate'], ['check', '--to', 'vue3']])
    expect(inFolder({ 'a.js': source }, ({ findings }) => findings(...args))).toMatchObject([{ line: 4 }])
  const options = { vue: 3, vue2Syntax: true }
  for (const found of [
    transform(source, { options }).metadata.hewn.warnings,
    transformText(source, options).diagnostics,
  ])
    expect(found).toMatchObject([{ loc: { start: { line: 4 } } }])
})

test('vue2Syntax leaves a package, and a file that it has compiled, alone', () => {
  const source = 'export const head = (vm) => vm.$scopedSlots.head()'
  const run = (text, filename) => transformText(text, { vue: 3, vue2Syntax: true, filename }).code
  const once = run(source, 'a.js')
  expect(once).toContain('legacyInstance')
  expect([run(once, 'a.js'), run(source, '/app/node_modules/kit/a.js')]).toEqual([once, source])
})
