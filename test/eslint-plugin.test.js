// The plugin under ESLint's `Linter`, beside the configs that a project has. `e2e/eslint.test.js` has other versions.
const { mkdirSync, mkdtempSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const path = require('node:path')
const js = require('@eslint/js')
const hewn = require('@hewn/eslint-plugin')
const { Linter } = require('eslint')
const vuePlugin = require('eslint-plugin-vue')
const typescript = require('typescript-eslint')
const { createProject } = require('./support/typed-project.cjs')

const { recommended } = hewn.configs
const VUE2 = { vue: 2 }
const VUE3 = { vue: 3 }

const WITH_TYPESCRIPT = [
  ...typescript.configs.recommended,
  ...vuePlugin.configs['flat/essential'],
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
]

const configOf = ({ options = VUE3, beside = [] }) => [...beside, recommended, { settings: { hewn: options } }]
const lint = (source, { file = 'a.jsx', ...rest } = {}) => new Linter().verify(source, configOf(rest), file)
const fix = (source, { file = 'a.jsx', ...rest } = {}) => new Linter().verifyAndFix(source, configOf(rest), file).output

/** Each problem as its rule and the text that it marks. */
function marked(source, setup) {
  const lines = source.replace(/^\uFEFF/, '').split(/\r?\n/)
  return lint(source, setup).map(({ ruleId, message, line, column, endColumn }) =>
    ruleId ? `${ruleId} ${lines[line - 1].slice(column - 1, endColumn - 1)}` : message,
  )
}

describe('the recommended config', () => {
  const SOURCE = 'export default () => <b className="a" v-else />'
  const FOUND = ['hewn/warnings className', 'hewn/errors v-else']

  test.each(['a.js', 'a.jsx', 'a.mjs'])('reads %s by itself', (file) => {
    expect(marked(SOURCE, { file })).toEqual(FOUND)
  })

  test.each(['a.tsx', 'a.vue', 'a.css'])('does not make ESLint read %s, which it cannot parse', (file) => {
    expect(marked(SOURCE, { file })).toEqual([expect.stringContaining('No matching configuration')])
  })

  test('stays out of a file in another language', () => {
    expect(lint('<b className="a" />', { file: 'a.md', beside: [{ files: ['*.md'] }] })).toMatchObject([
      { fatal: true },
    ])
  })

  describe.each([
    ['first', [recommended, ...WITH_TYPESCRIPT]],
    ['last', [...WITH_TYPESCRIPT, recommended]],
  ])('as the %s beside typescript-eslint and eslint-plugin-vue', (_, config) => {
    const rulesOf = (source, file) => new Linter().verify(source, config, file).map(({ ruleId }) => ruleId)

    test.each([
      ['a.jsx', SOURCE],
      ['a.tsx', `type A = 1\n${SOURCE} as A`],
      ['MyJs.vue', `<script>${SOURCE}</script>`],
      ['MyTs.vue', `<script lang="tsx">type A = 1\n${SOURCE} as A</script>`],
    ])('reads %s', (file, source) => expect(rulesOf(source, file)).toEqual(['hewn/warnings', 'hewn/errors']))

    test('leaves a cast in a .ts file alone', () => expect(rulesOf('export default <string>a', 'a.ts')).toEqual([]))
  })
})

describe("the compiler's diagnostics", () => {
  test('keep their severity and message', () => {
    expect(lint('<b className="a" v-else />')).toMatchObject([
      { severity: 1, message: expect.stringMatching(/Write `class`\. \(react-attribute\)$/) },
      { severity: 2, message: expect.stringMatching(/\(else-without-if\)$/) },
    ])
  })

  const twoScripts = [
    '<template><p className="😀">a < b</p></template><script>export const a = <b className="a" /></script>',
    '<script setup lang="tsx">',
    'const b = <label htmlFor="b" />',
    '</script>',
  ]

  test.each([
    ['CRLF', 'a.jsx', '// a\r\n\r\nf(<b className="a" />,\r\n  <label htmlFor="b" />)'],
    ['a byte order mark', 'a.jsx', '\uFEFFf("😀", <b className="a" />,\n<label htmlFor="b" />)'],
    ['two scripts', 'a.vue', twoScripts.join('\n')],
    ['all of those', 'a.vue', `\uFEFF${twoScripts.join('\r\n')}`],
  ])('are placed and fixed in a file with %s', (_, file, source) => {
    const setup = { file, beside: vuePlugin.configs['flat/base'] }
    expect(marked(source, setup)).toEqual(['hewn/warnings className', 'hewn/warnings htmlFor'])
    expect(fix(source, setup)).toBe(source.replace('className="a"', 'class="a"').replace('htmlFor', 'for'))
  })

  test('a comment silences a warning, but no error', () => {
    expect(marked('// hewn-ignore react-attribute, else-without-if\n<b className="a" v-else />')).toEqual([
      'hewn/errors v-else',
    ])
    expect(marked('a.map(() => <b />) // hewn-ignore require-key')).toEqual([])
  })

  test('nesting that is too deep is an error', () => {
    expect(lint(`${'<b>'.repeat(160)}${'</b>'.repeat(160)}`)).toMatchObject([
      { ruleId: 'hewn/errors', message: expect.stringContaining('(nesting-too-deep)') },
    ])
  })

  test("syntax that only ESLint's parser knows is no error", () => {
    const beside = [{ languageOptions: { parser: typescript.parser } }]
    expect(lint('let a: string = <b />', { beside })).toEqual([])
  })

  test('follow the Vue that is nearest to the file', () => {
    const cwd = mkdtempSync(path.join(tmpdir(), 'hewn-eslint-'))
    const countFor = (version) => {
      mkdirSync(path.join(cwd, version, 'node_modules/vue'), { recursive: true })
      writeFileSync(path.join(cwd, version, 'node_modules/vue/package.json'), JSON.stringify({ version }))
      return new Linter({ cwd }).verify('<A><b slot="x" /></A>', [recommended], `${version}/src/a.jsx`).length
    }
    try {
      expect(['2.7.16', '3.5.0'].map(countFor)).toEqual([0, 1])
    } finally {
      rmSync(cwd, { recursive: true })
    }
  })

  test('follow the options', () => {
    const source = '<A><b slot="x" /></A>'
    expect(marked(source)).toEqual(['hewn/warnings slot="x"'])
    expect(marked(source, { options: { ...VUE3, isCustomElement: (tag) => tag === 'A' } })).toEqual([])
    expect(() => lint(source, { options: { vu: 3 } })).toThrow('Did you mean `vue`?')
  })

  test.each([
    ['a.tsx', '<b>{p.a}</b>'],
    ['a.ts', 'p.a'],
  ])('include a type that cannot be read, in %s', (file, result) => {
    const project = createProject({ 'types.ts': 'export interface P { a: string }' })
    const messagesFor = (module) =>
      new Linter({ cwd: project.root }).verify(
        `import { defineComponent } from 'vue'; import type { P } from '${module}'
        export default defineComponent((p: P) => () => ${result})`,
        configOf({ beside: WITH_TYPESCRIPT }),
        file,
      )
    const [found, missing] = ['./types', './missing'].map(messagesFor)
    project.remove()
    expect(found).toEqual([])
    expect(missing).toMatchObject([{ line: 2, message: expect.stringContaining('(unresolved-type)') }])
  })

  test('include those of a file with no JSX under `vue2Syntax`', () => {
    const source = 'export default { created() { this.$on("a", f) } }'
    expect(lint(source, { file: 'a.js', options: { ...VUE3, vue2Syntax: true } })).toMatchObject([
      { message: expect.stringContaining('(vue2-only)') },
    ])
  })

  test.each(
    [
      ['<input v-modle_trim={a.b} />', '<input v-model_trim={a.b} />'],
      ['<b onDoubleClick={a} />', '<b onDblclick={a} />'],
      ['<b vOn:click_prevnt={a} />', '<b vOn:click_prevent={a} />'],
      ['<input v-model:a_trim={a.b} />', '<input v-model_trim={a.b} />'],
      ['<p>{{ name }}</p>', '<p>{name}</p>'],
      ['<b nativeOnClick={a} />', '<b onClick={a} />', VUE2],
      ['<p><template>a<b /></template></p>', '<p><>a<b /></></p>', VUE2],
    ].map(([source, fixed, options]) => ({ source, fixed, options })),
  )('$source is fixed', ({ source, fixed, options }) => {
    expect(fix(source, { options })).toBe(fixed)
    expect(lint(fixed, { options })).toEqual([])
  })

  test.each([
    '<b class="a" className="b" />',
    '<b vOn:click_banana={a} />',
    '<b on={{ doubleclick: a }} />',
    '<p>{{ a, b }}</p>',
    '<p>{{ a /* b */ }}</p>',
    '<p><template key="a">b</template></p>',
  ])('%s has no sure fix', (source) => {
    expect(lint(source, { options: VUE2 }).map((problem) => problem.fix)).toEqual([undefined])
  })
})

describe.each([
  ['espree', 'a.jsx', [js.configs.recommended], (source) => source],
  ['typescript-eslint', 'MyTs.tsx', WITH_TYPESCRIPT, (source) => source],
  ['vue-eslint-parser', 'MyTs.vue', WITH_TYPESCRIPT, (source) => `<script lang="tsx">\n${source}\n</script>`],
])('variables under %s', (_, file, configs, wrap) => {
  // `vue/jsx-uses-vars` would count every tag as a use.
  const rules = { 'prefer-const': 2, 'no-useless-assignment': 2, 'no-undef': 2, 'vue/jsx-uses-vars': 0 }
  const beside = [...configs, { rules }]
  const reported = (source, options) =>
    marked(wrap(source), { file, beside, options }).map((problem) => problem.replace('@typescript-eslint/', ''))

  test.each([
    'import { vFocus, vAutoSize } from "a"; export default () => <b v-focus vAutoSize:x_y={1} />',
    'import { A, ui, lower } from "a"; export default () => <A><ui.B.C /><lower /></A>',
    'export default (A, vFocus) => <A v-focus />',
    'export default () => { const A = () => 1, vFocus = {}; return <A v-focus /> }',
    'export default (a) => { let A = "b"; if (a) A = "i"; return <A /> }',
    'export default () => { let text = ""; return <input v-model={text} /> }',
    'export default (A) => { let a = 1, b = 2; return () => <A v-models={[[a], [b, "b"]]} /> }',
    '/** @jsx make */ import { make } from "a"; export default () => <b />',
  ])('nothing is reported in %s', (source) => expect(reported(source)).toEqual([]))

  test.each([
    ['import { label } from "a"; export default () => <label />', 'no-unused-vars label'],
    ['import { vShow } from "a"; export default () => <b v-show={1} />', 'no-unused-vars vShow'],
    ['import { vFocus } from "a"; export default (vFocus) => <b v-focus />', 'no-unused-vars vFocus'],
    ['export default () => { let a = {}; return <input v-model={a.b} /> }', 'prefer-const a'],
    ['export default () => { let a = 1; a = 2; return <input v-model={a} /> }', 'no-useless-assignment a'],
    ['const a = ""; export default () => <input v-model={a} />', 'hewn/errors a'],
  ])('a true report stays in %s', (source, problem) => expect(reported(source)).toEqual([problem]))

  test('`h` is used and supplied on Vue 2 alone', () => {
    const source = 'export default { methods: { a() { return <p>{h("b")}</p> } }, render(h) { return <b /> } }'
    expect(reported(source, VUE2)).toEqual([])
    expect(reported(source, VUE3)).toEqual(['no-undef h', 'no-unused-vars h'])
    expect(reported('export const a = { render() { return <b /> } }, b = h("b")', VUE2)).toEqual(['no-undef h'])
  })

  test("a directive's variable is unused on Vue 2", () => {
    const source = 'import { vFocus } from "a"; export default { render() { return <b v-focus /> } }'
    expect(reported(source, VUE2)).toEqual(['no-unused-vars vFocus'])
  })
})

test('an import that is a directive is not taken for a type', () => {
  const source = 'import { vFocus } from "a"; export default (a: typeof vFocus) => <b v-focus={a} />'
  const beside = [...WITH_TYPESCRIPT, { rules: { '@typescript-eslint/consistent-type-imports': 2 } }]
  expect(marked(source, { file: 'a.tsx', beside })).toEqual([])
})

test('a variable may be in the other script of a .vue file', () => {
  const source = `<script lang="tsx">import { A, vFocus } from 'a'; let text = ''</script>
    <script setup lang="tsx">defineExpose({ draw: () => <A v-focus v-model={text} /> })</script>`
  const beside = [...WITH_TYPESCRIPT, { rules: { 'prefer-const': 2, 'vue/jsx-uses-vars': 0 } }]
  expect(marked(source, { file: 'MyTs.vue', beside })).toEqual([])
})

describe('require-key', () => {
  const rows = (source, options) => marked(source, { options }).map((one) => one.replace('hewn/require-key ', ''))

  test.each([
    ['a.map(() => <li><b /></li>)', ['li']],
    ['a?.map(function (x) { if (x) return <b />; return <Row /> })', ['b', 'Row']],
    ['a.flatMap(() => [<dt key="a" />, <dd />])', ['dd']],
    ['Array.from(a, () => <li />)', ['li']],
    ['a.map((x) => (x ? <b key="a" /> : x.y && <i />))', ['i']],
    ['a.map((x) => <li v-if={x} />)', ['li']],
    ['a.map(() => <li v-once />)', ['li']],
    ['a.map(() => { const row = <li />; return row })', ['li']],
    ['const row = () => <li />; a.map(row); b.map((x) => row(x))', ['li']],
    ['const row = (x) => (x ? row(x.y) : <li />); a.map(row)', ['li']],
    ['a.map((x) => <li key={x} />)', []],
    ['a.map((x) => <li {...x} />)', []],
    ['a.map((x) => <li v-bind={x} />)', []],
    ['a.map((x) => <Fragment key={x}><b /></Fragment>)', []],
    ['a.map((x) => <template v-if={x} key={x}><b /></template>)', []],
    ['a.map((x) => [x, <b />])', []],
    ['a.map(() => ({ render: () => <b /> }))', []],
    ['a.map(() => <b />).map((b, i) => <p key={i}>{b}</p>)', []],
    ['const cells = a.map(() => <b />); cells.filter(f).map((b) => <p>{b}</p>)', ['p']],
    ['a.map(() => <b />).flatMap((b, i) => [b, <hr key={i} />])', ['b']],
    ['a.map(() => <b />).filter(f)', ['b']],
    ['a.forEach(() => <b />)', []],
  ])('in %s reports %j', (source, tags) => {
    expect(rows(source, VUE3)).toEqual(tags)
    expect(rows(source, VUE2)).toEqual(tags)
  })

  test('a fragment is a row on Vue 3, and its children are on Vue 2', () => {
    const source = 'a.map(() => <><dt key="a" /><dd /></>)'
    expect(lint(source)).toMatchObject([{ message: expect.stringContaining('<Fragment key') }])
    expect(rows(source, VUE3)).toEqual(['<>'])
    expect(rows(source, VUE2)).toEqual(['dd'])
  })

  test('a `<template slot>` is no row', () => expect(rows('a.map((x) => <template slot={x} />)', VUE2)).toEqual([]))
})

describe('no-leaked-zero', () => {
  const setup = { file: 'a.tsx', beside: [typescript.configs.base, { files: ['*.tsx'] }] }

  test.each([
    '<p>{^a.length && <b />}</p>',
    '<>{^a?.b.length && "text"}</>',
    '<p>{^a.length && b && ^c.length && f()}</p>',
    '<p>{c ? null : ^a.length && f()}</p>',
    '<p>{^(a || b.length) && <b />}</p>',
    '<p>{^(a?.length ?? 0) && <b />}</p>',
    '<p>{^(a.length as number) && <b />}</p>',
    'const count = a.length; <p>{^count && <b />}</p>',
    'const draw = () => ^a.length && b && (c ? <b /> : null)',
    '<A title={^a.length && <b />} />',
  ])('is fixed at each ^ of %s', (source) => {
    expect(fix(source.replaceAll('^', ''), setup)).toBe(source.replaceAll('^', '!!'))
  })

  test('has no fix under a bare cast', () => {
    const problems = lint('<p>{a.length as number && <b />}</p>', setup)
    expect(problems.map(({ ruleId, fix }) => [ruleId, fix])).toEqual([['hewn/no-leaked-zero', undefined]])
  })

  test.each([
    '<p>{a.length > 0 && <b />}</p>',
    '<p>{!a.length && <b />}</p>',
    '<p>{a && a.length}</p>',
    '<p>{(a.length || b) && <b />}</p>',
    '<p>{(a.length && <b />) || null}</p>',
    '<p>{a.length && b ? <b /> : null}</p>',
    '<p title={a.length && b} />',
    'if (a.length && b) f(<b />)',
  ])('is not reported in %s', (source) => expect(lint(source, setup)).toEqual([]))
})
