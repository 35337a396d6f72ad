// Props and events from types, through each way into the compiler.
const babel = require('@babel/core')
const { transform } = require('@hewn/compiler')
const { forBabel, toCommonJs, transform: transformInBabel } = require('./support/compile.cjs')
const { createLoader } = require('./support/loader.cjs')
const nodeRequire = require('./support/node-require.cjs')
const { openPage } = require('./support/page.cjs')
const { createProject } = require('./support/typed-project.cjs')

openPage()
const { Vue, evaluate } = createLoader('vue3')
const { parseSync } = nodeRequire('vite')
const sfc = require('vue3/compiler-sfc')

const project = createProject({
  'tsconfig.json': JSON.stringify({ compilerOptions: { moduleResolution: 'bundler', paths: { '@/*': ['./src/*'] } } }),
  'src/base.ts': '\uFEFFexport interface Base {\r\n\tid: number\r\n\topen?: boolean\r\n}',
  'src/types.ts': `import type { Base } from './base'
    export interface Props extends Base { label: string }
    export interface Events { (event: 'save' | 'close'): void }
    export interface Context { emit: Events }`,
  'src/barrel.ts': `export * from './types'\nexport type { Base as Renamed } from './base'`,
  'src/Other.vue': '<script lang="ts">export interface Props { flat?: boolean }</script>',
  'node_modules/kit/package.json': '{ "name": "kit", "types": "main.d.ts" }',
  'node_modules/kit/main.d.ts': `export interface Kit { size: 'small' | 'large'; round?: boolean }`,
})
afterAll(project.remove)

const filename = project.at('src/Card.tsx')
const IMPORTS = `import { defineComponent, h, type SetupContext } from 'vue'\n`

const withoutTypes = (code, plugins = []) =>
  babel.transformSync(code, { configFile: false, filename, plugins, presets: ['@babel/preset-typescript'] }).code

function inText(source, options) {
  const runtimeModule = '@hewn/babel-preset-jsx/runtime'
  const { code, diagnostics } = transform(source, { filename, vue: 3, runtimeModule, ...options })
  return { code: withoutTypes(code), warnings: diagnostics }
}

function inBabel(source, options, { ts = true, before } = {}) {
  const parserOpts = { plugins: ['typescript'] }
  const { code, metadata } = transformInBabel(source, {
    filename,
    ts,
    before,
    parserOpts,
    options: { vue: 3, ...options },
  })
  return { code: ts ? code : withoutTypes(code), warnings: metadata.hewn?.warnings ?? [] }
}

const HOSTS = {
  'Babel with TypeScript': inBabel,
  'Babel alone': (source, options) => inBabel(source, options, { ts: false }),
  'Babel with preset-env': (source, options) => inBabel(source, options, { before: ['@babel/preset-env'] }),
  'the text transform': inText,
  'the text transform with Oxc': (source, options) => inText(source, { ...options, parser: parseSync }),
}

const run = (code) => evaluate(toCommonJs(code)).default

function mount(component, props) {
  const element = document.createElement('div')
  Vue.render(Vue.h(component, props), element)
  return element
}

/** `<script setup>` leaves `skipCheck` out where it is false, as Hewn does. */
function ofScriptSetup(script, macro, generic = '') {
  const text = `<script setup lang="ts" ${generic}>${script}\n${macro}</script>`
  const { descriptor } = sfc.parse(text, { filename: project.at('src/Twin.vue') })
  return run(withoutTypes(sfc.compileScript(descriptor, { id: 'twin' }).content))
}

