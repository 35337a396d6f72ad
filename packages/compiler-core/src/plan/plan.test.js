// These are for reading. `test/cases` checks the behaviour.
const { outline, parseSample } = require('../../../../test/support/outline.cjs')
const { Compilation, readTree } = require('../compilation.js')
const { resolveOptions } = require('../options.js')

const HIDDEN = ['origin', 'markup', 'model', 'shape', 'source', 'isPure']
const LIST = '<ul>{rows.map((row) => <li key={row.id}><b>{row.label}</b></li>)}</ul>'

test.each([
  ['constant and dynamic parts, on Vue 2', { vue: 2 }, '<p id="a" onClick={() => n++}><b>Total</b>{n}</p>'],
  ['constant and dynamic parts, on Vue 3', { vue: 3 }, '<p id="a" onClick={() => n++}><b>Total</b>{n}</p>'],
  ['JSX in an expression', { vue: 3 }, LIST],
  ['the same with optimize', { vue: 3, optimize: true }, LIST],
  ['a model and a slot', { vue: 3 }, '<Field v-model={form.name}>{hint}!</Field>'],
  ['v-memo', { vue: 3 }, '<b v-memo={[n]}>{n}</b>'],
  ['the Vue 2 dialect for the Vue 3 target', { vue: 3, vue2Syntax: true }, '<Field nativeOnClick={go} />'],
])('%s', (_, options, source) => {
  const { program, site } = parseSample(source)
  let count = 0
  const compilation = new Compilation(readTree(program), resolveOptions(options), {
    code: source,
    filename: 'sample.jsx',
    comments: [],
    uniqueName: (hint) => `_${hint}${++count}`,
  })
  compilation.start()
  const [{ value }] = compilation.plan(site)
  expect(outline(value, source, HIDDEN)).toMatchSnapshot()
})
