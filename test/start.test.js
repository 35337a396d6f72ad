const { spawnSync } = require('node:child_process')
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const path = require('node:path')
const { root } = require('./support/loader.cjs')

const folder = mkdtempSync(path.join(tmpdir(), 'hewn-start-'))
afterAll(() => rmSync(folder, { recursive: true }))

function start(files, ...args) {
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text)
  const env = { ...process.env, INIT_CWD: folder }
  return spawnSync(process.execPath, [path.join(root, 'scripts/start.cjs'), ...args], { encoding: 'utf8', env })
}

test('prints the example’s code and HTML', () => {
  expect(start({})).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/h\("main"[^]*<span class="badge">1 left<\/span>/),
  })
})

test('runs a file from anywhere, with its imports', () => {
  const files = {
    'A.jsx': 'import B from "./B"\nexport default { render: () => <p {...{ class: "a" }}><B /></p> }',
    'B.tsx': 'export default (_: unknown) => <b />',
  }
  expect(start(files, 'A.jsx')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('<p class="a"><b></b></p>'),
  })
})

test.each([
  ['a missing file', {}, /no file C\.jsx/],
  ['a syntax error', { 'C.jsx': 'export default <p' }, /C\.jsx.*\(1:17\)/],
  ['no default export', { 'C.jsx': 'export const a = 1' }, /does not export a component/],
])('%s gives a short message', (_, files, message) => {
  const { status, stderr } = start(files, 'C.jsx')
  expect(status).toBe(1)
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
})
