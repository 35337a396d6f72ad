// What the playground says of a mistake is true, and names its place.
const {
  compiled,
  component,
  messages,
  preview,
  previews,
  reports,
  underlined,
  usePlayground,
  VUES,
  write,
} = require('./support/playground.cjs')

const { open } = usePlayground()

const inRender = (...lines) => `export default {\n  render() {\n    return (\n${lines.join('\n')}\n    )\n  },\n}`
const oldLabel = (page) => page.getByText('Old: from the last source that ran')

async function expectProblem(page, source, message, marked) {
  await write(page, source)
  await page.getByLabel('Problems').getByText(message).waitFor()
  if (marked) expect(await underlined(page, 'error')).toBe(marked)
}

test('a tag that is not closed is named and marked', () =>
  open(async (page) => {
    for (const [lines, message, marked] of [
      [['<div>', '  <p>text', '</div>'], 'line 5: <p> is never closed', '<p'],
      [
        ['<div>', '  <input type="text">', '  <b />', '</div>'],
        /line 5: <input> is never closed.*<input \/>/,
        '<input',
      ],
      [['<section>', '  <p />'], 'line 4: <section> is never closed', '<section'],
      [['<div>', '  <div>', '    a', '  <div>b</div>', '</div>'], 'line 5: <div> is never closed', '<div'],
      [['<ul>', '  {list.map((x) => <ui.Row>{x})}', '</ul>'], 'line 5: <ui.Row> is never closed', '<ui.Row'],
      [['<>', '  <p />'], 'line 4: <> is never closed', '<'],
      [['<div>', '  <b class="a"', '    text {a}', '  </b>', '</div>'], 'line 5: The tag <b has no end', '<b'],
      // Another mistake keeps the parser's words.
      [['<div>', '  <p>{a +}</p>', '</div>'], 'line 5: Unexpected token', '}'],
      [['<p>', '  a < b', '</p>'], 'line 6: Unexpected token', '<'],
    ])
      await expectProblem(page, inRender(...lines), message, marked)
  }))

test('all errors are marked with their fix, and the last good output stays, as old', () =>
  open(async (page) => {
    await previews(page, 'Hello, Vue!')
    await expectProblem(
      page,
      component('<p><input vModel={this.get()} /><b v-else /></p>'),
      '`this.name`',
      'this.get()v-else',
    )
    expect(await compiled(page).textContent()).toContain('Hello')
    await page.getByText('Old: from the last source that compiled').waitFor()
    await oldLabel(page).waitFor()
    await expectProblem(page, 'export default { setup: () => () => <input vModel={get()} /> }', '`name.value`')
  }))

test('TypeScript with the switch off gets a hint', () =>
  open(async (page) => {
    const rest = component('<p>typed</p>')
    await expectProblem(page, `interface A { a: 1 }\n${rest}`, /Error on line 1.*turn on the TypeScript/)
    await expectProblem(page, `\nconst a: number = 1\n${component('<p>')}`, /Error on line 2.*turn on the TypeScript/)
    await expectProblem(page, `\n\nconst a = new Set<string>([])\n${rest}`, /Warning on line 3.*turn on the TypeScript/)
    await page.getByLabel('TypeScript').check()
    await previews(page, 'typed')
    expect(await messages(page, 'Problems')).toEqual([])
  }))

test('a mistake in JavaScript keeps its own message, with TypeScript off or on', () =>
  open(async (page) => {
    await expectProblem(page, 'export default { data(): {\n n: 0\n}, }', /line 1: Unexpected token/)
    await expectProblem(page, 'import { ref } from "vue"\nconst ref = 1', /line 2: .*already been declared\.$/)
    await page.getByLabel('TypeScript').check()
    await page.getByLabel('Problems').getByText('line 2: Duplicate declaration').waitFor()
  }))

