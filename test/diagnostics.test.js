const { readFileSync } = require('node:fs')
const path = require('node:path')
const { compile, transform } = require('./support/compile.cjs')
const { root } = require('./support/loader.cjs')

const at2 = (jsx) => `export default { async render() { return <div>\n${jsx}\n</div> } }`
const vue3 = { vue: 3 }

const ERRORS = [
  ['invalid-tag', '<a-b.c />'],
  ['missing-name', '<b v- />'],
  ['missing-value', '<b vOn:click="go" />'],
  ['missing-value', '<b vOn:click />'],
  ['model-not-assignable', '<input vModel={a?.b} />'],
  ['model-constant', '<input vModel={undefined} />'],
  ['model-constant', '{(() => { const s = 1; return <input vModel={s} /> })()}'],
  ['model-file-input', '<input type="file" vModel={a.b} />'],
  ['model-unsupported-element', '<b vModel={a.b} />'],
  ['models-not-pairs', '<A v-models={[a]} />', vue3],
  ['else-without-if', '<b v-if={a} />text<b v-else />'],
  ['else-without-if', '<b v-if={a} /><b v-else /><b v-else-if={c} />'],
  ['content-with-children', '<b v-text={a}>x</b>'],
  ['template-attribute', '<template v-if={a} class="b" />'],
  ['unsupported-v-for', '<b v-for={a} />'],
  ['unsupported-v-slot', '<template v-slot:head />'],
  ['suspended-expression', '<input vModel={(await a).b} />'],
  ['nesting-too-deep', `${'<b>'.repeat(150)}${'</b>'.repeat(150)}`],
]

