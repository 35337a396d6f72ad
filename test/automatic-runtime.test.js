const { casesFor, check } = require('./support/check.cjs')
const { program } = require('./support/define.cjs')
const compilers = require('./support/other-compilers.cjs')
const { isQuickRun } = require('./support/quick.cjs')
const { createStage } = require('./support/stage.cjs')

// The cases that need Hewn's compiler, by reason. `docs/typescript.md` lists the same reasons.
const { DIRECTIVES } = require('../packages/language/src/directives.ts')
const BABEL_ONLY = require('./support/babel-only.cjs')

const COMPILED_ONLY = Object.keys(DIRECTIVES).filter((name) => DIRECTIVES[name].needsCompiler)
const hasCompiledDirective = (source) => COMPILED_ONLY.some((name) => new RegExp(`\\bv-?${name}\\b`, 'i').test(source))

const needsBabel = ({ name, source, error, options }) =>
  error || options || hasCompiledDirective(source) || Object.values(BABEL_ONLY).some((names) => names.includes(name))

/** `vModel={a.b}` as `vModel={[a, "b"]}`: here the compiler passes on only values. */
const withModelPairs = (source) =>
  source.replace(
    /((?:vModel|v-model)[\w:-]*)=\{([\w.]+)(?:\.(\w+)|\[([\w.]+)\])\}/g,
    (_, name, object, key, index) => `${name}={[${object}, ${index ?? `"${key}"`}]}`,
  )

const SWC = ['swc', 'vue', false]
const OTHERS = [
  ['tsc', 'vue', false],
  ['esbuild', 'vue', true],
  ['esbuild', 'vue26', false],
]

describe.each(isQuickRun ? [SWC] : [SWC, ...OTHERS])('%s on %s', (compiler, vue, dev) => {
  const stage = createStage(vue)
  test.each(casesFor(stage).filter((one) => !needsBabel(one)))('$group: $name', (one) =>
    check(stage, one, (source) => compilers[compiler](withModelPairs(source), { dev })),
  )
})

describe.each(Object.keys(compilers))('%s', (compiler) => {
  const stage = createStage('vue')
  const run = (source, rest) => check(stage, program('', source, rest), compilers[compiler])
  const errorOf = (jsx) =>
    `export default { render() { try { return ${jsx} } catch (error) { log(error.message); return <p /> } } }`

  test('v-model takes a ref, with modifiers', () =>
    run(
      'import { ref } from "vue"\nexport default { setup() { const s = ref(""); return () => <p><input v-model={[s, ["direct"]]} /><b>{s.value}</b></p> } }',
      {
        steps: [
          ['fire', 'input', 'compositionstart'],
          ['type', 'input', 'ni'],
        ],
        html: '<p><input .value="ni"></input><b>ni</b></p>',
      },
    ))

  test('v-model refuses a plain value, and shows the forms', () =>
    run(errorOf('<input v-model={"a"} />'), {
      log: [
        "v-model cannot assign to a plain value. Write `v-model={aRef}` or `v-model={[object, 'key']}`. (model-not-assignable)",
      ],
    }))

  test('v-if is refused, not ignored', async () => {
    const { frames } = await stage.play(
      (fixtures) =>
        stage.evaluate(compilers[compiler](program('', errorOf('<b v-if={false} />')).source), { fixtures }).default,
    )
    expect(frames[0].log).toEqual([expect.stringContaining('(needs-babel)')])
  })

  test('a key after a spread', () =>
    run(
      'export default { render() { const more = { id: "a" }, vnode = <b {...more} key="k">x</b>; return <p title={vnode.key}>{vnode}</p> } }',
      { html: '<p title="k"><b id="a">x</b></p>' },
    ))

  test('a function may be an async component', () =>
    run('const Lazy = () => Promise.resolve(Counter)\nexport default { render() { return <p><Lazy /></p> } }', {
      steps: [['settle']],
      html: '<p><button>0</button></p>',
    }))
})

describe('modifiers', () => {
  const stage = createStage('vue')
  const play = (handler, ...steps) => ({
    logs: (...log) => {
      const source = `import { modifiers as m } from '@hewn/vue-jsx'\nexport default { render() { const f = () => log("ran"); return <p onClick={() => log("outer")}><a onClick={${handler}} onKeyup={${handler}}><b /></a></p> } }`
      return check(stage, program('', source, { steps, log }), compilers.esbuild)
    },
  })
  const key = (name, init) => ['key', 'a', name, init]
  const click = (init) => ['click', 'a', init]

  test('a key, then prevent', () => play('m.enter.prevent(f)', key('a'), key('Enter')).logs('ran', 'prevented'))
  test('prevent, then a key', () => play('m.prevent.enter(f)', key('a')).logs('prevented'))
  test('stop alone', () => play('m.stop', click()).logs())
  test('keys by name and code', () =>
    play('m.keys("esc", 65)(f)', key('Escape'), key('a'), key('Tab')).logs('ran', 'ran'))
  test('ctrl and noctrl', () =>
    play('m.shift.noctrl(f)', key('a'), key('a', { shiftKey: true }), key('a', { shiftKey: true, ctrlKey: true })).logs(
      'ran',
    ))
  test('exact', () =>
    play('m.exact("ctrl")(f)', key('a'), key('a', { ctrlKey: true }), key('a', { ctrlKey: true, altKey: true })).logs(
      'ran',
    ))
  test('mouse buttons', () => play('m.stop.right(f)', click({ button: 0 }), click({ button: 2 })).logs('ran'))
  test('self', () => play('m.stop.self(f)', ['click', 'b'], click()).logs('ran'))
})
