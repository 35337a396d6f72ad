const babel = require('@babel/core')
const text = require('@hewn/compiler')
const { compile, transform } = require('./support/compile.cjs')
const { createStage } = require('./support/stage.cjs')

const render = (jsx) => `export default { render() { return ${jsx} } }`
const nest = (depth, open, close) => open.repeat(depth) + close.repeat(depth)
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')

describe.each([{ vue: 2 }, { vue: 2, optimize: true }, { vue: 3 }, { vue: 3, optimize: true }])(
  'with %j',
  (options) => {
    const stage = createStage(options.vue === 2 ? 'vue' : 'vue3')
    const mount = async (source) =>
      (await stage.play(() => stage.evaluate(compile(source, { options })).default)).frames[0].html

    test('elements nest 150 deep', async () => {
      expect(await mount(render(nest(150, '<b>', '</b>')))).toBe(nest(150, '<b>', '</b>'))
    })

    test('so do components, and elements inside expressions', () => {
      expect(transform(render(nest(150, '<A>', '</A>')), { options }).code).toContain('"A"')
      expect(transform(render(`${'<b>{a && '.repeat(149)}<i />${'}</b>'.repeat(149)}`), { options }).code).toContain(
        '"i"',
      )
    })

    test('10,000 siblings and 1,000 attributes compile', async () => {
      expect(await mount(render(`<p ${times(1000, (n) => `a${n}={${n}} `)} />`))).toContain('a999="999"')
      expect(transform(render(`<p>${times(10_000, (n) => `<b id={${n}} />`)}</p>`), { options }).code).toContain('9999')
    })
  },
)

test.each([151, 300, 2000, 50_000])('nesting %i deep is refused at its place', (depth) => {
  expect(() => transform(`\n${render(nest(depth, '<b>\n', '</b>'))}`)).toThrow(/\(nesting-too-deep\)[^]*^> 152 \|/m)
})

describe.each([
  ['a map callback', '<b>{l.map((x) => ', ')}</b>'],
  ['a map callback with a body', '<A v-x>{l.map((x) => { return ', '})}</A>'],
  ['a slot child', '<A>{() => ', '}</A>'],
  ['a slot method', '<A v-slots={{ default() { return ', '} }} />'],
  ['directives', '<A v-if={a} v-memo={[a]} v-x>', '</A>'],
])('nesting through %s', (_, open, close) => {
  const nested = (depth) => render(`${open.repeat(depth - 1)}<i />${close.repeat(depth - 1)}`)
  const builds = [2, 3].flatMap((vue) => [
    { options: { vue } },
    { options: { vue, optimize: true }, after: ['@babel/preset-env'] },
  ])

  test.each(builds)('compiles or is refused at its place, with %j', (build) => {
    expect(transform(nested(60), build).code).toContain('"i"')
    const refusal = /\(nesting-too-deep\)[^]*^> 1 \|/m
    for (const depth of [100, 125, 150]) {
      let outcome
      try {
        outcome = transform(nested(depth), { ...build, compact: true }).code
      } catch (error) {
        outcome = error.message
      }
      expect(outcome.includes('"i"') || refusal.test(outcome) || outcome.slice(0, 200)).toBe(true)
    }
    for (const depth of [151, 400, 5000]) expect(() => transform(nested(depth), build)).toThrow(refusal)
  })
})

test('a tree that is given, and not parsed, has the same limit', () => {
  const settings = { configFile: false, presets: ['@hewn/babel-preset-jsx'] }
  const tree = babel.parseSync(render(nest(151, '<b>', '</b>')), {
    configFile: false,
    parserOpts: { plugins: ['jsx'] },
  })
  expect(() => babel.transformFromAstSync(tree, undefined, settings)).toThrow(/nesting-too-deep/)
})

test('a long chain of v-else-if is refused', () => {
  const chain = (count) => render(`<p><b v-if={a} />${'<b v-else-if={a} />'.repeat(count - 1)}</p>`)
  expect(transform(chain(500)).code).toContain('?')
  expect(() => transform(chain(5000))).toThrow(/nesting-too-deep/)
})

describe('transform()', () => {
  const LEVELS = 20_000
  const brief = ({ diagnostics }) => diagnostics.map(({ code, loc }) => [code, loc.start.line])
  // None of these is a tag.
  const TYPES = `let ${times(200, (n) => `v${n}: Array<T>, `)}last\n`

  test.each([
    ['a sum', `a${' + a'.repeat(LEVELS)}`],
    ['a chain of members', `a${'.b'.repeat(LEVELS)}`],
    ['a chain of calls', `a${'?.b()'.repeat(LEVELS)}`],
    ['calls', nest(LEVELS, 'f(', ')')],
    ['arrays', nest(LEVELS, '[', ']')],
    ['ternaries', `${'a ? b : '.repeat(LEVELS)}c`],
    ['arrows', `${'a => '.repeat(LEVELS)}b`],
    ['templates', `${'`${'.repeat(LEVELS)}a${'}`'.repeat(LEVELS)}`],
  ])('refuses 20,000 levels of %s at their line', (_, expression) => {
    for (const statement of [`f(${expression})`, `f(<b id={${expression}} />)`]) {
      const source = `${TYPES}f(<i />)\n${statement}\nf(<u />)`
      for (const babelPlugins of [[], [() => ({})]]) {
        const result = text.transform(source, { filename: 'a.tsx', babelPlugins })
        expect(brief(result)).toEqual([['nesting-too-deep', 3]])
        expect(result.code).toBe(source)
      }
    }
  })

  test('compiles a sum of 1,500 terms beside JSX', () => {
    expect(text.transform(`f(a${' + a'.repeat(1500)}, <b />)`, { vue: 3 }).code).toContain('"b"')
  })

  test('does not blame the source for a plugin that overflows', () => {
    const Program = () => Program() + 1
    expect(() => text.transform('f(<b />)', { babelPlugins: [() => ({ visitor: { Program } })] })).toThrow(/call stack/)
  })
})

test('markup in a string is not taken for nesting', () => {
  expect(transform(`const html = "${nest(400, '<b>', '</b>')}"`).code).toContain('<b>')
})

describe('a file gives the same code when it is saved with', () => {
  const clean =
    'export default {\n  render() {\n    return <p title="a\n      b">\n      one\n      two <b>x</b>\n    </p>\n  }\n}\n'
  const options = { optimize: true }
  test.each([
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['a byte order mark', `\ufeff${clean}`],
    ['tabs', clean.replaceAll('  ', '\t')],
  ])('%s', (_, source) => expect(transform(source, { options }).code).toBe(transform(clean, { options }).code))
})

test('names need not be ASCII', async () => {
  const stage = createStage('vue')
  const code = compile(
    'const 标签 = { props: ["名"], render() { return <b data-é={this.名}>😀</b> } }\nexport default { render: () => <标签 名="ü" /> }',
  )
  expect((await stage.play(() => stage.evaluate(code).default)).frames[0].html).toBe('<b data-é="ü">😀</b>')
})