const WARNINGS = [
  ['missing-value', '<b v-if />', /`v-if=\{this.ready\}`/],
  ['missing-value', '<b v-memo={1} />', /`v-memo=\{\[this.id\]\}`/],
  ['unexpected-value', '<b v-if={a} /><b v-else={c} />', /v-else-if/],
  ['unexpected-suffix', '<b vOn_stop={a} />', /`stop`/],
  ['unexpected-suffix', '<b v-html:x={a} />', /`x`/, vue3],
  ['conflicting-directives', '<b v-if={a} v-else />', /Keep one/],
  ['suspended-expression', '<b v-once>{await a}</b>', /variable/],
  ['model-no-control', '<b v-model={a.b} />', /<b>/, vue3],
  ['model-never-assigned', '{(() => { const s = 1; return <A v-model:cart={s} /> })()}', /`cart=\{s\}`/, vue3],
  ['model-never-assigned', '{(() => { const s = 1; return <A vModel={s} /> })()}', /`value=\{s\}`/],
  ['model-optional-chain', '<A vModel={a?.b} />', /`\?\.`/],
  ['unknown-modifier', '<b vOn:click_prevnt={a} />', /`prevent`/],
  ['unknown-modifier', '<b onClick_stpo={a} />', /`stop`/],
  ['unknown-modifier', '<input vOn:keyup_entr={a} />', /`enter`/],
  ['unknown-modifier', '<input vModel_trm={a.b} />', /`trim`/],
  ['ignored-spread-key', '<b {...{ id: 1, class: 2 }} />', /`id`/],
  ['duplicate-attribute', '<b id="a" id="b" />', /`id`/],
  ['duplicate-attribute', '<b id="a" id="b" />', /`id`/, vue3],
  ['replaced-listener', '<b onClick={a} {...{ on: { click: c } }} />', /`click`/],
  ['replaced-listener', '<b vOn:click={a} {...{ on: { click: c } }} />', /`click`/],
  ['model-argument', '<input vModel:value={a.b} />', /<input>/],
  ['ignored-item', '<A v-model:a={[x.y, "b"]} />', /array form/, vue3],
  ['ignored-item', '<A v-model={[x.y, ["trim"], "b"]} />', /array form/, vue3],
  ['ignored-item', '<b v-tip={[1, "top", "slow"]} />', /array form/, vue3],
  ['ignored-item', '<b v-tip={[1, "top", ...all]} />', /array form/, vue3],
  ['object-child', '<b>{{ a }}</b>', /one pair/],
  ...[{ vue: 2 }, vue3, { vue: 3, vue2Syntax: true }].flatMap((options) => [
    ['unknown-event', '<b onMouseDown={a} />', /`onMousedown`/, options],
    ['unknown-event', '<input onKeyUp={() => a} />', /`onKeyup`/, options],
    ['unknown-event', '<b onDoubleClick={a} />', /`onDblclick`/, options],
    ['unknown-event', '<b on-mouse-enter={a} />', /`onMouseenter`/, options],
    ['unknown-event', '<input onKeyDown_enter={a} />', /`onKeydown_enter`/, options],
    ['unknown-event', '<b vOn:touchStart_stop={a} />', /`vOn:touchstart_stop`/, options],
    ['unknown-event', '<b vOn={{ dragOver: a }} />', /`dragover`/, options],
    ['unknown-event', '<b onMouseDown_stop />', /`onMousedown_stop`/, options],
  ]),
  ['unknown-event', '<b onClickCapture={a} />', /`onClick_capture`/],
  ['unknown-event', '<b onMouseUpCapture={a} />', /`onMouseupCapture`/, vue3],
  ['unknown-event', '<b on={{ clickCapture: a }} />', /`'!click'`/],
  ['unknown-event', '<b on={{ "~keyUp": a }} />', /`'~keyup'`/],
  ['unknown-event', '<b {...{ on: { mouseDown: a } }} />', /`mousedown`/],
  ['unknown-event', '<b {...{ onMouseDown: a }} />', /`onMousedown`/, vue3],
  ['native-on-element', '<b nativeOn={{ click: a }} />', /`onClick`/],
  ['native-on-element', '<b nativeOnClick={a} />', /`onClick`/],
  ['native-on-element', '<b vOn:click_native_stop={a} />', /`vOn:click_stop`/],
  ['misspelt-directive', '<input v-modle={a.b} />', /`v-model`/],
  ['react-attribute', '<b className="a" />', /`class`/],
  ['slot-attribute', '<A><b slot="head" /></A>', /head: /, vue3],
  ['bare-template', '<template><b /></template>', /<><\/>/],
  ['bare-template', '<A><template key="k">x</template></A>', /<><\/>/],
  ['vue2-only', '<input vOn:keyup_13={a} />', /_enter/, vue3],
  ['vue2-only', '<b vOn={this.$parent.$listeners} />', /vnode\.props/, { vue: 3, vue2Syntax: true }],
  [
    'vue2-only',
    '{(() => { function A({ props }) { return <b>{props.a}</b> } return <A /> })()}',
    /capitalised arrow/,
    { vue: 3, vue2Syntax: true },
  ],
  ['vue2-only', '<b hookInsert={a} />', /onVnodeMounted/, { vue: 3, vue2Syntax: true }],
]

const warningsOf = (source, options) => transform(source, { options }).metadata.hewn?.warnings ?? []

function firstMessageOf(source, options) {
  try {
    return warningsOf(source, options)[0].message
  } catch (error) {
    return error.errors?.[0].message ?? ''
  }
}

test.each(ERRORS.map(([code, jsx, options]) => ({ code, jsx, options })))('$code: $jsx', ({ code, jsx, options }) => {
  expect(() => compile(at2(jsx), { options })).toThrow(new RegExp(`\\(${code}\\)[^]*^> 2 \\|`, 'm'))
})

test.each(WARNINGS.map(([code, jsx, text, options]) => ({ code, jsx, text, options })))(
  '$code: $jsx',
  ({ code, jsx, text, options }) => {
    expect(warningsOf(at2(jsx), options)).toMatchObject([
      { code, message: expect.stringMatching(text), loc: { start: { line: 2 } } },
    ])
  },
)

