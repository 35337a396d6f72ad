// `hewn migrate`: by behaviour, by the text that it writes, and on real libraries.
const { readFileSync } = require('node:fs')
const path = require('node:path')
const { parse } = require('@babel/parser')
const { casesFor } = require('./support/check.cjs')
const { inFolder, named } = require('./support/command.cjs')
const { compile } = require('./support/compile.cjs')
const { moduleRendering } = require('./support/define.cjs')
const { filesIn, VUE2_LIBRARIES } = require('./support/libraries.cjs')
const { LEFT, REWRITTEN } = require('./support/migrations.cjs')
const { compileOfficially, stage: vue3 } = require('./support/official-plugin.cjs')
const { createStage } = require('./support/stage.cjs')
const { parseComponent } = require('vue/compiler-sfc')

/** For each file: its new text, what was reported, and its text after a second run. */
function migrateAll(files) {
  return inFolder(files, ({ findings, hewn, read }) => {
    const found = findings('migrate')
    hewn('migrate', '--write')
    const results = Object.keys(files).map((name) => ({
      code: read(name),
      left: found.filter(({ file }) => file === name),
    }))
    hewn('migrate', '--write')
    return Object.keys(files).map((name, index) => ({ ...results[index], again: read(name) }))
  })
}

const migrateEach = (sources, ending = 'jsx') => migrateAll(named(sources, ending))

describe('the old source on Vue 2, against the new on Vue 3', () => {
  const GROUPS = ['migrate', 'vue2-syntax', 'drop-in', 'attributes', 'template-parity']
  const vue2 = createStage('vue')
  const cases = casesFor(vue2)
    .filter(
      ({ group, error, options, before, after }) => GROUPS.includes(group) && !(error || options || before || after),
    )
    .map((one) => ({ ...one, source: one.source ?? moduleRendering(one.jsx) }))
    // That fixture shows its `$attrs` on Vue 3, and the official plugin cannot compile that attribute.
    .filter(({ source }) => !/<[pP]robe|=</.test(source))
    // Vue 3 sets `muted` only as a property, and the official plugin's `v-text` does not format its value.
    .filter(({ name }) => !['muted with no value, or with text', 'v-text shows any value'].includes(name))
    // These look at what only Vue 2's JSX has, or have a template in a string.
    .filter(({ name }) => !/an h of the user|capitalised arrow is a|template’s stable ones/.test(name))
  const results = migrateAll(
    Object.fromEntries(cases.map(({ source, ts }, index) => [`${index}.${ts ? 'tsx' : 'jsx'}`, source])),
  )
  const all = cases.map((one, index) => ({ ...one, ...results[index] }))
  const whole = all.filter(({ left }) => left.length === 0)

  /** Vue 3 also writes the state of a control as attributes, and a boolean attribute with no value. */
  const shown = (html) =>
    html
      .replace(/ ((true-|false-)?value|checked|selected)="[^"]*"/g, '')
      .replace(/(hidden|disabled|multiple)="\w*"/g, '$1')

  async function play(stage, { template, data = {}, steps }, code) {
    const base = ({ log }) => (template ? { data: () => JSON.parse(JSON.stringify(data)), methods: { log } } : {})
    const root = (fixtures) => ({ ...base(fixtures), ...stage.evaluate(code, { fixtures }).default })
    const { frames, warnings } = await stage.play(root, steps)
    // How often a child renders with its parent is each Vue's own matter.
    const logOf = (log) => log.filter((entry) => entry !== 'shell updated')
    return { frames: frames.map(({ html, log }) => ({ html: shown(html), log: logOf(log) })), warnings }
  }

  test('nothing is left of the cases that were written for it, and of most others', () => {
    expect(all.filter(({ group }) => group === 'migrate').flatMap(({ left }) => left)).toEqual([])
    expect(whole.length).toBeGreaterThan(all.length / 2)
  })

  test('a second run changes nothing', () => expect(all.map(({ again }) => again)).toEqual(all.map(({ code }) => code)))

  test.each(whole)('$group: $name', async (one) => {
    const { source, code, ts } = one
    const wanted = await play(vue2, one, compile(source, { ts, options: { vue: 2 } }))
    expect(await play(vue3, one, compileOfficially(code, { ts }))).toEqual(wanted)
    expect(await play(vue3, one, compile(code, { ts, options: { vue: 3 } }))).toEqual(wanted)
    expect(await play(vue3, one, compile(code, { ts, options: { vue: 3, vue2Syntax: true } }))).toEqual(wanted)
  })
})