const PROPS = [
  ['a literal', '', `{ a: string; b?: number | null; 'c-d': boolean | string; e(): void; f: Date[]; g: any }`],
  ['an interface in two parts', 'interface P { a: Map<string, 1> }\nexport interface P { b?: symbol }', 'P'],
  ['utility types', 'type A = { a: 1; b: true; c: "c" }', `Partial<Omit<A, 'c'>> & Pick<A, 'c'>`],
  ['an enum, a class and an unknown', 'enum E { A = "a" }\nclass C {}', '{ e: E; c: C; u?: boolean | Missing }'],
  ['a generic type', 'interface P<T> { value: T; list: T[] }', 'P<boolean>'],
  ['an import', `import type { Props } from './types'`, 'Props'],
  ['an alias of a path', `import { type Props } from '@/types'`, 'Props'],
  ['a re-export', `import type { Props, Renamed } from './barrel'`, 'Props & { base: Renamed }'],
  ['a package', `import type { Kit } from 'kit'`, 'Kit'],
  ['a .vue file', `import type { Props } from './Other.vue'`, 'Props'],
]

const EVENTS = [
  ['SetupContext', '', '{ emit }: SetupContext<{ save: (a: 1) => void; close: null }>'],
  ['a list', '', `{ emit }: SetupContext<['save', 'close']>`],
  ['an array', '', `{ emit }: SetupContext<('save' | 'close')[]>`],
  ['an alias', `type E = { save: []; close: [] }\ntype C = SetupContext<E>`, '{ emit }: C'],
  ['another name', `import type { SetupContext as C } from 'vue'`, `{ emit }: C<['save', 'close']>`],
  ['a namespace', `import type * as V from 'vue'`, `{ emit }: V.SetupContext<['save', 'close']>`],
  ['a function', '', `{ emit }: { emit: (event: 'save' | 'close', a: 1) => void }`],
  ['overloads', '', `{ emit }: { emit(event: 'save'): void; emit(event: 'close'): void }`],
  ['EmitFn', `import type { EmitFn } from 'vue'`, `{ emit }: { emit: EmitFn<{ save: []; close: [] }> }`],
  ['a member of SetupContext', '', `{ emit }: { emit: SetupContext<['save', 'close']>['emit'] }`],
  ['imported signatures', `import type { Events } from './types'`, '{ emit }: { emit: Events }'],
  ['an imported context', `import type { Context } from './types'`, '{ emit }: Context'],
]

const SETUP = '(props: { a: string }) => () => <b>{props.a}</b>'
const DECLARED = { a: { type: String, required: true } }

