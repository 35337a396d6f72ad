// What a module does when it runs again. The end-to-end tests cover the bundlers that make it do so.
const { compile } = require('./support/compile.cjs')
const { createStage } = require('./support/stage.cjs')

describe.each(['vue', 'vue3'])('on %s', (vue) => {
  /** Runs each version of a module. Gives the last page, and whether each version passed the update on. */
  async function edit(versions, name = 'default') {
    const stage = createStage(vue)
    const passedOn = []
    function run(source) {
      const hot = { accept: jest.fn(), invalidate: jest.fn() }
      const code = compile(source, {
        filename: `${expect.getState().currentTestName}.jsx`,
        options: { vue: stage.major, hmr: 'webpack' },
      })
      const exports = stage.evaluate(`module.hot = require('hot');${code}`, { hot })
      expect(hot.accept).toHaveBeenCalled()
      passedOn.push(hot.invalidate.mock.calls.length > 0)
      return exports
    }
    const Child = run(versions[0])[name]
    const root = {
      components: { Child },
      data: () => ({ n: 0 }),
      methods: { run },
      template: '<p><i @click="n++">{{ n }}</i><Child /></p>',
    }
    const { frames } = await stage.play(
      () => root,
      [['click', 'i'], ...versions.slice(1).flatMap((source) => [['call', 'run', source], ['settle']])],
    )
    return { html: frames.at(-1).html, passedOn }
  }

  test('a named export is replaced, and its parent keeps its state', async () => {
    const version = (text) =>
      `import { defineComponent } from "vue"\nexport const A = defineComponent({ setup: () => () => <b>${text}</b> })`
    expect(await edit(['1', '2', '3'].map(version), 'A')).toEqual({
      html: '<p><i>1</i><b>3</b></p>',
      passedOn: [false, false, false],
    })
  })

  test('the update travels on only when another export may have changed', async () => {
    const version = ([size, text]) =>
      `export const size = ${size}\nconst A = { render() { return <b>${text}</b> } }\nexport default A`
    expect(
      (
        await edit(
          [
            [1, 'a'],
            [1, 'b'],
            [2, 'b'],
          ].map(version),
        )
      ).passedOn,
    ).toEqual([false, false, true])
  })
})
