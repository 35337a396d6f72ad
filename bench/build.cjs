// A whole `vite build` of Vuetify's TSX with source maps, from the start of the process, with each plugin in turn.
// A folder of other TSX may be given as the argument.
const { execFileSync, execSync } = require('node:child_process')
const { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const path = require('node:path')
const { inModules, vuetifySources } = require('../test/support/libraries.cjs')
const { printTable, quantile, ratio, reorder } = require('./statistics.cjs')

const ROUNDS = Number(process.env.ROUNDS ?? 9)
const NAMES = {
  official: '@vitejs/plugin-vue-jsx',
  hewn: 'Hewn',
  optimize: 'Hewn, with optimize',
  rust: '@vue-jsx-vapor/compiler-rs',
  none: 'No plugin',
}

function writeVuetify(folder) {
  for (const [published, source] of vuetifySources()) {
    const file = path.join(folder, path.relative(inModules('vuetify/lib'), published).replace(/\.js$/, '.tsx'))
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, source)
  }
}

const median = (samples) => quantile(samples, 0.5)

const buildOnce = (folder, name) =>
  JSON.parse(execFileSync(process.execPath, [path.join(__dirname, 'build/once.mjs'), folder, name]))

const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'hewn-bench-')))
try {
  if (process.argv[2]) cpSync(process.argv[2], folder, { recursive: true })
  else writeVuetify(folder)
  // It is a native package for each platform, which only this benchmark needs.
  execSync('npm install --prefix . --no-save --no-audit --no-fund @vue-jsx-vapor/compiler-rs@3.2', { cwd: folder })
  const rounds = Array.from({ length: ROUNDS }, (_, turn) =>
    Object.fromEntries(reorder(Object.keys(NAMES), turn).map((name) => [name, buildOnce(folder, name)])),
  )
  const row = (name) => {
    const typical = (key) => Math.round(median(rounds.map((round) => round[name][key])))
    const speed = (key) => ratio(median(rounds.map((round) => round.official[key] / round[name][key])))
    return {
      Plugin: NAMES[name],
      'Time, ms': typical('wall'),
      Speed: speed('wall'),
      'CPU time, ms': typical('cpu'),
      'Speed by CPU time': speed('cpu'),
      'Peak memory, MB': typical('memory'),
      'Load, ms': typical('load'),
    }
  }
  printTable(`The median of ${ROUNDS} rounds`, Object.keys(NAMES).map(row))
} finally {
  rmSync(folder, { recursive: true })
}
