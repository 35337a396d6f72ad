// What `hewn` reads, prints and exits with.
const { spawnSync } = require('node:child_process')
const { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } = require('node:fs')
const path = require('node:path')
const { BIN, inFolder } = require('./support/command.cjs')
const { createProject } = require('./support/typed-project.cjs')

const CLEAN = 'export default () => <b />\n'
const WARNING = 'export default () => <b id="a" id="b" />\n'
const ERROR = 'export default () => <input v-model />\n'
const OLD = 'export default { render: () => <b on-click={f} /> }\n'
const NEW = 'export default { render: () => <b onClick={f} /> }\n'

const placesOf = (findings) => findings.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`)
const filesRead = (files, ...args) =>
  inFolder(files, ({ findings }) => findings('check', ...args).map(({ file }) => file))
const vueOf = (version) => JSON.stringify({ name: 'vue', version })

/** Runs the command after a script that changes its surroundings. */
function runAfter(script, folder, ...args) {
  const start = `${script}; process.argv.splice(1, 0, 'hewn'); process.execArgv = []; require(${JSON.stringify(BIN)})`
  return spawnSync(process.execPath, ['-e', start, '--', ...args], { cwd: folder, encoding: 'utf8' })
}

test('check reports a type of props that cannot be read', () => {
  const cardWith = (module) => `import { defineComponent } from 'vue'; import type { P } from '${module}'
export default defineComponent((p: P) => () => p.a)`
  const files = { 'types.ts': 'export type P = { a: 1 }', 'a.tsx': cardWith('./types'), 'b.tsx': cardWith('./none') }
  const project = createProject(files)
  const { stdout } = spawnSync(process.execPath, [BIN, 'check'], { cwd: project.root, encoding: 'utf8' })
  project.remove()
  expect(stdout.match(/^\S+: warning.*/gm)).toEqual([expect.stringMatching(/^b\.tsx:2:33: .*\(unresolved-type\)$/)])
})

test('a scoped import is left to the build', () => {
  const { status, stdout } = inFolder({ 'a.jsx': "import './a.css?scoped'\nexport default () => <b />" }, ({ hewn }) =>
    hewn('check'),
  )
  expect([status, stdout]).toEqual([0, '0 errors and 0 warnings in 1 file.\n'])
})

describe('the output', () => {
  const files = {
    'a.jsx': `// one\n${WARNING}`,
    'b.jsx': ERROR + WARNING.replace('export default', ';'),
    'c.jsx': CLEAN,
  }

  test('has a code frame for each finding, and a summary by code', () => {
    const { stdout, stderr } = inFolder(files, ({ hewn }) => hewn('check'))
    expect(stdout).toContain(
      [
        'a.jsx:2:32: warning: `id` is written twice, and only one value counts. Remove one. (duplicate-attribute)',
        '  1 | // one',
        '> 2 | export default () => <b id="a" id="b" />',
        '    |                                ^^^^^^',
      ].join('\n'),
    )
    expect(stdout).toMatch(/ 2 {2}duplicate-attribute\n +1 {2}missing-value\n1 error and 2 warnings in 3 files\.\n$/)
    expect(stderr).toBe('')
  })

  test('as JSON, counts from 1', () => {
    expect(inFolder(files, ({ findings }) => findings('check', 'a.jsx', 'c.jsx'))).toEqual([
      {
        file: 'a.jsx',
        line: 2,
        column: 32,
        severity: 'warning',
        code: 'duplicate-attribute',
        message: expect.any(String),
      },
    ])
  })

  test('has no frame for a line of generated code', () => {
    const { stdout } = inFolder({ 'a.js': `${'f();'.repeat(200)}${WARNING}` }, ({ hewn }) => hewn('check'))
    expect(stdout).toMatch(/duplicate-attribute\)\n\n/)
  })

  test('shows progress on a terminal', () => {
    const terminal = 'Object.assign(process.stderr, { isTTY: true, cursorTo() {}, clearLine() { this.write("|") } })'
    expect(inFolder(files, ({ folder }) => runAfter(terminal, folder, 'check')).stderr).toMatch(/^\|File 1 of 3.*\|$/)
  })
})

test.each([
  [0, CLEAN, []],
  [0, WARNING, []],
  [0, WARNING, ['--max-warnings', '1']],
  [1, WARNING, ['--max-warnings', '0']],
  [1, ERROR, []],
])('the exit code is %i for %j with %j', (status, source, args) => {
  expect(inFolder({ 'a.jsx': source }, ({ hewn }) => hewn('check', ...args).status)).toBe(status)
})

