// Warnings for source that compiles, but is a slip of the fingers or a habit from elsewhere.
const path = require('node:path')
const { transform } = require('@hewn/compiler')
const { filesIn, readSource, scriptsOf, VUE2_LIBRARIES, vuetifySources } = require('./support/libraries.cjs')
const { root } = require('./support/loader.cjs')

const VUE2 = { vue: 2 }
const VUE3 = { vue: 3 }
const MIXED = { vue: 3, vue2Syntax: true }
const SLIPS = ['misspelt-directive', 'react-attribute', 'slot-attribute']

const slipsIn = (source, options) =>
  transform(source, { filename: 'case.jsx', ...options }).diagnostics.filter(
    ({ code }) => SLIPS.includes(code) || code === 'syntax-error',
  )

const warning = (code, text) => ({ severity: 'warning', code, message: expect.stringContaining(text) })

describe.each([VUE2, VUE3, MIXED])('with %j', (options) => {
  test.each([
    ['<input v-modle={a.b} />', 'v-model'],
    ['<input vModek_trim={a.b} />', 'vModel_trim'],
    ['<select v-mode={a.b} />', 'v-model'],
    ['<div v-mdoel={a.b} />', 'v-model'],
    ['<A v-modell:open={a.b} />', 'v-model:open'],
    ['<b v-shwo={a} />', 'v-show'],
    ['<b v-htm={a} />', 'v-html'],
    ['<b v-elseif={a} />', 'v-else-if'],
    ['<b v-iff={a} />', 'v-if'],
    ['({ directives: { focus }, render: () => <b v-shwo /> })', 'v-show'],
    ['app.directive("focus", {}); <b v-shwo />', 'v-show'],
  ])('%s is a slip for %s', (source, meant) => {
    expect(slipsIn(source, options)).toMatchObject([warning('misspelt-directive', `mean \`${meant}\`?`)])
  })

  test.each([
    ['<b className="a" />', 'class'],
    ['<label htmlFor={a} />', 'for'],
    ['<path className="a" />', 'class'],
  ])('%s wants `%s`', (source, name) => {
    expect(slipsIn(source, options)).toMatchObject([warning('react-attribute', `Write \`${name}\``)])
  })

  test.each([
    '<b v-test v-demo v-modal v-mode v-modes v-form v-slow v-i v-fro v-show={a} />',
    '<A v-modal={a} v-mode v-tex v-one v-no />',
    '<input type="button" v-modal={a} />',
    '<input v-mask v-money v-tooltip v-focus v-loading v-ripple v-t v-can v-hide v-blur v-scroll v-shortkey />',
    '<b v-slot />',
    '<input v-models={[[a.b]]} />',
    'import { vShwo } from "./a"; <b v-shwo />',
    '({ directives: { Shwo }, render: () => <b v-shwo /> })',
    'app.directive("shwo", {}); <b v-shwo />',
    '<A className="a" htmlFor="b" />',
    '<my-element className="a" />',
    '<b domPropsClassName="a" />',
    '<b className="a" /> // hewn-ignore react-attribute',
  ])('%s is no slip', (source) => expect(slipsIn(source, options)).toEqual([]))
})

test('`v-models` is suggested only where there is one', () => {
  expect(slipsIn('<A v-modles={a} />', VUE3)).toMatchObject([warning('misspelt-directive', '`v-models`')])
  expect(slipsIn('<A v-modles={a} />', VUE2)).toEqual([])
})

describe('`slot` on a child', () => {
  test.each([
    ['<A><b slot="x" /></A>', 'x'],
    ['<el-card><template slot="top-bar" /></el-card>', '"top-bar"'],
    ['<A><B slot="x" /></A>', 'x'],
    ['import A from "./A"; <A><b slot="x" /></A>', 'x'],
    ['const A = defineComponent({}); <A><b slot="x" /></A>', 'x'],
    ['<A><b slot={a} /></A>', 'name'],
    ['<A><b v-if={a} slot="x" /></A>', 'x'],
    ['<A>{a && <b slot="x" />}</A>', 'x'],
    ['<A>{a ? null : [<b slot="x" />]}</A>', 'x'],
    ['<A>{a.map(() => <b slot="x" />)}</A>', 'x'],
    ['<Suspense><b slot="fallback" /></Suspense>', 'fallback'],
  ])('%s fills no slot on Vue 3 alone', (source, key) => {
    expect(slipsIn(source, VUE3)).toMatchObject([warning('slot-attribute', `{{ ${key}: `)])
    expect([...slipsIn(source, VUE2), ...slipsIn(source, MIXED)]).toEqual([])
  })

  test.each([
    '<div><b slot="x" /></div>',
    '<A><x-card><b slot="x" /></x-card></A>',
    '<x-card><Transition><b slot="x" /></Transition></x-card>',
    '<x-card><template slot="x" /></x-card>',
    '<sl-card><b slot="x" /></sl-card>',
    'const Tag = "x-card"; <Tag><b slot="x" /></Tag>',
    '<component is={a}><b slot="x" /></component>',
    'import { IonItem } from "@ionic/vue"; <IonItem><b slot="start" /></IonItem>',
    '<A><Booking slot={time} /></A>',
    '<A>{wrap(<b slot="x" />)}</A>',
  ])('%s is no slip', (source) => {
    expect(slipsIn(source, { ...VUE3, isCustomElement: (tag) => tag.startsWith('x-') })).toEqual([])
  })
})

describe('real code', () => {
  function slipsOf(scripts, options) {
    expect(scripts).not.toEqual([])
    return scripts.flatMap(({ file, code }) => slipsIn(code, options).map(({ message }) => `${file}: ${message}`))
  }

  test.each(Object.entries(VUE2_LIBRARIES))('%s has none', (_, folder) => {
    expect(slipsOf(scriptsOf(folder), VUE2)).toEqual([])
  })

  test('Vuetify has none', () => {
    const scripts = [...vuetifySources()].map(([file, code]) => ({ file, code }))
    expect(slipsOf(scripts, { ...VUE3, filename: 'case.tsx' })).toEqual([])
  })

  test.each([
    ['admin-vue2', VUE2],
    ['admin-vue3', { ...VUE3, filename: 'case.tsx' }],
  ])('%s has none', (app, options) => {
    const files = filesIn(path.join(root, 'examples', app, 'src'), /\.([jt]sx|vue)$/)
    const scripts = files.map((file) => ({ file, code: readSource(file).script }))
    expect(slipsOf(scripts, options)).toEqual([])
  })
})
