// An app pays only for the helpers that it imports. `npm run bench:size` gives the sizes.
const { buildSync } = require('esbuild')
const { root } = require('./support/loader.cjs')

// Text that survives minifying, and that only one part of the runtime has.
const MARKS = {
  merging: '.$stable,',
  naming: '"refInFor","slot"',
  textModel: '"__r"',
  checkboxModel: '"true-value"',
  selectModel: '"_value"',
  looseEqual: 'instanceof Date',
  memo: 'hewnMemo',
  toText: 'JSON.stringify',
  scopedSlots: '!=="$"',
  currentInstance: '.observable(',
  legacyData: '"onVnodeMounted"',
  legacyFunctional: '__isBuiltIn',
  isSlots: '"[object Object]"',
  composition: '.composing',
  drafts: '._hewnCell',
}

function bundle(contents) {
  const options = { bundle: true, minify: true, format: 'esm', external: ['vue'], write: false, tsconfigRaw: '{}' }
  return buildSync({ stdin: { contents, resolveDir: root }, ...options }).outputFiles[0].text
}

const partsIn = (code) => Object.keys(MARKS).filter((part) => code.includes(MARKS[part]))

// The second is the copy in the root package, which a git install gets.
describe.each(['@hewn/babel-preset-jsx/runtime', 'hewn/runtime'])('%s', (runtime) => {
  test.each([
    ['mergeProps', '', ['merging']],
    ['sortProps', '', ['merging', 'naming']],
    ['bindProps', '', ['merging']],
    ['textModel', '', ['textModel', 'composition']],
    ['textControl', '', ['textModel', 'composition']],
    ['checkboxModel', '', ['checkboxModel', 'looseEqual']],
    ['checkboxControl', '', ['checkboxModel']],
    ['radioModel', '', ['looseEqual']],
    ['selectModel', '', ['selectModel']],
    ['castModel', '', []],
    ['toText', '', ['toText']],
    ['scopedSlots', '', ['scopedSlots']],
    ['invoke', '', []],
    ['functional', '', []],
    ['elementIs', '', ['merging']],
    ['anchor', '', ['drafts']],
    ['anchor', '/vue3', ['drafts']],
    ['currentH', '/instance', ['currentInstance']],
    ['memo', '/instance', ['memo', 'currentInstance']],
    ['memo', '/vue3', ['memo']],
    ['directInput', '/vue3', ['composition']],
    ['slotContent', '/vue3', []],
    ['legacyAttributes', '/vue3', []],
    ['legacyEmits', '/vue3', []],
    ['legacyVNode', '/vue3', ['legacyData', 'isSlots', 'composition']],
    ['legacyFunctional', '/vue3', ['legacyData', 'legacyFunctional', 'isSlots', 'composition']],
  ])('%s brings only what it calls', (helper, entry, parts) => {
    expect(partsIn(bundle(`export { ${helper} } from '${runtime}${entry}'`))).toEqual(parts)
  })

  test('a table stays out with the helper that reads it', () => {
    expect(bundle(`export { bindProps } from '${runtime}'`)).toContain('"textarea"')
    expect(bundle(`export { bindProps } from '${runtime}'`)).not.toMatch(/postpatch|xlink|"is","directives"/)
    expect(bundle(`export { legacyH } from '${runtime}/vue3'`)).toContain('feGaussianBlur')
    expect(bundle(`export { legacyVNode } from '${runtime}/vue3'`)).not.toContain('feGaussianBlur')
  })

  test('the helpers for Vue 2 hold no Vue 3 code, and import Vue only from `instance`', () => {
    expect(bundle(`export * from '${runtime}'`)).not.toMatch(/"vue"|createVNode/)
    expect(bundle(`export * from '${runtime}/instance'`)).toContain('"vue"')
    expect(bundle(`export * from '${runtime}/instance'`)).not.toContain('createVNode')
  })

  test.each(['', '/instance', '/vue3', '/hot'])('an unused import of runtime%s leaves nothing', (entry) => {
    expect(bundle(`import * as unused from '${runtime}${entry}'`)).toBe('')
  })
})

test('a name rule brings no list of events', () => {
  expect(bundle(`export { sortProps } from '@hewn/babel-preset-jsx/runtime'`)).not.toMatch(/click|pointerdown/)
})

test('the automatic runtime has the events, but no keys or tags, and `modifiers` has none of them', () => {
  const automatic = bundle("export { jsx } from '@hewn/vue-jsx/jsx-runtime'")
  expect(automatic).toContain('"pointerrawupdate"')
  expect(automatic).not.toMatch(/print-screen|blockquote|bubblingPath/)
  expect(bundle("export { modifiers } from '@hewn/vue-jsx'")).not.toMatch(/pointerrawupdate|print-screen|blockquote/)
})