test.each([
  [[], /Usage/],
  [['chek'], /Did you mean check/],
  [['check', '--fix'], /unknown option/],
  [['check', 'missing'], /`missing` matches no/],
  [['check', '.', 'lib/**/*.jsx'], /`lib\/\*\*\/\*.jsx` matches no/],
  [['check', 'notes.md'], /`notes.md` matches no/],
  [['check', '--from', 'react'], /Allowed choices/],
  [['check', '--max-warnings', 'few'], /whole number/],
  [['check', '--options', '{"vmodel":true}'], /Did you mean `vModel`/],
  [['check', '--options', '{vue:3}'], /--options: .*JSON/],
  [['check', '--options', 'list.json'], /must give an object/],
  [['check', '--from', '@vue/babel-preset-jsx', '--vue', '3'], /is for Vue 2/],
  [['check', '--from', '@vue/babel-plugin-jsx', '--to', 'vue3'], /Vue 3 already/],
  [['migrate', 'missing', 'a.jsx', '--write'], /`missing` matches no/],
  [['migrate', '.', '!b.jsx', '--write'], /`!b.jsx` leaves out no file/],
  [['migrate', '.', '!', 'a.jsx', '--write'], /`!` needs a path/],
  [['migrate', '!a.jsx', '--write'], /leave no file/],
])('%j is a wrong call', (args, message) => {
  inFolder({ 'a.jsx': OLD, 'notes.md': '', 'list.json': '[]' }, ({ hewn, read }) => {
    expect(hewn(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) })
    expect(read('a.jsx')).toBe(OLD)
  })
})

test('the run goes on after a file that does not parse, which is one finding', () => {
  const files = {
    'a.jsx': 'const a = <b>\n<i>',
    'b.jsx': '<b>'.repeat(200) + '</b>'.repeat(200),
    'c.js': 'a b',
    'd.jsx': WARNING,
  }
  expect(inFolder(files, ({ findings }) => findings('check').map(({ file, code }) => `${file} ${code}`))).toEqual([
    'a.jsx syntax-error',
    'b.jsx nesting-too-deep',
    'c.js syntax-error',
    'd.jsx duplicate-attribute',
  ])
})

describe.each(['check', 'migrate'])('hewn %s', (command) => {
  const args = command === 'migrate' ? [command, '--write'] : [command]

  test('names UTF-16 as the cause, in either byte order and with or without a mark', () => {
    const texts = { vue: `<script>\n${OLD}</script>`, jsx: OLD, ts: 'export const a = 1' }
    const files = {}
    for (const [ending, text] of Object.entries(texts)) {
      for (const mark of ['', '\uFEFF']) {
        files[`le${mark.length}.${ending}`] = Buffer.from(mark + text, 'utf16le')
        files[`be${mark.length}.${ending}`] = Buffer.from(mark + text, 'utf16le').swap16()
      }
    }
    inFolder(files, ({ folder, hewn }) => {
      const { status, stdout } = hewn(...args, '--format', 'json')
      const error = { code: 'unreadable-file', message: expect.stringContaining('UTF-16. Save it as UTF-8') }
      expect(status).toBe(1)
      expect(JSON.parse(stdout)).toMatchObject(
        Object.keys(files)
          .sort()
          .map((file) => ({ file, ...error })),
      )
      for (const [file, bytes] of Object.entries(files)) expect(readFileSync(path.join(folder, file))).toEqual(bytes)
    })
  })

  test('refuses a very deep expression at its line', () => {
    const sum = `f(a${' + a'.repeat(20_000)})\n`
    const files = {
      'a.jsx': OLD + sum,
      'b.jsx': `${OLD}f(${'['.repeat(20_000)}${']'.repeat(20_000)})`,
      'c.vue': `<template><p /></template>\n<script>\n${OLD}${sum}</script>`,
    }
    inFolder(files, ({ findings, read }) => {
      expect(findings(...args)).toMatchObject([2, 2, 4].map((line) => ({ line, code: 'nesting-too-deep' })))
      expect(read('a.jsx')).toBe(files['a.jsx'])
    })
  })
})

