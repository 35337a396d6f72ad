// What `v-once`, `v-memo` and `optimize` let go of, and kept content in rows that move.
const { setFlagsFromString } = require('node:v8')
const { runInNewContext } = require('node:vm')
const fc = require('fast-check')
const { casesFor, check, settingsOf } = require('./support/check.cjs')
const { compile } = require('./support/hosts.cjs').bothHosts
const { createStage } = require('./support/stage.cjs')

setFlagsFromString('--expose-gc')
const collect = runInNewContext('gc')

const ROWS = 200
const LISTS = {
  'keyed rows': '<ul>{this.rows.map((row) => <li key={row.id} v-memo={[row]}>{row.id}</li>)}</ul>',
  'rows with no key': '<ul>{this.rows.map((row) => <li v-once onClick={() => row} />)}</ul>',
  'cells of a helper': '<ul>{this.rows.map((row) => <li key={row.id}>{cell(row)}</li>)}</ul>',
  'rows in a slot':
    '<Card v-slots={{ head: () => <ul>{this.rows.map((row) => <li key={row.id} v-memo={[row]} />)}</ul> }} />',
  'rows that are the children of a component':
    '<Card>{this.rows.map((row) => <li key={row.id} v-memo={[row]} />)}</Card>',
  'a list that is no longer drawn':
    '<p>{this.rows.length > 0 && <ul>{this.rows.map((row) => <li key={row.id} v-memo={[row]} />)}</ul>}</p>',
}

const REUSED = {
  'rows under optimize': '<ul>{this.rows.map((row) => <li key={row.id} onClick={() => row}>{row.id}</li>)}</ul>',
  'rows whose listeners share a scope with the list':
    '((all) => <ul onClick={() => all}>{all.map((row) => <li key={row.id}><b onClick={() => row} /></li>)}</ul>)(this.rows)',
  'rows with a component, in a slot, under optimize':
    '<Card><ul>{this.rows.map((row) => <li key={row.id}><Counter onPick={() => row} /></li>)}</ul></Card>',
}

describe.each(['vue', 'vue26', 'vue3'])('on %s, nothing holds on to removed', (vue) => {
  const stage = createStage(vue)

  /** How many rows outlive their removal, with `kept` of them left in the list. */
  async function survivors(jsx, kept, optimize = false) {
    const source = `const cell = (row) => <b v-once onClick={() => row} />
      export default { render() { return ${jsx} } }`
    const { render } = stage.evaluate(compile(source, { options: { vue: stage.major, optimize } })).default
    const references = []
    let alive
    function createRow(_, id) {
      const row = Object.freeze({ id })
      references.push(new WeakRef(row))
      return row
    }
    const methods = {
      fill() {
        this.rows = Array.from({ length: ROWS }, createRow)
      },
      cut() {
        this.rows = this.rows.slice(0, kept)
      },
      async count() {
        // A weak reference holds its target until the end of the task that last read it, and V8 may hold one while it
        // optimises a function in the background.
        for (let tries = 0; tries < 20 && alive !== kept; tries++) {
          await new Promise((resolve) => setTimeout(resolve, tries * 5))
          collect()
          alive = references.filter((reference) => reference.deref()).length
        }
      },
    }
    const steps = ['fill', '$forceUpdate', 'cut', 'count'].map((method) => ['call', method])
    await stage.play(() => ({ data: () => ({ rows: [] }), methods, render }), steps)
    return alive
  }

  test.each(Object.entries(LISTS))('%s', async (_, jsx) => {
    expect([await survivors(jsx, 3), await survivors(jsx, 0)]).toEqual([3, 0])
  })

  test.each(Object.entries(REUSED))('%s', async (_, jsx) => {
    expect([await survivors(jsx, 3, true), await survivors(jsx, 0, true)]).toEqual([3, 0])
  })
})

