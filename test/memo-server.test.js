// With no page, so that Vue 2 knows that it is on a server.
const { compile } = require('./support/compile.cjs')
const { createLoader } = require('./support/loader.cjs')

describe.each(['vue', 'vue26'])('on %s', (name) => {
  const { Vue, load, evaluate } = createLoader(name)
  const renderer = load('vue-server-renderer').createRenderer()
  const serve = (options) => renderer.renderToString(new Vue({ _scopeId: 'data-v-a', data: { n: 2 }, ...options }))

  test('kept options are served as a template serves them', async () => {
    const jsx = '<select vModel={this.n}><option v-once value="1" /><option v-once value="2" /></select>'
    const template = '<select v-model="n"><option v-once value="1" /><option v-once value="2" /></select>'
    const code = compile(`export default { render() { return ${jsx} } }`, { options: { vue: 2 } })
    const html = await serve(evaluate(code).default)
    expect(html).toContain('selected')
    expect(html).toBe(await serve({ template }))
  })
})