describe.each([
  ['as it is', (text) => text],
  ['with CRLF and a byte order mark', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['with tabs', (text) => text.replace(/^( {2})+/gm, (indent) => '\t'.repeat(indent.length / 2))],
])('the text, saved %s', (_, save) => {
  const results = migrateEach(REWRITTEN.map(([before]) => save(before)))
  test.each(REWRITTEN.map(([before, after], index) => ({ before, after, ...results[index] })))(
    '$before',
    ({ after, code, again, left }) =>
      expect({ code, again, left }).toEqual({ code: save(after), again: code, left: [] }),
  )
})

describe('what stays', () => {
  const results = migrateEach(LEFT.map(([source]) => `\n${source}`))
  test.each(LEFT.map(([source, message], index) => ({ source, message, ...results[index] })))(
    '$source',
    ({ source, message, code, left }) => {
      expect(code).toBe(`\n${source}`)
      expect(left).toMatchObject([{ line: 2, severity: 'warning', message: expect.stringMatching(message) }])
    },
  )
})

test('a static class in a data object stays beside another', () => {
  const [{ code, left }] = migrateEach([`const a = { staticClass: 'a' }; f(<b staticClass="b" {...a} />)`])
  expect(code).toContain("{ staticClass: 'a' }")
  expect(left).toMatchObject([{ message: expect.stringMatching(/`staticClass` is given twice/) }])
})

test('a data object that has a type stays', () => {
  const sources = ['const a: VNodeData = { on: {} }', 'const a = { on: {} } as VNodeData'].map(
    (one) => `${one}; f(<b {...a} />)`,
  )
  expect(migrateEach(sources, 'tsx')).toMatchObject(
    sources.map((code) => ({ code, left: [{ message: expect.stringMatching(/has a type/) }] })),
  )
})

test('in a .vue file, only the scripts change', () => {
  const file = (first, second) =>
    `<template><p on-click="a" /></template>\n<script lang="tsx">\n  ${first}\n</script>\n<script setup lang="jsx">${second}</script>\n`
  const [{ code }] = migrateEach(
    [file('const a = <A<Row> on-click={f as F} />', 'const b = <b on-click={f} />')],
    'vue',
  )
  expect(code).toBe(file('const a = <A<Row> onClick={f as F} />', 'const b = <b onClick={f} />'))
})

describe.each(Object.entries(VUE2_LIBRARIES))('%s', (_, folder) => {
  const files = filesIn(folder, /\.(jsx?|vue)$/).map((file) => [
    path.relative(folder, file),
    readFileSync(file, 'utf8'),
  ])
  const scriptOf = (name, text) => (name.endsWith('.vue') ? parseComponent(text).script.content : text)
  const commentsOf = (script) =>
    parse(script, { sourceType: 'module', plugins: ['jsx'] }).comments.map(({ value }) => value)

  test('compiles with the official plugin afterwards, keeps its comments, and is not changed again', () => {
    const results = migrateAll(Object.fromEntries(files))
    const changed = files
      .map(([name, text], index) => ({ name, text, ...results[index] }))
      .filter(({ text, code }) => code !== text)
    expect(changed.length).toBeGreaterThan(2)
    for (const { name, text, code, again } of changed) {
      expect(again).toBe(code)
      // The functions that it adds at the end bring their own.
      const comments = commentsOf(scriptOf(name, text))
      expect(commentsOf(scriptOf(name, code)).slice(0, comments.length)).toEqual(comments)
      expect(() => compileOfficially(scriptOf(name, code))).not.toThrow()
    }
  })
})
