// Which files `hewn` reads.
const { execFileSync, spawnSync } = require('node:child_process')
const { appendFileSync, rmSync, symlinkSync } = require('node:fs')
const path = require('node:path')
const { BIN, inFolder } = require('./support/command.cjs')

const WARNING = 'export default () => <b id="a" id="b" />\n'
const warningIn = (...names) => Object.fromEntries(names.map((name) => [name, WARNING]))

function check(cwd, args = [], env = {}) {
  const options = { cwd, encoding: 'utf8', env: { ...process.env, ...env } }
  const { stdout, stderr } = spawnSync(process.execPath, [BIN, 'check', '--format', 'json', ...args], options)
  return { files: stdout ? JSON.parse(stdout).map(({ file }) => file) : stderr, stderr }
}

const filesRead = (files, ...args) => inFolder(files, ({ folder }) => check(folder, args).files)
const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' })

describe('the files', () => {
  test('are those with a script, but not declarations or dependencies', () => {
    const others = warningIn('node_modules/x/a.jsx', '.cache/a.jsx', 'a.txt', 'a.d.ts')
    const files = { ...others, ...warningIn('a.js', 'a.jsx', 'a.mjs', 'deep/a.tsx'), 'a.ts': 'const a = <any>b;;}' }
    expect(filesRead(files)).toEqual(['a.js', 'a.jsx', 'a.mjs', 'a.ts', 'deep/a.tsx'])
  })

  const project = {
    '.gitignore': 'dist\n*.gen.js\n!kept.gen.js\n',
    'src/.gitignore': '/local.js\n',
    ...warningIn('dist/a.js', 'src/a.js', 'src/a.gen.js', 'src/kept.gen.js', 'src/local.js', 'src/[id].jsx'),
    ...warningIn('node_modules/x/a.js'),
  }
  const IN_SRC = ['src/[id].jsx', 'src/a.js', 'src/kept.gen.js']

  test.each([
    [[], IN_SRC],
    [['src', './src/a.js'], IN_SRC],
    [['src/*.js'], ['src/a.js', 'src/kept.gen.js']],
    [['**/*.{js,jsx}'], IN_SRC],
    [['src/[id].jsx'], ['src/[id].jsx']],
    [['src/\\[id\\].jsx'], ['src/[id].jsx']],
    [['!(dist)/a.js'], ['src/a.js']],
    [
      ['dist', 'src/local.js', 'node_modules/x'],
      ['dist/a.js', 'node_modules/x/a.js', 'src/local.js'],
    ],
  ])('of %j follow .gitignore, unless they are named', (paths, wanted) => {
    expect(filesRead(project, ...paths)).toEqual(wanted)
  })

  test('may have a dot or brackets in their path, if the glob has', () => {
    const files = warningIn('a/.config/x.js', 'a/[id]/(admin)/y.js', 'a/i/admin/z.js')
    expect(filesRead(files, '**/.config/*.js', 'a/[id]/(admin)/*.js')).toEqual([
      'a/.config/x.js',
      'a/[id]/(admin)/y.js',
    ])
  })

  test('may be outside the working directory', () => {
    inFolder(project, ({ folder }) => {
      const files = filesRead({}, folder).map((file) => file.split('/').slice(-2).join('/'))
      expect(files).toEqual(IN_SRC)
    })
  })
})

describe('a path that starts with `!`', () => {
  const project = warningIn('lib/a.js', 'src/a.js', 'src/legacy.js', 'src/legacy/a.js', 'src/legacy/deep/b.js')
  const KEPT = ['src/a.js', 'src/legacy.js']

  test.each([
    [['src', '!src/legacy'], KEPT],
    [['!src/legacy', 'src'], KEPT],
    [['./src/', '!./src/legacy/'], KEPT],
    [['src', '!lib/../src/legacy/**'], KEPT],
    [['src', '!**/legacy'], KEPT],
    [['src', '!src/{legacy,other}/'], KEPT],
    [['src/**/*.js', '!src/legacy', 'src/legacy/a.js'], KEPT],
    [['src', '!src/leg*'], ['src/a.js']],
    [['src', '!**/a.js', '!src/legacy/deep', '!missing'], ['src/legacy.js']],
    [['!src/legacy'], ['lib/a.js', ...KEPT]],
  ])('is left out of %j', (paths, wanted) => expect(filesRead(project, ...paths)).toEqual(wanted))

  test('may be absolute, lead through a link, or be outside the working directory', () => {
    inFolder(project, ({ folder }) => {
      symlinkSync('src/legacy', path.join(folder, 'old'))
      expect(check(folder, ['src', `!${folder}/src/legacy`]).files).toEqual(KEPT)
      expect(check(folder, ['src', '!old']).files).toEqual(KEPT)
      expect(check(folder, ['src', 'old', '!src/legacy']).files).toEqual(KEPT)
      for (const exclusion of ['!../src/legacy/**', '!**/legacy/**'])
        expect(check(path.join(folder, 'lib'), ['../src', exclusion]).files).toEqual(KEPT.map((file) => `../${file}`))
    })
  })

  test('is taken as written if it is there', () => {
    const files = warningIn('(admin)/a.js', '[id].js', 'i.js', '!a.js')
    expect(filesRead(files, '!(admin)', '![id].js')).toEqual(['!a.js', 'i.js'])
    expect(filesRead(files, '!a.js')).toEqual(['!a.js'])
  })

  test('is not rewritten, and nor is a folder that was not named', () => {
    const old = 'f(<b on-click={f} />)'
    const files = { 'lib/a.js': old, 'src/a.js': old, 'src/legacy/a.js': old }
    inFolder(files, ({ hewn, read }) => {
      expect(hewn('migrate', 'src', '!src/legacy', '--write').status).toBe(0)
      expect(Object.keys(files).map(read)).toEqual([old, 'f(<b onClick={f} />)', old])
    })
  })
})

