// The generated code, for reading. Behaviour is tested in mounted Vue, by the cases.
const { execFileSync } = require('node:child_process')
const { tmpdir } = require('node:os')
const path = require('node:path')
const babel = require('@babel/core')
const { originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping')
const { pluginTester } = require('babel-plugin-tester/pure')
const plugin = require('@hewn/babel-plugin-transform-vue-jsx')
const { compile, transform } = require('./support/compile.cjs')
const { testOfBuild } = require('./support/quick.cjs')
const { createStage } = require('./support/stage.cjs')

pluginTester({
  plugin,
  pluginName: 'transform-vue-jsx',
  fixtures: path.join(__dirname, 'fixtures/output'),
  fixtureOutputExt: '.js',
  babelOptions: { configFile: false },
})

/** The line of the source that each of these texts of the code came from. */
function sourceLinesOf(source, vue, texts) {
  const { code, map } = transform(source, { sourceMaps: true, options: { vue } })
  return texts.map((text) => {
    const before = code.slice(0, code.indexOf(text)).split('\n')
    return originalPositionFor(new TraceMap(map), { line: before.length, column: before.at(-1).length }).line
  })
}

test.each([2, 3])('on Vue %i, source maps point at the JSX', (vue) => {
  const source =
    'export default {\n  render() {\n    return <ul>\n      <li\n        title={this.name}>\n        text\n      </li>\n    </ul>\n  }\n}'
  expect(sourceLinesOf(source, vue, ['"ul"', '"li"', 'title', 'this.name', '"text"'])).toEqual([3, 4, 5, 5, 5])
})

test.each([2, 3])('on Vue %i, source maps lead from a memo to its directive', (vue) => {
  const lineOf = (directive) => sourceLinesOf(`export default () => <b\n${directive} />`, vue, ['_memo('])
  expect(['v-memo={[a]}', 'v-once'].flatMap(lineOf)).toEqual([2, 2])
})

test.each([2, 3])('on Vue %i, comments survive', (vue) => {
  const { code } = transform('/* 1 */ <p /* 2 */ id="a" /* 3 */ {...b}>{/* 4 */}<b />{/* 5 */ c}{/* 6 */}</p> // 7', {
    options: { vue },
  })
  expect(
    code
      .match(/\d(?= \*\/|$)/gm)
      .sort()
      .join(''),
  ).toBe('1234567')
})

test('render(h), methods and computed need no check and no import', () => {
  const { code } = transform(
    'export default { computed: { a() { return <a /> } }, methods: { b() { return <input vModel={this.f.b} vOn:keyup_enter /> } }, render(h) { return <p /> } }',
  )
  expect(code).not.toMatch(/typeof|instance|"vue"/)
})

test('a script gets require calls', async () => {
  const { code } = transform('module.exports = { render: () => <p {...{ class: "a" }} /> }', { sourceType: 'script' })
  const stage = createStage('vue')
  expect((await stage.play(() => stage.evaluate(code))).frames[0].html).toBe('<p class="a"></p>')
})

test('a .ts file keeps its angle-bracket casts', () => {
  expect(transform('const a = <any>b', { ts: true, filename: 'a.ts' }).code).toBe('const a = b;')
})

const makesJsx = ({ types: t }) => ({
  visitor: {
    NullLiteral: (path) =>
      path.replaceWith(t.jsxElement(t.jsxOpeningElement(t.jsxIdentifier('b'), [], true), null, [])),
  },
})

test('JSX that another plugin makes is compiled', () => {
  expect(compile('export default { render(h) { return null } }', { plugins: [makesJsx] })).toContain('h("b")')
})

test('so it is beside JSX of the source', async () => {
  const stage = createStage('vue')
  const code = compile('export default { render() { return <p>{null}</p> } }', { plugins: [makesJsx] })
  expect((await stage.play(() => stage.evaluate(code).default)).frames[0].html).toBe('<p><b></b></p>')
})

test('the preset takes its default target from the installed Vue', () => {
  const preset = require('@hewn/babel-preset-jsx')
  const targetIn = (folder) => preset({}, {}, folder).plugins[0][1].vue
  expect(targetIn(__dirname)).toBe(2)
  expect(targetIn(path.dirname(require.resolve('vvalidation/package.json')))).toBe(3)
})

test('on Vue 2.6, setup works through @vue/composition-api', async () => {
  const stage = createStage('vue26')
  stage.Vue.use(stage.load('@vue/composition-api').default)
  const source =
    'import { ref } from "@vue/composition-api"\nexport default { components: { local: { render: () => <i /> } }, setup() { const s = ref("a"), note = []; const open = async () => { await null; note.push(<local />); s.value += "!" }; return () => <p onClick={open}><input vModel={s.value} />{note}</p> } }'
  const code = compile(source, { options: { compositionAPI: 'plugin' } })
  const { frames, warnings } = await stage.play(
    () => stage.evaluate(code).default,
    [['type', 'input', 'b'], ['click', 'p'], ['settle']],
  )
  expect([warnings, frames.at(-1).html]).toEqual([[], '<p><input .value="b!"></input><i></i></p>'])
})

test('a functional arrow is named in development', () => {
  jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV: 'development' })
  expect(
    babel.transformSync('const Tag = () => <b />', { configFile: false, plugins: [[plugin, { functional: true }]] })
      .code,
  ).toContain('name: "Tag"')
  jest.restoreAllMocks()
})

describe('the option `source`', () => {
  const options = { vue: 3, source: 'renderer' }

  test('a custom renderer gives all the helpers', () => {
    const core = require('@vue/runtime-core')
    const source = 'export default { render: () => <row {...{ size: 2 }}><>{part()}</></row> }\nconst part = () => "x"'
    const module = { exports: {} }
    const code = compile(source, { options: { ...options, isCustomElement: () => true } })
    new Function('exports', 'require', code)(module.exports, (name) => ({ renderer: core })[name])
    const root = { children: [] }
    const renderer = core.createRenderer({
      createElement: (tag) => ({ tag, children: [] }),
      createText: (text) => text,
      insert: (child, parent) => child && parent.children.push(child),
      patchProp: (node, key, _, value) => (node[key] = value),
    })
    renderer.render(core.h(module.exports.default), root)
    expect(root.children).toEqual([{ tag: 'row', size: 2, children: ['x'] }])
  })

  testOfBuild('makes Vue 3 the target where no Vue is installed', () => {
    const script = `console.log(require(process.argv[1])({}, { source: 'renderer' }).plugins[0][1].vue)`
    const preset = require.resolve('@hewn/babel-preset-jsx')
    const env = { ...process.env, NODE_PATH: '' }
    const printed = execFileSync(process.execPath, ['-e', script, preset], { cwd: tmpdir(), env, encoding: 'utf8' })
    expect(printed).toContain('3')
  })

  test('must name a module', () => {
    expect(() => compile('<b />', { options: { ...options, source: '' } })).toThrow(/`source` must be a module name/)
  })
})

test('under `vue2Syntax`, a slot name reaches a library that has its own copy of the runtime', () => {
  const { load } = createStage('vue3')
  const vnode = load('@hewn/babel-preset-jsx/runtime/vue3').legacyVNode('b', [{ slot: 'head' }])
  expect(load('@hewn/babel-preset-jsx/runtime/vue3').legacySlots([vnode]).head()).toEqual([vnode])
})