describe.each(Object.entries(HOSTS))('in %s', (_, compile) => {
  function define(source, options) {
    const { code, warnings } = compile(IMPORTS + source, options)
    expect(warnings).toEqual([])
    return run(code)
  }

  test.each(PROPS)('the props of %s are those of <script setup>', (_, script, type) => {
    const { props } = define(`${script}\nexport default defineComponent((props: ${type}) => () => <b {...props} />)`)
    expect(props).toEqual(ofScriptSetup(script, `defineProps<${type}>()`).props)
  })

  test('a type parameter may be anything, and hides a type of its name', () => {
    const type = '{ value: T; list: T[] }'
    const { props } = define(`type T = number
      export default defineComponent(<T extends string>(props: ${type}) => () => <b>{props.value}</b>)`)
    expect(props).toEqual(ofScriptSetup('', `defineProps<${type}>()`, 'generic="T extends string"').props)
  })

  test.each([
    ['a function', `export default defineComponent(${SETUP})`],
    ['a function with options', `export default defineComponent(${SETUP}, { inheritAttrs: false } as const)`],
    ['a property', `export default defineComponent({ setup: ${SETUP} })`],
    ['a method', 'export default defineComponent({ setup(p: { a: string }) { return () => <b>{p.a}</b> }, })'],
    ['a variable', `const setup = ${SETUP}\nexport default defineComponent({ setup })`],
    ['a type argument', 'export default defineComponent<{ a: string }>((p) => () => <b>{p.a}</b>)'],
    ['a file with no JSX', `export default defineComponent((p: { a: string }) => () => h('b', p.a))`],
    ['a renamed import', `import { defineComponent as make } from 'vue'\nexport default make(${SETUP})`],
    ['a namespace', `import * as V from 'vue'\nexport default V.defineComponent(${SETUP})`],
    ['a component with parts', `export default Object.assign(defineComponent(${SETUP}), { Item: 1 })`],
    ['CRLF and a BOM', `\uFEFF// é😀\r\n\texport default defineComponent(\r\n${SETUP},\r\n)`],
    [
      'a function that has its own type',
      `import type { Props } from './types'
      function make() { interface Props { a: string }; return defineComponent((p: Props) => () => <b>{p.a}</b>) }
      export default make()`,
    ],
  ])('%s gets its props', (_, source) => {
    const component = define(source)
    expect(component.props).toEqual(DECLARED)
    expect(mount(component, { a: 'x' }).innerHTML).toBe('<b>x</b>')
  })

  test('Vue casts a Boolean, and passes on what is no prop', () => {
    const Card = define(`export default defineComponent((p: { on?: boolean }) => () => <b>{String(p.on)}</b>)`)
    expect(mount(Card, { id: 'x' }).innerHTML).toBe('<b id="x">false</b>')
    expect(mount(Card, { on: '' }).innerHTML).toBe('<b>true</b>')
  })

  test.each([
    ['a literal', '(p: P = { on: true, list: () => [1] })', 'p.on, p.list'],
    ['a variable', '(p: P = defaults)', 'p.on, p.list'],
    ['a pattern', '({ on = true, list = [1] }: P)', 'on, list'],
  ])('defaults come from %s', (_, parameters, values) => {
    const Card = define(`type P = { on?: boolean; list?: number[] }
      const defaults = { on: true, list: () => [1] }
      export default defineComponent(${parameters} => () => <b>{[${values}].join()}</b>)`)
    expect(mount(Card).innerHTML).toBe('<b>true,1</b>')
    expect(mount(Card, { on: false, list: [2] }).innerHTML).toBe('<b>false,2</b>')
  })

  const WITH_CONTEXT = '(p: { n?: number } = { n: 1 }, { slots }: SetupContext)'
  const SHOW = '() => <b>{[p.n, typeof slots].join()}</b>'

  test.each([
    ['a function', `defineComponent(${WITH_CONTEXT} => ${SHOW})`],
    ['a function with options', `defineComponent(${WITH_CONTEXT} => ${SHOW}, { name: 'A' })`],
    ['a method', `defineComponent({ setup${WITH_CONTEXT} { return ${SHOW} } })`],
    ['a variable', `defineComponent({ setup })\nfunction setup${WITH_CONTEXT} { return ${SHOW} }`],
  ])('%s with defaults gets its context', (_, definition) => {
    for (const resolveType of ['auto', true])
      expect(mount(define(`export default ${definition}`, { resolveType })).innerHTML).toBe('<b>1,object</b>')
  })

  test.each(['{ n: N }', '{ n: next() }', 'defaults', '{ ...defaults }'])(
    '%s may be declared further down',
    (value) => {
      const Card = define(`type P = { n?: number; on?: boolean }
      export default defineComponent((p: P = ${value}) => () => <b>{[p.n, p.on].join()}</b>)
      const N = 3, defaults = { n: N }, next = () => N`)
      expect(mount(Card).innerHTML).toBe('<b>3,false</b>')
    },
  )

  test.each(['P', 'Readonly<P> & {}'])('the props of %s are those of its constraint', (type) => {
    const source = `export default defineComponent(<P extends { a: string }>(p: ${type}) => () => <b>{p.a}</b>)`
    expect(define(source).props).toEqual(DECLARED)
  })

  test.each([
    ['useAttrs', 'const all = useAttrs(); return () => <b>{all.label}{p.size}</b>'],
    ["a function of the file's", 'const label = useLabel(); return () => <b>{label}{p.size}</b>'],
    ['$attrs', 'return (vm) => <b>{vm.$attrs.label}{p.size}</b>'],
    ['a spread', 'return () => <b>{{ ...c.attrs }.label}{p.size}</b>'],
    ['the whole context', 'return () => <b>{labelOf(c)}{p.size}</b>'],
  ])('a prop that is read through %s stays in attrs', (_, body) => {
    const Card = define(`import { useAttrs } from 'vue'
      const useLabel = () => useAttrs().label, labelOf = ({ attrs }) => attrs.label
      export default defineComponent((p: { label?: string; size?: number }, c) => { ${body} })`)
    expect(mount(Card, { label: 'a', size: 1 }).textContent).toBe('a1')
  })

  test('a listener is passed on with the rest of attrs', () => {
    const Card = define(`export default defineComponent(
      (_, { attrs, emit }: SetupContext<['click', 'close']>) => () => <b {...attrs} onBlur={() => emit('close')} />,
      { inheritAttrs: false })`)
    const onClick = jest.fn()
    mount(Card, { onClick }).firstChild.click()
    expect(onClick).toHaveBeenCalledTimes(1)
  })

  test('a default may be JSX', () => {
    const Card = define(`const text = 'x', Other = () => <u />
      export default defineComponent((p: { icon?: () => any } = { icon: () => <i>{text}</i> }) => () => <b>{p.icon()}</b>)`)
    expect(mount(Card).innerHTML).toBe('<b><i>x</i></b>')
  })

  test('a component may have the name of a constructor', () => {
    const { props } = define(`const Number = defineComponent((p: { n: number }) => () => p.n)\nexport default Number`)
    expect(props.n.type).toBe(Number)
  })

  test('a named function still names its component', () => {
    const body = '(p: { a: string }) { return () => <b>{p.a}</b> }'
    expect(define(`export default defineComponent(function Card${body})`).name).toBe('Card')
    expect(define(`function Card${body}\nexport default defineComponent(Card)`).name).toBe('Card')
  })

  test.each(EVENTS)('events come from %s', (_, script, context) => {
    const { emits } = define(`${script}\nexport default defineComponent((_, ${context}) => () => <b onClick={emit} />)`)
    expect(emits).toEqual(['save', 'close'])
  })

  test('events come from a type argument', () => {
    expect(define(`export default defineComponent<{}, { save: [] }>((_, { emit }) => emit)`).emits).toEqual(['save'])
  })

  test.each([{}, { vue2Syntax: true }, { optimize: true }, { ssrModule: 'Card.tsx' }])(
    'a declared event is heard once, with %j',
    (options) => {
      const source = `export default defineComponent({
      setup: (p: { a: string }, context: SetupContext<['click']>) => () => <b onClick={() => context.emit('click', p.a)} />,
    })`
      const onClick = jest.fn()
      mount(define(source, options), { onClick, a: 'x' }).firstChild.click()
      expect(onClick.mock.calls).toEqual([['x']])
    },
  )

  test.each([
    ['props', `export default defineComponent(${SETUP}, { props: ['a'] })`],
    ['a spread', `const base = {}\nexport default defineComponent({ ...base, setup: ${SETUP} })`],
    ['a computed key', `const key = 'name'\nexport default defineComponent({ [key]: 'A', setup: ${SETUP} })`],
    ['mixins', `export default defineComponent({ mixins: [], setup: ${SETUP} })`],
    ['extends', `export default defineComponent({ extends: {}, setup: ${SETUP} })`],
    ['unknown options', `const options = {}\nexport default defineComponent(${SETUP}, options)`],
    ['spread arguments', `export default defineComponent(${SETUP}, ...[])`],
    ['a later assignment', `const A = defineComponent(${SETUP})\n;(A as any).props ??= ['a']\nexport default A`],
    ['Object.assign', `export default Object.assign(defineComponent(${SETUP}), { mixins: [] })`],
    ['an unread parameter', 'export default defineComponent((_: { a: 1 }, { attrs }) => () => <b {...attrs} />)'],
    ['a read of attrs', 'export default defineComponent((p: { a: 1 }, c) => () => <b>{p.a ?? c.attrs.a}</b>)'],
    ['any', 'export default defineComponent((p: any) => () => <b>{p.a}</b>)'],
    ['another function', `const lib = { defineComponent }\nexport default lib.defineComponent(${SETUP})`],
    ['emits', `export default defineComponent((_, c: SetupContext<['a']>) => c.emit, { emits: ['b'] })`],
    ['an unread emit', `export default defineComponent((_, { slots }: SetupContext<['a']>) => slots.default)`],
    ['a listener in attrs', `export default defineComponent((_, c: SetupContext<['a']>) => c.attrs.onA ?? c.emit)`],
    ['any event', 'export default defineComponent((_, c: { emit: (event: string) => void }) => c.emit)'],
    ['a bare SetupContext', 'export default defineComponent((_, c: SetupContext) => c.emit)'],
  ])('nothing is declared with %s', (_, source) => {
    expect(compile(IMPORTS + source).warnings).toEqual([])
    const [{ props, emits }, before] = [define(source), define(source, { resolveType: false })]
    expect([props, emits]).toEqual([before.props, before.emits])
  })

  test('nothing is declared with the option off', () => {
    expect(define(`export default defineComponent(${SETUP})`, { resolveType: false }).props).toBeUndefined()
  })

  test.each([
    ['a missing file', `import type { P } from './missing'`, /"\.\/missing"/],
    ['a missing base', 'interface P extends Missing { a: 1 }', /extends/],
    ['a conditional type', 'type P = 1 extends 2 ? {} : { a: 1 }', /TSConditionalType/],
    ['a circle', 'type P = Q; type Q = P', /stack/],
  ])('%s gets a warning at its line, and builds', (_, script, reason) => {
    const { code, warnings } = compile(`${IMPORTS}${script}
      export default defineComponent((p: P, { emit }: SetupContext<['a']>) => () => <b onClick={emit}>{p.a}</b>)`)
    expect(warnings).toMatchObject([
      { code: 'unresolved-type', message: expect.stringMatching(reason), loc: { start: { line: 3, column: 38 } } },
    ])
    expect(run(code)).toEqual({ setup: expect.any(Function), emits: ['a'] })
  })

  test.each([
    `const Card = defineComponent((_: { a?: boolean }, c: SetupContext<{ go: [] }>) => () => null)`,
    `const Card = defineComponent((p: { a?: number } = { a: 1 }) => () => null, { name: 'Own', mixins: [] })`,
    `const options = { emits: ['b'] }, Card = defineComponent((p: { a: 1 }, c: SetupContext<{ a: [] }>) => 1, options)`,
    `const Card = defineComponent(() => () => null)`,
  ])(`resolveType: true does what Vue's plugin does for %s`, (source) => {
    const module = `${source}\nexport default Card`
    const official = run(
      withoutTypes(IMPORTS + module, [[nodeRequire('@vue/babel-plugin-jsx'), { resolveType: true }]]),
    )
    expect(define(module, { resolveType: true })).toEqual({ ...official, setup: expect.any(Function) })
  })

  test('an object holds options for the compiler', () => {
    project.write('global.d.ts', 'declare interface Everywhere { a: string }')
    const resolveType = { globalTypeFiles: [project.at('global.d.ts')] }
    expect(define('export default defineComponent((p: Everywhere) => 1)', { resolveType }).props).toEqual(DECLARED)
  })

  test('Vue 2 gets a warning', () => {
    const source = `${IMPORTS}export default defineComponent({ setup: (p: { a: 1 }, c: SetupContext<['a']>) => [p, c] })`
    expect(compile(source, { vue: 2 }).warnings).toMatchObject([{ message: expect.stringContaining('Vue 3.3') }])
  })
})

