const fc = require('fast-check')
const { compile } = require('./support/hosts.cjs').bothHosts
const { serialize } = require('./support/page.cjs')
const { createStage } = require('./support/stage.cjs')
const { state, tree } = require('./support/trees.cjs')

const CARD = '<article><slot name="head" /><slot /></article>'

describe.each(['vue', 'vue26', 'vue3'])('on %s', (vue) => {
  const stage = createStage(vue)
  const { Vue, major, window } = stage
  const renderer = major === 2 ? stage.load('vue-server-renderer').createRenderer() : require('vue3/server-renderer')
  // Vue 2's server compiler fails on an empty `<template v-if>`, so the client's stands in.
  const fromTemplate = (template) => (major === 2 ? Vue.compile(template) : { template })
  const create = (options) => (major === 2 ? new Vue(options) : Vue.createSSRApp(options))

  /** Renders on the server, hydrates the result, clicks everything, and updates it. */
  async function roundTrip(component, data, next) {
    const log = jest.fn()
    const options = () => ({
      components: { Card: fromTemplate(CARD) },
      data: () => JSON.parse(JSON.stringify(data)),
      ...component(log),
    })
    const host = window.document.createElement('div')
    host.innerHTML = await renderer.renderToString(create(options()))
    const served = [...host.querySelectorAll('*')]
    const app = create(options())
    const vm = major === 2 ? app.$mount(host.firstChild, true) : app.mount(host)
    expect([...host.querySelectorAll('*')].every((node, index) => node === served[index])).toBe(true)
    // The server and the browser write one style in two ways.
    const snapshot = () => {
      for (const node of host.querySelectorAll('[style]'))
        node.setAttribute('style', node.style.cssText.split(/;\s*/).filter(Boolean).sort().join(';'))
      return serialize(host)
    }
    const hydrated = snapshot()
    await new Promise((resolve) => setTimeout(resolve, 2))
    for (const node of served) node.dispatchEvent(new window.Event('click'))
    Object.assign(vm, next)
    await Vue.nextTick()
    return { hydrated, clicks: log.mock.calls.length, updated: snapshot() }
  }

  test.each([false, true])(
    'a random tree is served and hydrated like its template, with optimize: %s',
    async (optimize) => {
      const errors = ['error', 'warn'].map((method) => jest.spyOn(console, method).mockImplementation(() => {}))
      await fc.assert(
        fc.asyncProperty(tree, state, state, async ({ jsx, template }, data, next) => {
          const code = compile(`import { log } from 'log'\nexport default { render() { return ${jsx} } }`, {
            options: { vue: major, optimize },
          })
          const wanted = await roundTrip((log) => ({ ...fromTemplate(template), methods: { log } }), data, next)
          errors.forEach((spy) => spy.mockClear())
          expect(await roundTrip((log) => stage.evaluate(code, { log: { log } }).default, data, next)).toEqual(wanted)
          expect(errors.flatMap((spy) => spy.mock.calls.map(([message]) => String(message)))).toEqual([])
        }),
        {
          endOnFailure: !process.env.SHRINK,
          seed: Number(process.env.SEED ?? 1),
          numRuns: 30 * Number(process.env.RUNS ?? 1),
        },
      )
      errors.forEach((spy) => spy.mockRestore())
    },
  )

  test('form state and v-html reach the served HTML', async () => {
    const source =
      'export default { data: () => ({ s: "<a>", on: true }), render() { return <p><input vModel={this.s} /><input type="checkbox" vModel={this.on} /><b v-html={this.s} v-once /></p> } }'
    const html = await renderer.renderToString(
      create(stage.evaluate(compile(source, { options: { vue: major } })).default),
    )
    expect(html).toMatch(/<input value="&lt;a&gt;"><input type="checkbox" checked[^>]*><b><a><\/b>/)
  })
})