describe.each(VUES)('on %s', (vue) => {
  const openOn = (use) =>
    open(async (page) => {
      await page.getByLabel(vue).check()
      await previews(page, 'Hello, Vue!')
      await use(page)
    })

  test('an error at the start has its line, and the preview before it is marked as old', () =>
    openOn(async (page) => {
      await page.getByLabel('TypeScript').check()
      await page.getByLabel('optimize').check()
      for (const [source, message] of [
        [
          inRender('<div>', '  <b v-if={true} />', '  <p>{[1].map(() => window.none.x)}</p>', '</div>'),
          'line 6: TypeError',
        ],
        [`type A = 1\n\nconst a = missing as A\n${component('<p />')}`, 'line 3: ReferenceError: missing'],
        ['export default {\n  setup() {\n\n    throw "plain"\n  }\n}', 'line 4: plain'],
        ['throw { code: 1 }', 'line 1: {"code":1}'],
        ['const a = {}; a.a = a; throw a', 'line 1: An object was thrown'],
        ['0\nlocalStorage.getItem("a")', 'line 2: The preview has no storage'],
        ['0\n\n\n\nimport.meta.env.DEV', 'line 5: TypeError'],
        [`await new Promise((go) => setTimeout(go, 50))\n${component('null.x')}`, 'line 2: TypeError'],
        [`\nimport _ from 'lodash'\n${component('<p>{_}</p>')}`, "line 2: The playground cannot import 'lodash'"],
        [
          'export default { render: () => <p />,\n  async mounted() { await 0; JSON.parse("") } }',
          'line 2: SyntaxError',
        ],
      ]) {
        await write(page, source)
        await reports(page, message)
        await oldLabel(page).waitFor()
        await previews(page, 'Hello, Vue!')
      }
      await write(page, component('<p>mended</p>'))
      await previews(page, 'mended')
      expect([await oldLabel(page).count(), await messages(page, 'Runtime errors')]).toEqual([0, []])
    }))

  test('a later error has its line, and is counted', () =>
    openOn(async (page) => {
      await write(page, inRender('<button', '  onClick={() => setTimeout(() =>', '    null.x)}>fail</button>'))
      await preview(page).getByText('fail').dblclick()
      await reports(page, 'Error on line 6, 2 times: TypeError')
      await page.getByText('May be old').waitFor()
      expect(await underlined(page, 'error')).toBe('x')
    }))

  test('nothing of a run reaches the next', () =>
    openOn(async (page) => {
      const register = vue === 'Vue 3' ? '' : 'Vue.component("left-over", { render: () => <b>registered</b> })'
      await write(
        page,
        `import Vue from 'vue'\n${register}
        window.seen = 'global'
        customElements.define('my-tag', class extends HTMLElement {})
        document.body.append('appended')
        setInterval(() => { document.body.append('tick'); throw new Error('old timer') }, 50)
        ${component('<p>first</p>')}`,
      )
      await reports(page, 'old timer')
      await write(
        page,
        `customElements.define('my-tag', class extends HTMLElement {})
        export default {
          data: () => ({ text: '' }),
          mounted() { setTimeout(() => (this.text = 'second'), 200) },
          render() { return <p>{this.text}{window.seen}{this.$options.components?.['left-over'] && 'registered'}</p> },
        }`,
      )
      await previews(page, 'second')
      expect((await preview(page).locator('body').innerText()).trim()).toBe('second')
      expect(await messages(page, 'Runtime errors')).toEqual([])
    }))

  test('a preview that stays blank says why', () =>
    openOn(async (page) => {
      await write(page, 'export default { render() { <p>forgotten</p> } }')
      await reports(page, 'Does its render function return')
      await write(page, 'await new Promise(() => {})')
      await reports(page, 'at an `await`')
    }))

  test('a warning of Vue has its line, in a component or not', () =>
    openOn(async (page) => {
      await write(
        page,
        `import { computed, inject } from 'vue'\ncomputed(() => 1).value = 2\nexport default { setup: () => (inject('none'), () => <p />) }`,
      )
      await reports(page, /Warning on line 2: .*readonly/)
      await reports(page, /Warning on line 3: .*"none"/)
    }))

  test('a dialog and a request are answered with a note', () =>
    openOn(async (page) => {
      await write(
        page,
        inRender(
          '<p>',
          `<button onClick={() => alert(confirm('Sure?'))}>ask</button>`,
          '<img src="http://127.0.0.1/a.png" />',
          '</p>',
        ),
      )
      await reports(page, 'no network')
      await preview(page).getByText('ask').click()
      await reports(page, 'Note on line 5: confirm: Sure?')
      await reports(page, 'Note on line 5: alert: false')
    }))
})

test('a plain function that Vue 2 cannot take as a component is explained', () =>
  open(async (page) => {
    await write(page, 'export default function App() { return <p>root</p> }')
    await reports(page, 'plain function')
    await page.getByLabel('Vue 3').check()
    await previews(page, 'root')
    await write(page, `function Child() { return <b>child</b> }\n${component('<p><Child /></p>')}`)
    await previews(page, 'child')
    await page.getByLabel('Vue 2.7').check()
    await write(page, `function Child() { return <b>again</b> }\n${component('<p><Child /></p>')}`)
    await previews(page, 'again')
    await write(page, 'const Hi = () => "hi"\nexport default { components: { Hi }, render: () => <p>a<hi /></p> }')
    await reports(page, '`Hi` shows nothing so far')
  }))

test('the functions that Vue 2 does take as a component run', () =>
  open(async (page) => {
    await write(page, 'import Vue from "vue"\nexport default Vue.extend({ render: () => <p>extended</p> })')
    await previews(page, 'extended')
    await write(page, 'export default async () => ({ render: () => <p>loaded</p> })')
    await previews(page, 'loaded')
  }))
