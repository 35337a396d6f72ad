// A copy of an example, outside the checkout, with the packed packages installed.
const { execFile, spawn } = require('node:child_process')
const { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } = require('node:fs')
const { createServer } = require('node:net')
const { tmpdir } = require('node:os')
const path = require('node:path')
const { stripVTControlCharacters } = require('node:util')
const { root } = require('../../test/support/loader.cjs')

// Neither this project's npm settings and tools nor Jest's NODE_ENV may reach a user's project.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(?!config_(registry|cache|cafile))|NODE_ENV$|JEST_|INIT_CWD)/.test(name),
)
const PATH = process.env.PATH.split(path.delimiter).filter((folder) => !folder.includes('node_modules'))

async function freePort() {
  const server = createServer()
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** Removed when the tests of the calling block are done. */
function useProject(example) {
  const project = {}
  const file = (name) => path.join(project.folder, name)
  const env = (more) => ({
    ...Object.fromEntries(inherited),
    PATH: [file('node_modules/.bin'), ...PATH].join(path.delimiter),
    NO_COLOR: '1',
    ...more,
  })

  beforeAll(() => {
    const parent = realpathSync(mkdtempSync(path.join(tmpdir(), 'hewn-e2e-')))
    Object.assign(project, { folder: path.join(parent, 'app'), packed: path.join(parent, '.packed') })
    cpSync(path.join(root, 'examples/.packed'), project.packed, { recursive: true })
    const filter = (source) => !/^(node_modules|dist|package-lock\.json)$/.test(path.basename(source))
    if (example) cpSync(path.join(root, 'examples', example), project.folder, { recursive: true, filter })
    else project.write('package.json', '{ "private": true }')
  })
  afterAll(() => rmSync(path.dirname(project.folder), { recursive: true, force: true }))

  return Object.assign(project, {
    read: (name) => readFileSync(file(name), 'utf8'),
    tarball: (name) => path.join(project.packed, `${name}.tgz`),
    write(name, text) {
      mkdirSync(path.dirname(file(name)), { recursive: true })
      writeFileSync(file(name), text)
    },
    edit: (name, from, to) => project.write(name, project.read(name).replace(from, to)),

    /** Resolves to all that the command printed. Rejects if it fails. */
    run: (command, more) =>
      new Promise((resolve, reject) => {
        execFile(
          'sh',
          ['-c', command],
          { cwd: project.folder, env: env(more), maxBuffer: 1e8 },
          (error, stdout, stderr) => {
            const output = stripVTControlCharacters(stdout + stderr)
            return error ? reject(new Error(`${command}\n${output}`)) : resolve(output)
          },
        )
      }),

    install: (packages = '') => project.run(`npm install --no-audit --no-fund ${packages}`),

    /** Runs `use` while a development server listens on loopback. */
    async withServer(command, args, use) {
      const port = await freePort()
      const server = spawn(
        file(`node_modules/.bin/${command}`),
        [...args, '--host', '127.0.0.1', '--port', String(port)],
        { cwd: project.folder, env: env() },
      )
      let output = ''
      for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (output += text))
      const exited = new Promise((resolve) => server.on('exit', resolve))
      const url = `http://127.0.0.1:${port}/`
      try {
        for (let tries = 0; !(await fetch(url).catch(() => false)); tries++) {
          if (tries > 300 || server.exitCode !== null) throw new Error(`${command} did not start\n${output}`)
          await new Promise((resolve) => setTimeout(resolve, 200))
        }
        await use(url, () => output)
      } finally {
        server.kill('SIGKILL')
        await exited
      }
    },
  })
}

module.exports = { useProject }
