const { spawnSync } = require('node:child_process')
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const path = require('node:path')

/** A module as it is installed beside that major version of TypeScript. */
const toolFor = (version, request) =>
  require.resolve(request, { paths: [path.join(__dirname, `../toolchains/typescript${version}`)] })

/** Runs a real `tsc` on the files, as a TSX project that uses Hewn's types. */
function tsc(version, files, compilerOptions = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'hewn-tsc-'))
  const defaults = {
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    types: [],
    target: 'es2022',
    jsx: 'preserve',
    jsxImportSource: '@hewn/vue-jsx',
  }
  const resolution = { module: 'esnext', moduleResolution: 'bundler' }
  writeFileSync(
    path.join(folder, 'tsconfig.json'),
    JSON.stringify({ files, compilerOptions: { ...defaults, ...resolution, ...compilerOptions } }),
  )
  const { status, stdout } = spawnSync(process.execPath, [toolFor(version, 'typescript/bin/tsc'), '-p', folder], {
    encoding: 'utf8',
  })
  rmSync(folder, { recursive: true })
  return { status, stdout }
}

module.exports = { toolFor, tsc }