describe('a .vue file', () => {
  const check = (text) => inFolder({ 'A.vue': text }, ({ findings }) => placesOf(findings('check')))
  const BOTH = [
    '<template>',
    '  <p><b>unclosed, as Vue 2 allows<script>no script</script></p>',
    '</template>',
    '<!-- <script>a b</script> -->',
    '<script lang="tsx">const a: unknown = <b id="a" id="b" /></script>',
    '<script setup lang="tsx">',
    '\tconst b = <i v-if />',
    '</script>',
    '',
  ]

  test.each([
    ['clean', BOTH.join('\n')],
    ['with CR', BOTH.join('\r')],
    ['with CRLF and a byte order mark', `\uFEFF${BOTH.join('\r\n')}`],
  ])('has its findings at their true lines, %s', (_, text) => {
    expect(check(text)).toEqual(['A.vue:5:49 duplicate-attribute', 'A.vue:7:15 missing-value'])
  })

  test.each([
    ['<template><p /></template>\n<script src="./a.js" />', []],
    ['\n<script lang="coffee">a -> b</script>', ['A.vue:2:1 unread-script']],
    ['\n<script>const a = 1', ['A.vue:2:1 syntax-error']],
    ['<template><p />\n<script>const a = <b v-if /></script>', ['A.vue:1:1 syntax-error']],
  ])('%j gives %j', (text, wanted) => expect(check(text)).toEqual(wanted))
})

describe('the options', () => {
  // Vue 2 ignores the key, and Vue 3 takes it.
  const SPREAD = 'export default () => <b {...{ id: 1 }} />'

  test('follow the Vue that is installed for each file', () => {
    const files = {
      'node_modules/vue/package.json': vueOf('3.5.0'),
      'old/node_modules/vue/package.json': vueOf('2.7.16'),
      'old/a.jsx': SPREAD,
      'new/a.jsx': SPREAD,
    }
    expect(filesRead(files)).toEqual(['old/a.jsx'])
    expect(filesRead(files, '--vue', '2')).toEqual(['new/a.jsx', 'old/a.jsx'])
    expect(filesRead(files, '--options', '{"flatSpread":true}')).toEqual([])
  })

  test('may come from a file, with functions', () => {
    const files = {
      'options.cjs': 'module.exports = { vue: 3, isCustomElement: (tag) => tag === "x-field" }',
      'src/a.jsx': 'export default () => <x-field v-model:a={b.c} />',
    }
    expect(filesRead(files, 'src', '--vue', '3')).toEqual([])
    expect(filesRead(files, 'src', '--options', 'options.cjs')).toEqual(['src/a.jsx'])
  })

  test('have a flag for `vue2Syntax`', () => {
    const files = { 'a.jsx': 'export default { render() { return <b>{this.$children.length}</b> } }' }
    expect(filesRead(files, '--vue', '3')).toEqual([])
    expect(filesRead(files, '--vue', '3', '--vue2-syntax')).toEqual(['a.jsx'])
  })
})

