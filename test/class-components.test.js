const { execFileSync } = require('node:child_process')
const { readFileSync } = require('node:fs')
const path = require('node:path')
const ts = require('typescript')
const { compile } = require('./support/compile.cjs')
const { createStage } = require('./support/stage.cjs')

const fixture = (name) => readFileSync(path.join(__dirname, 'fixtures/types/classes', name), 'utf8')

const ROUTES = {
  'Babel’s legacy decorators': (source, options) =>
    compile(source, {
      options,
      filename: 'case.tsx',
      plugins: [
        ['@babel/plugin-transform-typescript', { isTSX: true }],
        ['@babel/plugin-proposal-decorators', { version: 'legacy' }],
        ['@babel/plugin-transform-class-properties', { loose: true }],
      ],
    }),
  'tsc with jsx: preserve': (source, options) => {
    const compilerOptions = {
      jsx: 'preserve',
      target: 'es2020',
      module: 'esnext',
      experimentalDecorators: true,
      useDefineForClassFields: false,
    }
    return compile(ts.transpileModule(source, { fileName: 'case.tsx', compilerOptions }).outputText, { options })
  },
}

async function pages(stage, code, steps, modules) {
  const { frames, warnings } = await stage.play(() => stage.evaluate(code, modules).default, steps)
  expect(warnings).toEqual([])
  return [frames[0].html, frames.at(-1).html]
}

describe.each(Object.keys(ROUTES))('under %s', (route) => {
  describe.each([false, true])('with optimize: %s', (optimize) => {
    const build = (source) => ROUTES[route](source, { optimize })

    test('vue-class-component, vue-property-decorator and vuex-class', async () => {
      const steps = [
        ['click', '#flip'],
        ['type', 'input', 'b'],
        ['click', '#pick'],
      ]
      const page = (on, label, rest) =>
        `<div><h1>t</h1><p><button id="flip">${on}</button><input .value="${label}"></input><button id="pick"></button></p><hr></hr><em>${label} ${rest}</em></div>`
      expect(await pages(createStage('vue'), build(fixture('decorated.tsx')), steps)).toEqual([
        page(false, 'a', '0 '),
        page(true, 'b', '7 EM'),
      ])
    })

    test('vuety', async () => {
      expect(await pages(createStage('vue'), build(fixture('vuety.tsx')), [['click', 'button']])).toEqual([
        '<button><b>0</b></button>',
        '<button><b>2</b></button>',
      ])
    })
  })
})

describe.each([
  ['nuxt-property-decorator', 'nuxt.tsx', 'vue'],
  ['vue-facing-decorator', 'facing.tsx', 'vue3'],
])('%s', (_, name, vue) => {
  const file = path.join(__dirname, 'fixtures/classes', name)
  const BUILDS = {
    Babel: (options) => ROUTES['Babel’s legacy decorators'](readFileSync(file, 'utf8'), options),
    Vite: (options) =>
      execFileSync(process.execPath, [path.join(__dirname, 'support/vite-build.mjs'), file, JSON.stringify(options)], {
        encoding: 'utf8',
      }),
  }
  const page = (name, summary) =>
    `<div><h1>Woods</h1><input .value="${name}"></input><button class="warm">${name}</button><button class="warm">ash</button><hr></hr><em>${summary}</em></div>`

  describe.each([false, true])('with optimize: %s', (optimize) => {
    test.each(Object.keys(BUILDS))('has JSX in render, a method, a getter and fields, through %s', async (build) => {
      const stage = createStage(vue)
      const steps = [
        ['type', 'input', 'elm'],
        ['click', 'button'],
      ]
      const code = BUILDS[build]({ vue: stage.major, optimize })
      expect(await pages(stage, code, steps)).toEqual([page('oak', ' 0'), page('elm', 'elm INPUT 1')])
    })
  })
})

describe('a vModel form', () => {
  const viaTsc = ROUTES['tsc with jsx: preserve']

  test.each(['vue', 'vue3'])('is validated by vvalidation, on %s', async (vue) => {
    // vue-demi chooses its Vue when it is installed, and this project has several.
    const stage = createStage(vue, {
      alias: (request) =>
        request === 'vue-demi' ? { isVue2: vue === 'vue', isVue3: vue === 'vue3', ...stage.Vue } : undefined,
      transform: (file) => (file.includes('@vuelidate') ? readFileSync(file, 'utf8') : undefined),
    })
    const code = viaTsc(fixture('../../validated.tsx'), { vue: stage.major })
    const root = await stage.evaluate(code).createForm()
    const { frames, warnings } = await stage.play(
      () => root,
      [
        ['type', 'input', 'ab'],
        ['type', 'input', 'abc'],
      ],
    )
    expect([warnings, ...frames.map(({ html }) => html.match(/<b>(.*)<\/b>/)[1])]).toEqual([[], '', 'Too short', ''])
  })

  test('is validated by a directive that reads its binding and its context', async () => {
    const source = `const check = (el, { arg, value, modifiers }, vnode) => { vnode.context.errors[arg] = modifiers.required && el.value.length < value ? 'short' : '' }
      export default {
        directives: { check: { bind: (el, binding, vnode) => el.addEventListener('input', () => check(el, binding, vnode)) } },
        data: () => ({ name: '', errors: { name: '' } }),
        render() { return <p><input vModel={this.name} vCheck:name_required={3} />{this.name} {this.errors.name}</p> },
      }`
    expect((await pages(createStage('vue'), compile(source), [['type', 'input', 'ab']]))[1]).toBe(
      '<p><input .value="ab"></input>ab short</p>',
    )
  })
})
