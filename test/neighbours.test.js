// Hewn in one pass with other real Babel plugins.
const babel = require('@babel/core')
const { createMacro } = require('babel-plugin-macros')
const { compile, forBabel, toCommonJs, transform } = require('./support/compile.cjs')
const { createStage } = require('./support/stage.cjs')

const ENV = '@babel/preset-env'
const ORDERS = [
  ['alone', {}],
  ['before preset-env', { after: [ENV] }],
  ['after preset-env', { before: [ENV] }],
]

const importsOf = (code) => [...code.matchAll(/^import .*?["'](.+)["'];$/gm)].map((match) => match[1])

describe.each(['vue', 'vue3'])('on %s', (vue) => {
  const stage = createStage(vue)
  const options = { vue: stage.major }
  const shows = (tag) => ({ template: `<${tag} />` })

  async function html(code, modules, steps) {
    const root = () => {
      const exports = stage.evaluate(code, modules)
      return exports.default ?? exports
    }
    const { frames, warnings } = await stage.play(root, steps)
    expect(warnings).toEqual([])
    return frames.at(-1).html
  }

  describe.each(ORDERS)('%s', (_, order) => {
    const build = (source, plugins, more) => compile(source, { options, plugins, ...order, ...more })

    test.each([
      ['babel-plugin-component', { libraryName: 'kit', style: false }],
      ['babel-plugin-import', { libraryName: 'kit' }],
    ])('%s imports a component that JSX uses', async (plugin, settings) => {
      const source = `import { Bold, Slant as Other, Under, Pair } from 'kit'
        export default {
          components: { Under },
          render() { return <p><Bold />{[1].map(() => <Other />)}<Under /><Pair.Left /><component is={Bold} /></p> },
        }`
      const modules = {
        'kit/lib/bold': shows('b'),
        'kit/lib/slant': shows('i'),
        'kit/lib/under': shows('u'),
        'kit/lib/pair': { Left: shows('s') },
      }
      for (const others of [[], ['@babel/plugin-transform-modules-commonjs']]) {
        const code = build(source, [[plugin, settings], ...others])
        expect(await html(code, modules)).toBe('<p><b></b><i></i><u></u><s></s><b></b></p>')
      }
      globalThis.__webpack_require__ = { c: {} }
      const lifted = build(source, [[plugin, settings]], { options: { ...options, hmr: 'webpack' } })
      const hot = 'module.id = Math.random(); module.hot = { accept() {}, dispose() {} };'
      expect(lifted).toContain('.render)(')
      expect(await html(hot + lifted, modules)).toBe('<p><b></b><i></i><u></u><s></s><b></b></p>')
    })

    test.each([
      ['babel-plugin-jsx-remove-data-test-id', { attributes: 'data-test' }],
      ['babel-plugin-react-remove-properties', { properties: ['data-test'] }],
    ])('%s strips attributes wherever the JSX stands', async (plugin, settings) => {
      const source = `class View { field = <s data-test="f" /> }
        export default {
          render() {
            const rows = []
            for (const n of [1]) rows.push(<u data-test={n}>{n}</u>)
            return (
              <p data-test="p" id="kept">
                {[1].map(() => <b data-test="b" />)}
                {[<a v-if={false} data-test="a" />, <i v-else data-test="i" />]}
                <Card v-slots={{ head: () => <em data-test="em" /> }} />
                {rows}
                {new View().field}
              </p>
            )
          },
        }`
      expect(await html(build(source, [[plugin, settings]]))).toBe(
        '<p id="kept"><b></b><i></i><article><header><em></em></header></article><u>1</u><s></s></p>',
      )
    })

    const icon = (t, name) =>
      t.jsxElement(
        t.jsxOpeningElement(t.jsxIdentifier('i'), [t.jsxAttribute(t.jsxIdentifier('class'), name)], true),
        null,
        [],
      )
    const macro = createMacro(({ references, babel: { types } }) => {
      for (const { parentPath } of references.default) parentPath.replaceWith(icon(types, parentPath.node.arguments[0]))
    })
    const callToJsx = ({ types }) => ({
      visitor: {
        ImportDeclaration: (path) => void (path.node.source.value === 'icon.macro' && path.remove()),
        CallExpression: (path) =>
          void (path.node.callee.name === 'icon' && path.replaceWith(icon(types, path.node.arguments[0]))),
      },
    })

    describe.each([
      ['babel-plugin-macros', ['babel-plugin-macros', { resolvePath: (name) => name, require: () => macro }]],
      ['a visitor of calls', callToJsx],
    ])('JSX from %s', (_, plugin) => {
      test.each([
        ['in a file with no other', 'export default { render() { return icon("a") } }', '<i class="a"></i>'],
        [
          'in a method, a helper and other JSX',
          `const part = () => icon("a")
          export default { methods: { m() { return icon("b") } }, render() { return <p>{part()}{this.m()}{[1].map(() => icon("c"))}</p> } }`,
          '<p><i class="a"></i><i class="b"></i><i class="c"></i></p>',
        ],
      ])('%s', async (_, source, wanted) => {
        expect(await html(build(`import icon from 'icon.macro'\n${source}`, [plugin]))).toBe(wanted)
      })
    })

    test('a jest.mock factory may hold JSX, and may run before any import', async () => {
      const source = `import Child from 'child'
        jest.mock('child', () => {
          const part = (text) => <i {...{ class: 'part' }}>{text}</i>
          const Wrap = { render() { return <u>{typeof this.$slots.default === 'function' ? this.$slots.default() : this.$slots.default}</u> } }
          return { render: () => <Wrap>{part('mock')}</Wrap> }
        })
        export default { render: () => <p {...{ class: 'own' }}><Child /></p> }`
      const modules = {}
      const mock = (name, factory) => Object.defineProperty(modules, name, { get: factory })
      modules['@jest/globals'] = { jest: { mock } }
      const code = build(source, ['babel-plugin-jest-hoist', '@babel/plugin-transform-modules-commonjs'])
      expect(await html(code, modules)).toBe('<p class="own"><u><i class="part">mock</i></u></p>')
    })

    test('a CommonJS file gains no import', async () => {
      const source = `'use strict'
        require('polyfill')
        const part = (text) => <Shell>{text}</Shell>
        module.exports = { render: () => <p {...{ class: 'a' }}>{part('x')}</p> }`
      const { code } = transform(source, { options, ...order })
      expect(code.match(/require\(.(.+?).\)/)[1]).toBe('polyfill')
      expect(await html(code, { polyfill: {} })).toBe('<p class="a"><aside>x</aside></p>')
    })

    test('in a CommonJS file, helpers come after a polyfill and before their first use', async () => {
      const source = `const flag = true
        if (flag) require('polyfill')
        const part = require('identity')(make())
        function make() { const draw = () => <Shell {...{ class: 'a' }}>{flag && 'x'}</Shell>; return draw }
        exports.default = { render: () => part() }`
      const { code } = transform(source, { options, ...order })
      expect(code.match(/require\(.(.+?).\)/)[1]).toBe('polyfill')
      expect(await html(code, { polyfill: {}, identity: (x) => x })).toBe('<aside class="a">x</aside>')
    })

    test('`h` from Vue, under the CommonJS transform', async () => {
      const source = `import { h } from 'vue'
        const part = () => h('u')
        export default { methods: { m() { return <b>{h('i')}</b> } }, render() { return <p>{this.m()}{part()}</p> } }`
      const { code } = transform(source, { options, ...order, plugins: ['@babel/plugin-transform-modules-commonjs'] })
      expect(await html(code)).toBe('<p><b><i></i></b><u></u></p>')
    })

    test('closures in a loop keep their own variables', async () => {
      const source = `export default {
        data: () => ({ l: ['a', 'b'] }),
        render() {
          const rows = []
          for (let i = 0; i < 2; i++) rows.push(<Shell><input id={'i' + i} vModel={this.l[i]} /></Shell>)
          return <p title={this.l.join()}>{rows}</p>
        },
      }`
      expect(await html(build(source), {}, [['type', '#i0', 'z']])).toMatch(/^<p title="z,b">.*id="i0".*id="i1"/)
    })

    test('vModel on a private field', async () => {
      const source = `class Form { #text = 'a'; field() { return <input vModel={this.#text} /> } read() { return this.#text } }
        const form = new Form()
        export default { data: () => ({ n: 0 }), render() { return <p onClick={() => this.n++} id={this.n} title={form.read()}>{form.field()}</p> } }`
      const steps = [
        ['type', 'input', 'z'],
        ['click', 'p'],
      ]
      expect(await html(build(source), {}, steps)).toBe('<p id="1" title="z"><input .value="z"></input></p>')
    })

    test('slots keep their meaning when they are written with newer syntax', async () => {
      const source = `const rest = { default: () => 'x' }
        export default { render: () => <Card>{{ ...rest, ['head']: () => <b /> }}</Card> }`
      expect(await html(build(source))).toBe('<article><header><b></b></header>x</article>')
    })
  })

  test('the user’s imports keep their order, and come first', () => {
    const source = `import 'polyfill'\nimport a from 'a'\nconst part = () => <b {...a} />\nimport 'late'`
    const imports = importsOf(transform(source, { options }).code)
    expect(imports.slice(0, 3)).toEqual(['polyfill', 'a', 'late'])
    expect(imports.length).toBeGreaterThan(3)
  })

  test('a re-export stays before the helpers too', () => {
    const { code } = transform(`export * from 'polyfill'\nexport const part = () => <b {...a} />`, { options })
    expect(code).toMatch(/^export \* from 'polyfill';\nimport/)
  })

  test.each([
    'if (module.hot) module.hot.accept()',
    'if (typeof require === "function") require(["a"], start)',
    'const logo = import.meta.env.DEV && require("./logo.png")',
    'await start(require("./logo.png"))',
  ])('`%s` does not make a file CommonJS', (line) => {
    expect(importsOf(transform(`${line}\nmount(() => <b {...a} />)`, { options }).code)).not.toEqual([])
  })

  describe.each([
    ['source', (source, settings) => babel.transformSync(source, settings)],
    [
      'a tree',
      (source, settings) => babel.transformFromAstSync(babel.parseSync(source, settings), undefined, settings),
    ],
  ])('TSX from %s', (_, run) => {
    const presets = [[forBabel('@hewn/babel-preset-jsx'), options], '@babel/preset-typescript']
    test.each([[presets], [[...presets].reverse()]])(
      'keeps a lower-case component, and drops lower-case types',
      async (list) => {
        const source = `import { dial } from 'dial'
        import { option, dia, row } from 'types'
        const text: option | dia | row = '<dia'
        export default { render: () => <p><dial /><option>{text}</option>{['b'].map((row) => <row />)}</p> }`
        const { code } = run(source, { configFile: false, filename: 'a.tsx', presets: list })
        expect(await html(toCommonJs(code), { dial: { dial: shows('i') } })).toBe(
          '<p><i></i><option><dia</option><b></b></p>',
        )
      },
    )
  })

  test('JSX that another plugin keeps the traversal from is compiled too', async () => {
    const skips = () => ({ visitor: { ObjectMethod: (path) => path.skip() } })
    expect(await html(compile('export default { render() { return <b /> } }', { options, plugins: [skips] }))).toBe(
      '<b></b>',
    )
  })

  test('a plugin may handle a directive that Hewn would refuse', async () => {
    const drops = () => ({ visitor: { JSXAttribute: (path) => path.remove() } })
    expect(await html(compile('export default { render: () => <b v-for={x} /> }', { options, plugins: [drops] }))).toBe(
      '<b></b>',
    )
  })
})

describe('beside `@vue/babel-preset-jsx`, which Vue CLI’s preset brings', () => {
  const stage = createStage('vue')
  test.each(['before', 'after'])('listed %s it, Hewn compiles the JSX', async (side) => {
    const source = `const Tag = () => <i v-if={true} />
      export default { data: () => ({ s: 'a' }), methods: { m() { return <input vModel={this.s} /> } }, render() { return <p>{this.m()}<Tag /></p> } }`
    const code = compile(source, { [side]: ['@vue/babel-preset-jsx', ENV] })
    const { frames, warnings } = await stage.play(() => stage.evaluate(code).default)
    expect([warnings, frames[0].html]).toEqual([[], '<p><input .value="a"></input><i></i></p>'])
  })
})

test('a plugin that parses for Babel still does', () => {
  const parses = () => ({ parserOverride: (code, options, parse) => parse(code.replace('OLD', 'NEW'), options) })
  expect(transform('export default { render: (h) => <b id="OLD" /> }', { plugins: [parses] }).code).toContain('NEW')
})

test('plain Vue 3 JSX imports only Vue', () => {
  const source = `export async function page(x, slots) {
    x = <Shell><b>{x}</b></Shell>
    return <><Card v-model={x.y} v-show={x} {...x}>{slots}</Card><Card>{await x}{slots.a()}</Card><input v-model={x.z} /></>
  }`
  expect(importsOf(transform(source, { options: { vue: 3 } }).code)).toEqual(['vue'])
})