test.each([
  '<b onClick={a} onClick={c} />',
  '<b onClick={a} {...{ on }} />',
  '<b id="a" {...rest} id="b" />',
  '<input vOn:keyup_page-down_f1_tilde={a} />',
  '<A on-video_stop={a} onClick:append={c} />',
  '<A onMouseDown={a} nativeOnClick={a} />',
  '<b onMousedown={a} onRowPicked={a} on-my-event={a} onMouseDown="a" />',
  '<my-element onKeyUp={a} />',
  '<b {...{ is }} onKeyUp={a} />',
  '{defineVaporComponent(() => mount(defineComponent(() => () => <b />)))}',
  '<A><template slot="head">x</template><template v-if={a}>y</template><template id="row" /></A>',
  '{((defineVaporComponent) => defineVaporComponent(() => <b />))()}',
  '{(() => { function A(resolve) { resolve({ render: () => <b /> }) } return <A /> })()}',
  '{(() => { function A() { return load(<b />) } return <A /> })()}',
  '{(() => { function A() { return <b /> } A = wrap(A); return <A /> })()}',
  '{(() => { const header = () => <b />; return <header>{header()}</header> })()}',
])('no warning for %s', (jsx) => expect(warningsOf(at2(jsx))).toEqual([]))

test('on Vue 3, `Capture` and its like are part of a listener’s name', () => {
  expect(warningsOf(at2('<b onClickCapture={a} onScrollPassiveOnce={a} />'), vue3)).toEqual([])
})

test.each([vue3, { vue: 3, vue2Syntax: true }])('with %j, a plain function is a component', (options) => {
  expect(warningsOf('function A() { return <b /> }\nexport default () => <A />', options)).toEqual([])
})

describe('an example uses `this` only where there is one', () => {
  const MISTAKES = [
    ['<input vModel={f()} />', '`this.name`', '`name.value`'],
    ['<input vModel />', '{this.name}', '{name.value}'],
    ['<b v-if />', '{this.ready}', '{ready.value}'],
    ['<b v-memo={1} />', '{[this.id]}', '{[id.value]}'],
    ['<b vOn:click />', '{this.handle}', '{handle}'],
    ['<A v-models={[a]} />', '[[this.a], [this.b,', '[[a.value], [b.value,'],
  ]
  const adviceIn = (place, jsx) => firstMessageOf(place.replace('JSX', jsx), vue3)

  test.each([
    'export default { render() { return list.map(() => JSX) } }',
    'export default { methods: { field() { return JSX } } }',
    'class A extends Vue { field() { return JSX } }',
    'class A extends Vue { field = () => JSX }',
    'function field() { log(this.label); return JSX }',
  ])('in %s', (place) => {
    for (const [jsx, withThis] of MISTAKES) expect(adviceIn(place, jsx)).toContain(withThis)
  })

  test.each([
    'export default { setup() { return () => JSX } }',
    'export default { setup() { return () => <p>{this.label}JSX</p> } }',
    'export default { setup: () => () => JSX }',
    'export default { setup: () => () => <A v-slots={{ default() { return JSX } }} /> }',
    'export default defineComponent(function () { return () => JSX })',
    'export default { functional: true, render() { return JSX } }',
    'export default () => JSX',
    'function useField() { return () => JSX }',
  ])('not in %s', (place) => {
    for (const [jsx, , without] of MISTAKES) expect(adviceIn(place, jsx)).toContain(without)
  })
})