describe('what is ignored', () => {
  const project = {
    '.gitignore': '\uFEFFbuild\r\n*.gen.js\r\n/top.js\r\nout/*\r\n!out/kept.js\r\n',
    'lib/.gitignore': '!build\n',
    ...warningIn('top.js', 'build/a.js', 'out/a.js', 'out/kept.js', 'lib/build/a.js', 'lib/build/a.gen.js'),
    ...warningIn('src/Build/a.js', 'src/build/a.js', 'src/top.js', 'src/é "x".js', 'src/a.gen.js'),
  }
  const IN_SRC = ['src/Build/a.js', 'src/top.js', 'src/é "x".js']
  const READ = ['lib/build/a.js', 'out/kept.js', ...IN_SRC]

  function inRepository(files, use) {
    inFolder(files, ({ folder }) => {
      git(folder, 'init')
      git(folder, 'config', 'core.ignoreCase', 'false')
      use(folder)
    })
  }

  test('is the same in a repository and outside one', () => {
    expect(filesRead(project)).toEqual(READ)
    inRepository(project, (folder) => {
      expect(check(folder)).toEqual({ files: READ, stderr: '' })
      expect(check(folder, ['src', 'build']).files).toEqual(['build/a.js', ...IN_SRC])
      expect(check(path.join(folder, 'lib')).files).toEqual(['build/a.js'])
    })
  })

  test('follows the index, .git/info/exclude and the global excludes', () => {
    const files = { ...project, ...warningIn('local.js', 'global.js', 'deleted.js'), excludes: 'global.js\n' }
    inRepository(files, (folder) => {
      git(folder, 'add', '--force', 'build/a.js', 'src/a.gen.js', 'deleted.js')
      rmSync(path.join(folder, 'deleted.js'))
      appendFileSync(path.join(folder, '.git/info/exclude'), 'local.js\n')
      const GIT_CONFIG_GLOBAL = path.join(folder, 'settings')
      git(folder, 'config', '--file', GIT_CONFIG_GLOBAL, 'core.excludesFile', path.join(folder, 'excludes'))
      expect(check(folder, [], { GIT_CONFIG_GLOBAL }).files).toEqual([...READ, 'build/a.js', 'src/a.gen.js'].sort())
    })
  })

  test('is for each submodule and inner repository to say', () => {
    const files = {
      '.gitignore': '*.gen.js\n',
      ...warningIn('inner/a.gen.js', 'inner/b.js', 'sub/a.gen.js', 'sub/b.js'),
    }
    inFolder(files, ({ folder }) => {
      for (const name of ['inner', 'sub']) {
        git(folder, 'init', name)
        appendFileSync(path.join(folder, name, '.git/info/exclude'), 'b.js\n')
      }
      expect(check(folder).files).toEqual(['inner/a.gen.js', 'sub/a.gen.js'])
      git(folder, 'init')
      git(folder, 'update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},sub`)
      expect(check(folder).files).toEqual(['inner/a.gen.js', 'sub/a.gen.js'])
    })
  })

  test('is the same in a hook of git', () => {
    inRepository(project, (folder) => {
      expect(check(folder, ['src'], { GIT_DIR: path.join(folder, '.git') }).files).toEqual(IN_SRC)
    })
  })

  test('follows .gitignore where git is not installed, with a warning', () => {
    inRepository(project, (folder) => {
      expect(check(path.join(folder, 'lib'), [], { PATH: folder })).toEqual({
        files: ['build/a.js'],
        stderr: expect.stringContaining('git cannot be run'),
      })
    })
  })

  test('is found without running the monitor that the repository names', () => {
    inRepository(project, (folder) => {
      git(folder, 'add', 'src')
      git(folder, 'config', 'core.fsmonitor', 'echo monitor >&2; false')
      expect(check(folder)).toEqual({ files: READ, stderr: '' })
    })
  })
})
