const fc = require('fast-check')
const { check } = require('./support/check.cjs')
const { bothHosts, expectSameOutcome } = require('./support/hosts.cjs')
const { createStage } = require('./support/stage.cjs')
const { state, tree } = require('./support/trees.cjs')

const seed = Number(process.env.SEED ?? 1)
const scale = Number(process.env.RUNS ?? 1)

describe.each(['vue', 'vue26', 'vue3'])('on %s, a random tree follows its template through updates', (vue) => {
  const stage = createStage(vue)
  test.each([false, true])('with optimize: %s', (optimize) =>
    fc.assert(
      fc.asyncProperty(tree, state, fc.array(state, { minLength: 3, maxLength: 3 }), (twins, data, states) => {
        const steps = states.flatMap((next) => [['assign', next], ['clickAll']])
        return check(stage, { ...twins, data, steps }, (source) =>
          bothHosts.compile(source, { options: { vue: stage.major, optimize } }),
        )
      }),
      { seed, numRuns: 40 * scale, endOnFailure: !process.env.SHRINK },
    ),
  )
})

describe('any JSX gives valid JavaScript or a coded error, the same on both hosts', () => {
  const pick = fc.constantFrom
  const word = pick(
    ...'on onClick on- online nativeOn nativeOnClick hook hookInsert props attrs domProps class style key ref slot scopedSlots model is type value __proto__ constructor xlinkHref é'.split(
      ' ',
    ),
    ...'v v- vOn v-on v-on-click vModel v-model v-model-a v-models vBind v-if v-else-if v-else v-html v-text v-slots v-once v-memo v-show vFoo'.split(
      ' ',
    ),
  )
  const suffix = pick(
    '',
    '',
    '',
    '',
    '_',
    '_stop',
    '_13',
    '_trim_direct',
    '_native_once',
    '_exact',
    '_toString',
    ':a',
    ':click',
    ':keyup_enter',
    ':_',
    ':a-b_c',
  )
  const { element } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      pick(
        ...'a;h;this;a||b;a??b;a?b:c;a+b;a in b;-a;new a;1..a;{}.a;(a?.b).c;async()=>{};/* c */a;this.a;a.b;a[0];a?.b;a();await a;null;1;"s";`t`;[];[,];[a.b];[[a.b]];[a.b,c,["d"]];[...a];{};{on};{on:{a}};{...a};{[a]:1};{a(){}};{class:a,attrs:{b:1}};()=>1;function(){};a=1;(a,b);arguments[0];class{};new.target'.split(
          ';',
        ),
      ),
      tie('element'),
      tie('element').map((inner) => `a.map((h) => ${inner})`),
      tie('element').map((inner) => `{ default: () => ${inner} }`),
    ),
    attribute: fc.oneof(
      fc
        .tuple(
          word,
          suffix,
          fc.oneof(
            pick('', '="a\\"', '="\n"'),
            tie('expression').map((value) => `={${value}}`),
          ),
        )
        .map((parts) => parts.join('')),
      tie('expression').map((value) => `{...${value}}`),
    ),
    child: fc.oneof(
      { maxDepth: 3 },
      pick('x', ' ', '\n', '&amp;', '{/* c */}', '{// c\n}', '{...a}'),
      tie('element'),
      tie('expression').map((value) => `{${value}}`),
    ),
    element: fc
      .tuple(
        pick(
          '',
          'b',
          'input',
          'select',
          'template',
          'component',
          'A',
          'a.b',
          'this',
          'this.A',
          'a-b',
          'a:b',
          'keep-alive',
          'h',
        ),
        fc.array(tie('attribute'), { maxLength: 3 }),
        fc.array(tie('child'), { maxLength: 3 }),
      )
      .map(
        ([name, attributes, children]) => `<${name} ${name ? attributes.join(' ') : ''}>${children.join('')}</${name}>`,
      ),
  }))
  const place = pick(
    'export default { async render() { return JSX } }',
    'export default { render(h) { let x; x = JSX; return x } }',
    'export default { render() { return (JSX) } }',
    'export default { setup: () => function () { return JSX } }',
    'export const A = (c) => JSX',
    'class A extends B { x = JSX; constructor(y = JSX) { super() } static { JSX } }',
    'export default c => (\nJSX\n)',
    'const B = c => {\n"use strict"\nreturn[JSX,,(JSX)]}\n[B]',
    'async function f(h) { for (const a of JSX) JSX }',
  )
  const options = fc.record(
    {
      vue: pick(2, 3),
      optimize: fc.boolean(),
      flatSpread: fc.boolean(),
      vue2Syntax: fc.boolean(),
      mergeProps: fc.boolean(),
      injectH: pick(true, true, false),
    },
    { noNullPrototype: true },
  )

  test('whatever its attributes, its place and the options', () => {
    let compiled = 0
    fc.assert(
      fc.property(place, element, options, (place, jsx, options) => {
        const source = place.replaceAll('JSX', () => jsx)
        if (expectSameOutcome(source, { options }).code) compiled++
      }),
      { seed, numRuns: 700 * scale },
    )
    expect(compiled).toBeGreaterThan(150)
  })
})
