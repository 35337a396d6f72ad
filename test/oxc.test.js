// Oxc's parser gives the text transform the same result as Babel's.
const { parseSync } = require('./support/node-require.cjs')('vite')
const { transform } = require('@hewn/compiler')
const { moduleRendering } = require('./support/define.cjs')
const { scriptsOf, VUE2_LIBRARIES, vuetifySources } = require('./support/libraries.cjs')
const { readCases } = require('./support/read-cases.cjs')

/** Leaves out the `index` that Babel adds to a position, and hot reload's digests, which need only be steady. */
const outcome = (source, options) =>
  JSON.stringify(
    transform(source, { sourceMap: true, ...options }),
    (key, value) => (key === 'index' ? undefined : value),
    1,
  ).replace(/\b[\da-z]{14}\b/g, 'digest')

/** Gives whether Oxc's tree was used. */
function expectSame(source, options) {
  let isRead = false
  function parser(...args) {
    const result = parseSync(...args)
    isRead = result.errors.length === 0
    return result
  }
  expect(outcome(source, { ...options, parser })).toBe(outcome(source, options))
  return isRead
}

const BUILDS = [
  { vue: 2, optimize: true },
  { vue: 3, vue2Syntax: true, hmr: 'vite' },
]

describe.each(BUILDS)('with %j', (options) => {
  test('on every behaviour case', () => {
    const cases = readCases().filter(({ error }) => !/deep/.test(error))
    const read = cases.filter(({ ts, source, jsx }) =>
      expectSame(source ?? moduleRendering(jsx), { filename: ts ? 'a.tsx' : 'a.jsx', ...options }),
    )
    expect(read.length).toBeGreaterThan(cases.length * 0.9)
  })

  test.each([
    'const A = () => <a b="&quot;&#x41;&no;\r\n c" d=\'"&amp;\'>&nbsp;&lt;\r\n x\r\n&hellip; & </a>',
    '#!/usr/bin/env node\n/** @jsx make */\n// one\nconst a = <a /* b */ b={/* c */ c} // d\n {...d}>{/* e */}<i /></a>',
    '"use client"\nexport default { render() { "use strict"\n return <a /> } }',
    'const é = "😀", A = () => <a title="😀" v-model={é}>😀{é}</a>',
    'export default { render() { return <a b={c?.d!.e(f)?.[g]} h={(i?.j).k} onClick={() => l?.()}>{m?.map((n) => <b>{n}</b>)}</a> } }',
    'export default { get a() { return <a /> }, set a(b) {}, async *[c]() { yield <b>{await d}</b> }, e: <i>{1n}{/a/g}{null}</i> }',
    '@Component export default class extends Vue { @Prop() a!: B; #c = <a />; accessor d = 1; #e() { return #c in this && <b /> } render(): F; render() { return <i>{this.#c}</i> } }',
    'export @Component abstract class A extends Vue { abstract b(): void; abstract c: D; constructor(private e = <a />) { super() } static { f(<b />) } }',
    'export * as a from "a"\nexport * from "b"\nenum C { D = 1 }\nnamespace E { export const F = () => <a b={C.D} /> }',
    'namespace A.B.C { export const d = 1 }\nexport default { render: () => <a b={A.B.C.d} /> }',
    'export const A = /*#__PURE__*/ defineComponent({}), B = defineComponent({ setup: () => () => <a b={import("c", { with: d })} e={import.meta.f} /> })',
    'const A = <T,>(/* => */ c: () => T): (() => T) /* => ( */ => // (\n ((<b />)), D = (e = () => (1)) => <b>{(e)}</b>',
  ])('on %j', (source) => {
    expect(expectSame(source, { filename: 'a.tsx', ...options })).toBe(true)
  })
})

test('on real libraries', () => {
  const files = [
    ...[...vuetifySources().values()].map((code) => ({ code, filename: 'a.tsx', vue: 3 })),
    ...Object.values(VUE2_LIBRARIES)
      .flatMap(scriptsOf)
      .map(({ code }) => ({ code, filename: 'a.jsx', vue: 2 })),
  ].filter(({ code }) => code.includes('</'))
  const read = files.filter(({ code, ...options }) => expectSame(code, { ...options, optimize: true }))
  expect(read.length).toBeGreaterThan(files.length * 0.95)
})

test.each(['const a = <a></b>', 'const a = <a b={} />', 'const a = <a /><b />', 'let a = <a />, a', '<a />; break'])(
  'a syntax error reads the same: %s',
  (source) => {
    expectSame(source, { vue: 3 })
    expect(transform(source, { vue: 3, parser: parseSync }).diagnostics).toMatchObject([{ code: 'syntax-error' }])
  },
)

test.each([
  ['brackets', `x = <a>{${'['.repeat(30_000)}${']'.repeat(30_000)}}</a>`],
  ['elements', `x = ${'<a>'.repeat(30_000)}${'</a>'.repeat(30_000)}`],
  ['assignments', `x = <a>{${'a = '.repeat(30_000)}a}</a>`],
  ['negations', `x = <a>{${'!'.repeat(100_000)}a}</a>`],
  ['terms', `x = <a>{${'a + '.repeat(30_000)}a}</a>`],
])('%s that would overflow are refused, and the process lives', (_, source) => {
  expect(transform(source, { vue: 3, parser: parseSync }).diagnostics).toMatchObject([{ code: 'nesting-too-deep' }])
})

test('other quotes are no edit to hot reload', () => {
  const hot = (quote) =>
    transform(`const a = ${quote}b${quote}; export default { render: () => <i>{a}</i> }`, {
      vue: 3,
      hmr: 'vite',
      parser: parseSync,
    }).hot
  expect(hot('"')).toEqual(hot("'"))
})

test('an entity that is no character is reported as by Babel', () => {
  expectSame('const a = <a>&#x110000;</a>', { vue: 3 })
})

test("TypeScript's aliases stay declarations under hot reload", () => {
  const source = 'import N from "n"\nimport B = N.c\nexport import C = N.d\nexport default { render: () => <i>{B}</i> }'
  const { code } = transform(source, { filename: 'a.tsx', vue: 3, hmr: 'vite' })
  expect(parseSync('a.ts', code).errors).toEqual([])
})