describe.each([{ plugins: [] }, { after: ['@babel/preset-env'] }])('in one run, with %j', (build) => {
  test('all errors are reported, in the order of the source', () => {
    const source = `const a = () => <A v-for={x} vModel />
      export default { render() { return <p>{l.map(() => <input vModel={f()} />)}
        <i v-else /></p> } }`
    const errors = [
      ['unsupported-v-for', 1],
      ['missing-value', 1],
      ['model-not-assignable', 2],
      ['else-without-if', 3],
    ]
    expect(() => transform(source, build)).toThrow(
      expect.objectContaining({
        code: 'unsupported-v-for',
        message: expect.stringMatching(errors.map(([code, line]) => `\\(${code}\\)[^]*> ${line} \\|`).join('[^]*')),
        errors: errors.map(([code, line]) =>
          expect.objectContaining({ code, loc: expect.objectContaining({ start: expect.objectContaining({ line }) }) }),
        ),
      }),
    )
  })

  test('past the tenth, an error gets one line', () => {
    expect(() => transform('f(<b v-for />)\n'.repeat(12), build)).toThrow(
      /> 10 \|[^>]*\/>[^]*\n.*case\.jsx:11:6: .*\n.*case\.jsx:12:6: .*$/,
    )
  })

  test('warnings are printed though there are errors', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    expect(() => transform('f(<A vModel />, <i onKeyUp={a} />)', { ...build, caller: { name: 'any' } })).toThrow(
      /missing-value/,
    )
    expect(warn.mock.calls).toEqual([[expect.stringContaining('(unknown-event)')]])
    warn.mockRestore()
  })
})

describe('each suggested fix compiles with no diagnostic', () => {
  const needsValue = (name) => [`<A v-${name} />`, name === 'models' ? vue3 : {}]
  const inputs = [
    ...ERRORS.map(([, jsx, options]) => [jsx, options]),
    ...WARNINGS.map(([, jsx, , options]) => [jsx, options]),
    ...['if', 'memo', 'html', 'text', 'slots', 'bind', 'on', 'model', 'models'].map(needsValue),
  ]
  const fixes = inputs.flatMap(([jsx, options]) =>
    [...firstMessageOf(at2(jsx), options).matchAll(/(?:Write|like|such as|spread as|as in) `([^`]+)`/g)].map(
      ([, fix]) => ({
        fix,
        options,
      }),
    ),
  )

  /** A fix is a child, an expression, a key of `vOn`, or an attribute with or without its value. */
  function inPlace(fix) {
    if (fix.startsWith('{...')) return `<b ${fix} />`
    if (/^[{<]/.test(fix)) return fix
    if (/^(this\.|delete )|^\w+\.value$/.test(fix)) return `{${fix}}`
    if (/^([a-z]+|'.+')$/.test(fix)) return `<b vOn={{ ${fix}: a }} />`
    const tag = /^v-(slots|models?)=/.test(fix) ? 'A' : 'b'
    return `<${tag} ${fix.includes('=') ? fix : `${fix}={a}`} />`
  }

  test('there are fixes of each form', () => expect(new Set(fixes.map(({ fix }) => fix)).size).toBeGreaterThan(25))
  test.each(fixes)('$fix', ({ fix, options }) => expect(warningsOf(at2(inPlace(fix)), options)).toEqual([]))
})

test('a warning is printed once, with its file and line', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  transform(at2('<b vOn:click_prevnt={a} />'), { caller: { name: 'any' }, twice: true })
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/case\.jsx:2:4: .*\(unknown-modifier\)$/)]])
  warn.mockRestore()
})

describe('options', () => {
  test('an unknown one gets the nearest name', () => {
    expect(() => transform('', { options: { vmodel: true } })).toThrow(/`vModel`\? \(unknown-option\)/)
    expect(() => transform('', { options: { constructor: 1 } })).toThrow(/unknown-option/)
  })

  test.each([{ vue: '3' }, { hmr: true }, { optimize: 'yes' }, { pragma: 'a()' }, { compositionAPI: 'nope' }])(
    '%j is refused',
    (options) => {
      expect(() => transform('', { options })).toThrow(/must be .*\(invalid-option\)/)
    },
  )
})

test('the manual lists every code, and no other', () => {
  const codesIn = (file, pattern) =>
    [...readFileSync(path.join(root, file), 'utf8').matchAll(pattern)].map((match) => match[1])
  const compiler = codesIn('packages/compiler-core/src/diagnostics.ts', /^ {2}'([a-z\d-]+)':/gm)
  expect(codesIn('docs/diagnostics.md', /^\| `([a-z\d-]+)` \|/gm).sort()).toEqual(
    [...compiler, 'no-component', 'needs-babel'].sort(),
  )
})
