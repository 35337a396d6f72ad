// What only the text host promises. `hosts.test.js` compares its programs with the Babel host's.
const { execFileSync } = require('node:child_process')
const { eachMapping, originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping')
const { transform } = require('@hewn/compiler')
const { toCommonJs } = require('./support/compile.cjs')
const { expectSameOutcome, HOSTS } = require('./support/hosts.cjs')
const { vuetifySources } = require('./support/libraries.cjs')
const { root } = require('./support/loader.cjs')
const { testOfBuild } = require('./support/quick.cjs')
const { createStage } = require('./support/stage.cjs')

const tsx = (source, options) => transform(source, { filename: 'a.tsx', vue: 3, ...options })

function positionOf(text, part) {
  const before = text.slice(0, text.indexOf(part)).split('\n')
  expect(text).toContain(part)
  return { line: before.length, column: before.at(-1).length }
}

test('with no options it compiles as the preset does, for the installed Vue, and the code runs', async () => {
  const stage = createStage('vue')
  const { code } = transform('const A = ({ data }) => <b {...data} />\nexport default { render: () => <A id="a" /> }')
  expect((await stage.play(() => stage.evaluate(toCommonJs(code)).default)).frames[0].html).toBe('<b id="a"></b>')
})

test.each([
  ['plain code', 'a.jsx', 'export const a = 1  // b\r\n'],
  ['a comparison and markup in a string', 'a.jsx', '\ufeffexport const a = b < c ? "<b></b>" : 1'],
  ['types', 'a.tsx', 'export const a = <T,>(b: Array<T>) => b'],
  ['what strict mode refuses', 'a.js', 'var package = 1; module.exports = "</"; return'],
  ['a cast', 'a.ts', 'export const a = <any>b'],
])('a file with only %s comes back untouched', (_, filename, source) => {
  const result = transform(source, { filename, sourceMap: true, hmr: 'vite' })
  expect(result).toMatchObject({ code: source, map: null, diagnostics: [] })
})

test.each([
  '@sealed export default class A extends B<C> { @Prop({ a: 1 }) readonly d!: E; constructor(@Inject() f: G) {} }',
  'export @sealed class A { @logged accessor b = 1 }',
  'enum A { B }\nnamespace C { export type D = 1 }\nimport type { E } from "f"\nexport { E }',
])('types and decorators stay as they are written: %s', (written) => {
  const { code, diagnostics, hasDecorators } = tsx(`const z = <b />;\n${written}`)
  expect(diagnostics).toEqual([])
  expect(code.replace(/;?import \{ createVNode.*?;/, '')).toBe(`const z = _createVNode("b");\n${written}`)
  expect(hasDecorators).toBe(written.includes('@'))
})

describe('it splices where text is tight or odd', () => {
  test.each([
    'function f() { return<b /> }',
    'export default<b />',
    'const a = (<b />) as any, c = <b\n/> satisfies D',
    'const A = c=><b>{c.props.a}</b>',
    'const A = <T,>(/* ( */ c: T) /* { */ => /* ( */ ((<b />))',
    'const A = () => { return <b /> }\n(A)',
    'const A = () => { return <b /> }\n`a`',
    'const A = () => <a /> // first (main)\n  , B = (\n  () => <b /> // a - b\n)',
    `const A = () => <a />\n${'// some words \n'.repeat(100)}const b = 1`,
    'for (const A = () => <a />; ; );',
    'export default { render(this: A) { "use strict"\nreturn <b /> } }',
    'export default { ["render"]<T>() { return <b /> } }',
    'const a = [(<b v-if={c} />), <i v-else />, , (<u v-if={d} />), ((<s v-else />))]',
    'const a = <b v-if={c as D} id={(1, 2)} onClick_stop={e?.f} />',
    'const a = <b v-if={c}>{// */ d\ne}{/* f\ng */}</b>',
    'const a = <b title="\u2028\\">\u2029${"`"}</b>',
    'const _createVNode = 1, _h = 2, _h2 = () => <b>{_h}</b>',
    '#!/usr/bin/env node\n"use client"\nconst a = <b />',
    'import "a"\nconst b = <b />\nimport "c"// d',
    'const a = require("a")\nmodule.exports = () => <b {...a} id="a" />',
  ])('%s', (source) => {
    for (const vue of [2, 3]) expect(expectSameOutcome(source, { ts: true, options: { vue } })).toHaveProperty('code')
  })

  test.each([
    'export default { render: () => <b /> } // a',
    'export /* a */ default (defineComponent({ render: () => <b /> }) as A);',
    '@Component export default class extends Vue { render() { return <b /> } }',
  ])('%s, with hot reload', (source) => {
    const { code } = tsx(source, { vue: 2, hmr: 'vite' })
    expect(code).toContain('import.meta.hot.accept(')
    expect(tsx(`${code}\n;<b />`).diagnostics).toEqual([])
  })
})

test('helpers come after polyfills, and before any code or other import', () => {
  const { code } = tsx('import "polyfill"\nimport a from "a"\nconst b = <b />\nexport * from "c"')
  expect(code.match(/"\w+"/g)).toEqual(['"polyfill"', '"vue"', '"a"', '"b"', '"c"'])
})

test.each([
  ['import { defineComponent as define } from "vue"\nexport const A = define(() => () => <b />) as B', 1],
  ['export default defineComponent({ render: () => <b /> })', 1],
  ['const a = makeView(<b />), c = register(<b />)', 1],
  ['const a = /* @__PURE__ */ defineComponent(<b />)', 1],
  ['const defineComponent = (one) => list.push(one), a = defineComponent(<b />)', 0],
  ['defineComponent(<b />)', 0],
])('only a call that defines a component is marked as pure, on both hosts: %s', (source, count) => {
  const settings = { ts: true, options: { vue: 3, defineComponentName: ['makeView'] } }
  for (const host of HOSTS) expect(host.transform(source, settings).code.split('__PURE__')).toHaveLength(count + 1)
})

test('a comment that a bundler reads stays with its expression', () => {
  expect(tsx('<b id={/* @__PURE__ */ a()} />').code).toContain('id: /* @__PURE__ */ a()')
})

describe.each([false, true])('with optimize: %s, a plugin for auto-imports', (optimize) => {
  // What the patterns of Nuxt and of unplugin-vue-components both take.
  const COMPONENT = /(?<=[\s(=;])_resolveComponent\("(.+?)"\)/g
  const DIRECTIVE = /_resolveDirective\("(.+?)"\)/g

  test.each([
    '<MyCard title={a} />',
    '<p><MyCard /><i>{a}</i></p>',
    '<\nMyCard\ntitle={a} />',
    '<p>{a && <MyCard key={b} />}</p>',
    '<p>\n<MyCard\nv-focus />\n</p>',
  ])('finds each name in %j', (jsx) => {
    const { code } = tsx(`export default { render: () => ${jsx} }`, { optimize })
    const found = (pattern) => [...code.matchAll(pattern)].map(([, name]) => name)
    expect(found(COMPONENT)).toEqual(['MyCard'])
    expect(found(DIRECTIVE)).toEqual(jsx.includes('v-focus') ? ['focus'] : [])
  })
})

describe('a source map', () => {
  const source = `import { ref } from 'vue'
export default {
  render() {
    return (
      <Card title={first.member} vModel={second.value}>
        {list.map((item) => <b class={third(item)}>Text</b>)}
      </Card>
    )
  },
  after: fourth,
}`

  describe.each([2, 3])('for Vue %i', (vue) => {
    const { code, map } = tsx(source, { vue, sourceMap: true })

    test.each(['first', 'member', 'second', 'list', 'third', 'fourth'])('leads to `%s`', (part) => {
      expect(originalPositionFor(new TraceMap(map), positionOf(code, part))).toMatchObject(positionOf(source, part))
    })

    test.each(['Card', 'Text'])('leads from the string "%s" to its JSX', (part) => {
      const found = originalPositionFor(new TraceMap(map), positionOf(code, `"${part}"`))
      expect(found).toMatchObject({ source: 'a.tsx', ...positionOf(source, part) })
    })

    test('is not needed for the line, which stays', () => {
      for (const part of ['first', 'third', 'fourth'])
        expect(positionOf(code, part).line).toBe(positionOf(source, part).line)
    })
  })

  test('maps nearly every word of real files to that same word', () => {
    const wordAt = (lines, line, column) => /^[A-Za-z]\w*/.exec(lines[line - 1].slice(column))?.[0]
    const counts = { same: 0, all: 0 }
    for (const text of [...vuetifySources().values()].slice(0, 40)) {
      const { code, map } = tsx(text, { sourceMap: true })
      const [generated, original] = [code, text].map((one) => one.split('\n'))
      eachMapping(new TraceMap(map ?? { version: 3, sources: [], mappings: '' }), (one) => {
        const word = wordAt(generated, one.generatedLine, one.generatedColumn)
        if (word) counts.all++
        if (word && word === wordAt(original, one.originalLine, one.originalColumn)) counts.same++
      })
    }
    expect(counts.same).toBeGreaterThan(Math.max(10_000, counts.all * 0.99))
  })

  test.each([
    ['CRLF', source.replaceAll('\n', '\r\n')],
    ['CR', source.replaceAll('\n', '\r')],
    ['a byte order mark', `\ufeff${source}`],
  ])('and the code are the same for a file that is saved with %s', (_, saved) => {
    const [wanted, got] = [source, saved].map((text) => tsx(text, { vue: 2, optimize: true, sourceMap: true }))
    expect(got.code.replace(/\r\n?/g, '\n')).toBe(wanted.code)
    expect(got.map.mappings).toBe(wanted.map.mappings)
  })
})

describe('diagnostics', () => {
  const brief = ({ severity, code, loc }) => [severity, code, loc.start.line, loc.start.column]

  test('are collected in the order of the source, and the rest is compiled', () => {
    const { code, diagnostics } = tsx('a(<b v-else />)\nc(<i onMouseDown={d} />)\ne(<u v-for={f} />)')
    expect(diagnostics.map(brief)).toEqual([
      ['error', 'else-without-if', 1, 5],
      ['warning', 'unknown-event', 2, 5],
      ['error', 'unsupported-v-for', 3, 5],
    ])
    expect(code).toMatch(/a\(\(null\)\)\nc\(_createVNode\("i"/)
  })

  test.each([[[]], [[() => ({})]]])('include a syntax error, with %j for Babel plugins', (babelPlugins) => {
    const source = '@a class B {}\nconst c = <b></i>'
    const { code, diagnostics } = tsx(source, { babelPlugins })
    expect(diagnostics.map(brief)).toEqual([['error', 'syntax-error', 2, 13]])
    expect(diagnostics[0].message).toBe('Expected corresponding JSX closing tag for <b>. (syntax-error)')
    expect(code).toBe(source)
  })

  test.each([151, 2000, 50_000])('refuse nesting %i deep at its place', (depth) => {
    const { diagnostics } = tsx(`${'<b>\n'.repeat(depth)}${'</b>'.repeat(depth)}`)
    expect(diagnostics.map(brief)).toEqual([['error', 'nesting-too-deep', 151, 0]])
  })

  test('are not for options: a wrong one throws', () => {
    expect(() => tsx('', { optimise: true })).toThrow(/`optimize`.*unknown-option/)
  })
})

describe('Babel', () => {
  const loadsBabel = (options) => {
    const script = `
      const { code } = require('@hewn/compiler').transform(process.argv[1], { filename: 'a.tsx', vue: 3, ...${options} })
      const loaded = Object.keys(require.cache).some((file) => /@babel.(core|types|traverse)/.test(file))
      console.log(JSON.stringify({ code, loaded }))`
    const source = 'import { defineComponent } from "vue"\ndefineComponent((props: { a: string }) => () => <b />)'
    return JSON.parse(execFileSync(process.execPath, ['-e', script, source], { cwd: root }))
  }

  testOfBuild('is not loaded by default', () => expect(loadsBabel('{}').loaded).toBe(false))

  testOfBuild('is not loaded for resolveType', () => expect(loadsBabel('{ resolveType: true }').loaded).toBe(false))

  test('gives its plugins both the JSX and the code that it becomes', () => {
    const seen = []
    const note = ({ type }) => void seen.push(type)
    const babelPlugins = [() => ({ visitor: { JSXElement: note, CallExpression: note } })]
    const { diagnostics, map } = tsx('const a: B = <b onMouseDown={c} />', { babelPlugins, sourceMap: true })
    expect(seen).toEqual(['JSXElement', 'CallExpression'])
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'unknown-event', loc: { start: { column: 16 } } }])
    expect(map.sources).toEqual(['a.tsx'])
  })
})
