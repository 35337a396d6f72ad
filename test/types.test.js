// A line that must fail has `@ts-expect-error`, so `tsc` passes only if each such line fails and no other does.
const { readdirSync } = require('node:fs')
const path = require('node:path')
const { inModules } = require('./support/libraries.cjs')
const { tsc, vueTsc, VUE3 } = require('./support/tsc.cjs')

const filesOf = (name) =>
  readdirSync(path.join(__dirname, 'fixtures/types', name)).map((file) =>
    path.join(__dirname, 'fixtures/types', name, file),
  )

const PROJECTS = [
  ['vue2', {}],
  ['vue2', { jsx: 'react-jsx', module: 'node16', moduleResolution: 'node16' }],
  // With `skipLibCheck`, TypeScript works out Vue's types in another order, and picks other overloads.
  ['library', { declaration: true, skipLibCheck: true }],
  ['options', {}],
  ['unknown-props', {}],
  // These packages' own declarations predate Vue 2.7's.
  [
    'classes',
    {
      experimentalDecorators: true,
      useDefineForClassFields: false,
      skipLibCheck: true,
      paths: { vuex: [inModules('vuex/types/index.d.ts')] },
    },
  ],
  ['vue3-own', VUE3],
  ['unused-locals', { ...VUE3, noUnusedLocals: true, skipLibCheck: true }],
  ['vue3-global', { ...VUE3, jsxImportSource: undefined }],
]

// TypeScript's own `lib.*.d.ts` take a third of each run, and Hewn adds nothing to what they declare.
const OURS_ONLY = { skipDefaultLibCheck: true }

describe.each([5, 6])('TypeScript %i', (version) => {
  test.each(PROJECTS)('checks %s with %j', (name, options) => {
    expect(tsc(version, filesOf(name), { ...OURS_ONLY, ...options })).toEqual({ status: 0, stdout: '' })
  })

  test('checks Vue 3 JSX, and still refuses what Vue’s own types do', () => {
    expect(tsc(version, [...filesOf('vue3'), ...filesOf('vue3-own')], { ...OURS_ONLY, ...VUE3 })).toEqual({
      status: 0,
      stdout: '',
    })
  })
})

test('vue-tsc checks the slots of .vue files and of element-plus', () => {
  expect(vueTsc(filesOf('vue-files'), { ...VUE3, skipLibCheck: true })).toEqual({ status: 0, stdout: '' })
})
