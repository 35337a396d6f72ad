// These are for reading. `test/cases` checks the behaviour.
const { outline, parseSample } = require('../../../../test/support/outline.cjs')
const { resolveOptions } = require('../options.js')
const { Tree } = require('../syntax/tree.js')
const { lower } = require('./index.js')

const HIDDEN = ['source', 'written', 'attribute', 'jsx', 'fn', 'template', 'head', 'bound']

test.each([
  ['attributes and text', 3, '<a href="/" class={kind} onClick_stop={go} {...rest}>Home {n}</a>'],
  ['a chain of conditions', 3, '<p><b v-if={a} /><template v-else>none</template></p>'],
  ['a list of kept rows', 3, '<ul>{rows.map((row) => <li key={row.id} v-memo={[row.on]} />)}</ul>'],
  [
    'the array form of a directive, in the Vue 3 dialect',
    3,
    '<Field v-model={[form.name, "title"]} v-tip={[text, "top"]} />',
  ],
  ['the same value, in the Vue 2 dialect', 2, '<Field v-tip={[text, "top"]} />'],
])('%s', (_, vue, source) => {
  const { program, site } = parseSample(source)
  const { root } = lower(site, new Tree(program), resolveOptions({ vue }))
  expect(outline(root, source, HIDDEN)).toMatchSnapshot()
})