// Each shows a row whose id is `id`, with a counter under a memo.
const ROW_SHAPES = {
  'in place': 'this.ids.map((id) => <li key={id}><p v-memo={[id]}>{id}<Counter /></p></li>)',
  'a helper that a callback calls': 'this.ids.map((id) => row(id))',
  'a helper that is the callback': 'this.ids.map(row)',
  'a helper that a loop calls': 'loop(this.ids)',
  'a keyed memo in a helper': 'this.ids.map((id) => kept(id))',
  'a cell of a keyed row': 'this.ids.map((id) => <li key={`k${id}`}>{cell(id)}</li>)',
  'a cell that is made first': 'this.ids.map((id) => { const made = cell(id); return <li key={id}>{made}</li> })',
  'a key in a literal spread': 'this.ids.map((id) => <li {...{ key: id }}>{cell(id)}</li>)',
  'a key in a spread variable':
    'this.ids.map((id) => { const data = { key: id }; return <li {...data}>{cell(id)}</li> })',
  'a key in a spread call': 'this.ids.map((id) => <li {...Object.assign({ key: id })} v-once>{id}<Counter /></li>)',
  'a key that is a call': 'this.ids.map((id) => { const made = cell(id); return <li key={String(id)}>{made}</li> })',
  'a table of renderers': 'this.ids.map((id) => <li key={id}>{{ cell }["cell"](id)}</li>)',
  'the children of a component': '<Card>{this.ids.map((id) => <li key={id} v-once>{id}<Counter /></li>)}</Card>',
  'a helper for the children of a component': '<Card>{this.ids.map(kept)}</Card>',
  'the child of a keyed component': 'this.ids.map((id) => <Card key={id}><p v-once>{id}<Counter /></p></Card>)',
  'keyed components': 'this.ids.map((id) => <Card key={id} v-once>{id}<Counter /></Card>)',
  'components in a component': '<Card>{this.ids.map((id) => <Card key={id} v-once>{id}<Counter /></Card>)}</Card>',
  'the children of a functional component':
    '<Plain>{this.ids.map((id) => <li key={id} v-once>{id}<Counter /></li>)}</Plain>',
  'a tree': 'this.ids.map((id) => tree(id, 1))',
}

describe.each(['vue', 'vue3'])('on %s, rows that move keep their state and their content, as without memos', (vue) => {
  const stage = createStage(vue)
  const ids = fc.shuffledSubarray([1, 2, 3, 4])

  test.each(Object.entries(ROW_SHAPES))('%s', (_, rows) => {
    const source = `const cell = (id) => <p v-once>{id}<Counter /></p>
      const row = (id) => <li key={id}><p v-memo={[id]}>{id}<Counter /></p></li>
      const kept = (id) => <li key={id} v-once>{id}<Counter /></li>
      const tree = (id, depth) => <li key={id}>{cell(id)}{depth > 0 && <ul>{[1, 2].map((one) => tree(one + id, 0))}</ul>}</li>
      const Plain = ${stage.major === 2 ? '({ children }) => <ol>{children}</ol>' : '(_, { slots }) => <ol>{slots.default()}</ol>'}
      function loop(ids) { const all = []; for (const id of ids) all.push(row(id)); return all }
      export default { data: () => ({ ids: [1, 2] }), render() { return <ul>{${rows}}</ul> } }`
    const [kept, plain] = [source, source.replace(/ v-once| v-memo={\[id\]}/g, '')].map((one) =>
      compile(one, { options: { vue: stage.major } }),
    )
    const play = (code, steps) => stage.play(() => stage.evaluate(code).default, steps)
    return fc.assert(
      fc.asyncProperty(fc.array(ids, { minLength: 4, maxLength: 4 }), async (lists) => {
        const steps = lists.flatMap((list) => [['clickAll'], ['set', 'ids', list]])
        expect(await play(kept, steps)).toEqual(await play(plain, steps))
      }),
      {
        seed: Number(process.env.SEED ?? 1),
        numRuns: 5 * Number(process.env.RUNS ?? 1),
        endOnFailure: !process.env.SHRINK,
      },
    )
  })
})

test('on Vue 2, an error in kept content is the only report', async () => {
  const stage = createStage('vue')
  const source =
    'export default { data: () => ({ user: null }), render() { return <p><b v-once>{this.user.name}</b></p> } }'
  const { warnings } = await stage.play(() => stage.evaluate(compile(source, { options: { vue: 2 } })).default)
  expect(warnings.join()).toContain('name')
  expect(warnings.join()).not.toContain('Multiple root nodes')
})

describe.each(['vue31', 'vue32', 'vue34', 'vue36'])('on %s', (vue) => {
  const stage = createStage(vue)
  // Templates have `v-memo` from 3.2, and what they keep has changed since.
  const cases = casesFor(stage).filter(({ group, template }) => group === 'memo' && !(template && vue === 'vue31'))
  test.each(cases)('$name', (one) => check(stage, one, (source) => compile(source, settingsOf(one, stage))))
})