describe('the files of a type', () => {
  const sourceFor = (module) => `${IMPORTS}import type { P } from '${module}'
    export default defineComponent((props: P) => () => <b {...props} />)`
  const namesIn = ({ code }) => Object.keys(run(withoutTypes(code)).props)

  test('are read anew, also after Vue has compiled a .vue file from them', () => {
    project.write('src/edited/base.ts', 'export interface Base { a: 1 }')
    project.write('src/edited/own.ts', `import { Base } from './base'\nexport interface P extends Base {}`)
    project.write('src/edited/index.ts', `export * from './own'`)
    const files = ['index', 'own', 'base'].map((name) => project.at(`src/edited/${name}.ts`))
    for (const name of ['b', 'c']) {
      ofScriptSetup(`import type { P } from './edited'`, 'defineProps<P>()')
      project.write('src/edited/base.ts', `export interface Base { ${name}: 1 }`)
      const result = transform(sourceFor('./edited'), { filename })
      expect(namesIn(result)).toEqual([name])
      expect(new Set(result.dependencies)).toEqual(new Set(files))
    }
  })

  test('follow an edit to the tsconfig', () => {
    for (const name of ['a', 'b']) {
      project.write(`nested/${name}.ts`, `export type P = { ${name}: 1 }`)
      project.write('nested/tsconfig.json', JSON.stringify({ compilerOptions: { paths: { p: [`./${name}.ts`] } } }))
      expect(namesIn(transform(sourceFor('p'), { filename: project.at('nested/Card.tsx') }))).toEqual([name])
    }
  })

  test('include one that does not parse', () => {
    project.write('src/broken.ts', 'export interface P {')
    expect(transform(sourceFor('./broken'), { filename })).toMatchObject({
      diagnostics: [{ severity: 'warning', code: 'unresolved-type' }],
      dependencies: [project.at('src/broken.ts')],
    })
  })

  test('are found from the script of a .vue file', () => {
    project.write('src/plain.ts', 'export type P = { a: 1 }')
    const id = `${project.at('src/Card.vue')}?vue&type=script&from=a/b&lang.tsx`
    expect(namesIn(transform(sourceFor('./plain'), { filename: id, vue: 3 }))).toEqual(['a'])
  })

  test('are given to Babel for each file of an asynchronous build, and then dropped', async () => {
    const presets = [[forBabel('@hewn/babel-preset-jsx'), { vue: 3 }], '@babel/preset-typescript']
    const filesOf = async (source) => [
      ...(await babel.transformAsync(source, { configFile: false, filename, presets })).externalDependencies,
    ]
    for (const name of ['one', 'two']) project.write(`src/${name}.ts`, 'export type P = { a: 1 }')
    const [one, two] = await Promise.all([filesOf(sourceFor('./one')), filesOf(sourceFor('./two'))])
    expect(one).toContain(project.at('src/one.ts'))
    expect(two).toContain(project.at('src/two.ts'))
    await new Promise((resolve) => setTimeout(resolve))
    expect(await filesOf('<b />')).toEqual([])
  })

  test.each([[[]], [[() => ({ visitor: { Identifier() {} } })]]])('count as script to hot reload', (babelPlugins) => {
    const hashes = ['a', 'b'].map((name) => {
      project.write('src/hot.ts', `export type P = { ${name}: 1 }`)
      const { hot, dependencies } = transform(sourceFor('./hot'), { filename, hmr: 'vite', babelPlugins })
      expect(dependencies).toEqual([project.at('src/hot.ts')])
      return hot.script
    })
    expect(hashes[0]).not.toBe(hashes[1])
  })
})

test('a file with nothing to declare does not load the compiler', () => {
  const other = createProject({}, 'vue32')
  const source = `${IMPORTS}defineComponent({ props: [], setup: (p: P, c: SetupContext) => () => <b a={[p, c]} /> })`
  const { diagnostics } = transform(source, { filename: other.at('Card.tsx') })
  other.remove()
  // This Vue has none, which would be reported.
  expect(diagnostics).toEqual([])
})

test.each([
  ['vue32', ['unresolved-type']],
  ['vue34', []],
  ['vue36', []],
])('with the compiler of %s', (vue, codes) => {
  const other = createProject({ 'types.ts': 'export interface P { a: string }' }, vue)
  const source = `${IMPORTS}import type { P } from './types'
    export default defineComponent((p: P) => () => <b>{p.a}</b>)`
  const { code, diagnostics } = transform(source, { filename: other.at('Card.tsx') })
  other.remove()
  expect(diagnostics.map((one) => one.code)).toEqual(codes)
  expect(run(withoutTypes(code)).props).toEqual(codes.length > 0 ? undefined : DECLARED)
})
