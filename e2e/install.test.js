const { execFileSync } = require('node:child_process')
const { readdirSync } = require('node:fs')
const path = require('node:path')
const { pathToFileURL } = require('node:url')
const { root } = require('../test/support/loader.cjs')
const { useProject } = require('./support/project.cjs')

const PEERS = '@babel/core@7 vue@2.7'

/** Compiles code that needs both runtime entries, and runs it with nothing but what the project lists. */
async function compiledCodeRuns(project) {
  const source =
    'import Vue from "vue"\nconst part = () => <b {...{ class: "a" }} class="b" />\nconsole.log(new Vue({ render: () => part() })._render().data.class.join())'
  project.write(
    'build.cjs',
    `require('fs').writeFileSync('out.mjs', require('@babel/core').transformSync(${JSON.stringify(source)}, { presets: ['@hewn/babel-preset-jsx'] }).code)`,
  )
  expect(await project.run('node build.cjs && node out.mjs')).toBe('a,b\n')
}

describe('the tarballs', () => {
  const project = useProject()

  test('install together in one npm install', async () => {
    project.write('package.json', '{}')
    await project.install(`${project.packed}/*.tgz ${PEERS}`)
    await compiledCodeRuns(project)
  })

  test.each(readdirSync(path.join(root, 'examples/.packed')))(
    '%s passes publint and attw, and has a README',
    (name) => {
      const tarball = path.join(project.packed, name)
      const tool = (command, ...args) =>
        execFileSync(path.join(root, 'node_modules/.bin', command), args, { cwd: project.folder, encoding: 'utf8' })
      expect(tool('publint', 'run', tarball, '--strict')).not.toMatch(/Errors|Warnings/)
      // The script-tag build is no module, and has no types.
      expect(tool('attw', tarball, '--exclude-entrypoints', './dist/standalone.js')).toContain('No problems found')
      expect(execFileSync('tar', ['-tf', tarball], { encoding: 'utf8' })).toMatch(/package\/README\.md/)
    },
  )
})

describe('under pnpm', () => {
  const project = useProject()

  test('the preset is the only package to list', async () => {
    // The overrides stand in for the registry, where nothing is published yet.
    const overrides = Object.fromEntries(
      readdirSync(project.packed).map((name) => [
        `@hewn/${path.basename(name, '.tgz')}`,
        `file:${path.join(project.packed, name)}`,
      ]),
    )
    project.write('package.json', JSON.stringify({ pnpm: { overrides } }))
    await project.run(`npx --yes pnpm@10 add --config.hoist=false ${overrides['@hewn/babel-preset-jsx']} ${PEERS}`)
    expect(readdirSync(path.join(project.folder, 'node_modules/@hewn'))).toEqual(['babel-preset-jsx'])
    await compiledCodeRuns(project)
  })
})

describe('from git', () => {
  const project = useProject()

  test('the last commit installs as the preset', async () => {
    project.write('package.json', '{}')
    await project.install(`@hewn/babel-preset-jsx@git+${pathToFileURL(root)} ${PEERS}`)
    await compiledCodeRuns(project)
  })
})