describe('hewn migrate', () => {
  test('prints a patch that git applies, and touches no file', () => {
    const crlf = (text) => `\uFEFF// é\n${text}`.replaceAll('\n', '\r\n')
    inFolder({ 'src/a.jsx': OLD, 'src/b.jsx': crlf(OLD), 'src/c.jsx': CLEAN }, ({ folder, hewn, read }) => {
      const { stdout, stderr, status } = hewn('migrate')
      expect([status, read('src/a.jsx')]).toEqual([0, OLD])
      expect(stderr).toContain('With --write, this rewrites 2 places in 2 files.')
      expect(spawnSync('git', ['apply', '--whitespace=nowarn'], { cwd: folder, input: stdout }).status).toBe(0)
      expect([read('src/a.jsx'), read('src/b.jsx')]).toEqual([NEW, crlf(NEW)])
    })
  })

  test.each(['\n', ''])('prints one for a file with very many changes, which ends in %j', (end) => {
    const many = (attribute) => `f(<b ${attribute}={f} />)\n`.repeat(600).trimEnd() + end
    inFolder({ 'a.jsx': many('on-click') }, ({ folder, hewn, read }) => {
      expect(spawnSync('git', ['apply'], { cwd: folder, input: hewn('migrate').stdout }).status).toBe(0)
      expect(read('a.jsx')).toBe(many('onClick'))
    })
  })

  test('with --write, keeps a file’s mode and a link to it, and leaves the other files alone', () => {
    inFolder({ 'real/a.jsx': OLD, 'b.jsx': CLEAN }, ({ folder, hewn, read }) => {
      const at = (name) => path.join(folder, name)
      chmodSync(at('real/a.jsx'), 0o755)
      symlinkSync(at('real/a.jsx'), at('link.jsx'))
      const { ino } = statSync(at('b.jsx'))
      expect(hewn('migrate', 'link.jsx', 'b.jsx', '--write').stdout).toBe('')
      expect(read('real/a.jsx')).toBe(NEW)
      expect(statSync(at('real/a.jsx')).mode & 0o777).toBe(0o755)
      expect(lstatSync(at('link.jsx')).isSymbolicLink()).toBe(true)
      expect(statSync(at('b.jsx')).ino).toBe(ino)
    })
  })

  test('with --write, reports at the lines of the new text', () => {
    const script = 'export default {\n  render: () => <A vOn:click_stop={f} {...rest} />,\n}\n'
    inFolder({ 'A.vue': `<template><p /></template>\n<script>\n${script}</script>\n` }, ({ findings, read }) => {
      expect(placesOf(findings('migrate'))).toEqual(['A.vue:4:39 not-migrated'])
      const [{ line, column }] = findings('migrate', '--write')
      const lines = read('A.vue').split('\n')
      expect(lines[line - 1].slice(column - 1)).toMatch(/^\{\.\.\.rest\}/)
    })
  })

  const fail = (name, code) => `require('fs').${name} = () => { throw new Error('${code}') }`

  test.each([
    ['the disk is full', fail('fsyncSync', 'ENOSPC'), /ENOSPC/],
    ['the file is read-only', fail('accessSync', 'EACCES'), /EACCES/],
  ])('leaves a file whole if %s', (_, script, reason) => {
    inFolder({ 'a.jsx': OLD }, ({ folder, read }) => {
      const { status, stderr } = runAfter(script, folder, 'migrate', '--write')
      expect(status).toBe(1)
      expect(stderr).toMatch(reason)
      expect(stderr).toMatch(/unwritable-file[^]*Rewrote 0 places/)
      expect([read('a.jsx'), readdirSync(folder)]).toEqual([OLD, ['a.jsx']])
    })
  })

  describe('when the disk takes only a part', () => {
    const LARGE = `${OLD}// ${'é'.repeat(5000)}\n`
    const withLittleRoom = (cwd, rest) =>
      spawnSync('sh', ['-c', `ulimit -f 4; "$0" "$1" ${rest}`, process.execPath, BIN], { cwd, encoding: 'utf8' })

    test('of a file, leaves it whole, names it, and goes on', () => {
      inFolder({ 'a.jsx': LARGE, 'b.jsx': OLD }, ({ folder, read }) => {
        const { status, stderr } = withLittleRoom(folder, 'migrate --write')
        expect(status).toBe(1)
        expect(stderr).toMatch(/^a\.jsx:1:1: error: .*EFBIG.*unwritable-file[^]*Rewrote 1 place in 1 file/)
        expect([read('a.jsx'), read('b.jsx'), readdirSync(folder)]).toEqual([LARGE, NEW, ['a.jsx', 'b.jsx']])
      })
    })

    test('of the patch, fails', () => {
      const result = inFolder({ 'a.jsx': LARGE }, ({ folder }) => withLittleRoom(folder, 'migrate > move.patch'))
      expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('The output is cut short: EFBIG') })
    })
  })

  test('refuses a file that has another hard link', () => {
    inFolder({ 'a.jsx': OLD }, ({ folder, hewn, read }) => {
      linkSync(path.join(folder, 'a.jsx'), path.join(folder, 'other.txt'))
      expect(hewn('migrate', '--write')).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^a\.jsx.*hard link/),
      })
      expect([read('a.jsx'), statSync(path.join(folder, 'a.jsx')).nlink]).toEqual([OLD, 2])
    })
  })

  test('leaves a file that is not UTF-8, or has an error', () => {
    const latin1 = Buffer.from(`// caf\xe9\n${OLD}`, 'latin1')
    inFolder({ 'a.jsx': latin1, 'b.jsx': `${OLD};<C v-model />` }, ({ folder, findings, read }) => {
      expect(placesOf(findings('migrate', '--write'))).toEqual(['a.jsx:1:1 unreadable-file', 'b.jsx:2:5 missing-value'])
      expect(readFileSync(path.join(folder, 'a.jsx')).equals(latin1)).toBe(true)
      expect(read('b.jsx')).toContain('on-click')
    })
  })
})
