// The command on 1,000 real files, against the floor: a process that only parses them.
// Then what `hewn migrate` leaves of each Vue 2 library, and its time on ten copies of one.
const { spawnSync } = require('node:child_process')
const { readdirSync, readFileSync } = require('node:fs')
const path = require('node:path')
const { BIN, inFolder } = require('../test/support/command.cjs')
const { filesIn, inModules, readSource, VUE2_LIBRARIES } = require('../test/support/libraries.cjs')
const { surveySource } = require('../test/support/output-faults.cjs')
const { printTable, quantile, ratio, reorder } = require('./statistics.cjs')

const FILE_COUNT = 1000
const ROUNDS = 5

function parseAll(folder) {
  const { parse } = require('@babel/parser')
  for (const name of readdirSync(folder)) {
    const plugins = [...(name.endsWith('.ts') ? [] : ['jsx']), ...(/\.tsx?$/.test(name) ? ['typescript'] : [])]
    parse(readSource(path.join(folder, name)).script, { sourceType: 'module', plugins })
  }
}

/** The three Vue 2 libraries, then Vuetify's TSX and TypeScript from its source maps, then its JavaScript. */
function realFiles() {
  const ofVue2 = Object.values(VUE2_LIBRARIES)
    .flatMap((folder) => filesIn(folder, /\.(jsx?|vue)$/))
    .map((file) => [path.extname(file), readFileSync(file, 'utf8')])
  const ofVuetify = filesIn(inModules('vuetify/lib'), /\.js\.map$/)
    .map((file) => JSON.parse(readFileSync(file, 'utf8')))
    .map(({ sources, sourcesContent }) => [path.extname(sources[0] ?? ''), sourcesContent?.[0]])
  const ending = (wanted) => ofVuetify.filter(([found]) => found === wanted)
  const compiled = filesIn(inModules('vuetify/lib'), /\.js$/).map((file) => ['.js', readFileSync(file, 'utf8')])
  const all = [...ofVue2, ...ending('.tsx'), ...ending('.ts'), ...compiled].slice(0, FILE_COUNT)
  return Object.fromEntries(all.map(([extension, text], index) => [index + extension, text]))
}

function measureTime() {
  const files = realFiles()
  const calls = {
    'Parsing alone': [__filename, '--parse'],
    'hewn check': [BIN, 'check'],
    'hewn check --from @vue/babel-preset-jsx': [BIN, 'check', '--from', '@vue/babel-preset-jsx'],
    'hewn check --to vue3': [BIN, 'check', '--to', 'vue3'],
    'hewn migrate': [BIN, 'migrate'],
  }
  const names = Object.keys(calls)
  const samples = Object.fromEntries(names.map((name) => [name, []]))
  inFolder(files, ({ folder }) => {
    for (let round = 0; round < ROUNDS; round++) {
      for (const name of reorder(names, round * 131)) {
        const start = performance.now()
        const { status, stderr } = spawnSync(process.execPath, calls[name], { cwd: folder, maxBuffer: Infinity })
        samples[name].push(performance.now() - start)
        if (status !== 0) throw new Error(`${name} ended with ${status}: ${stderr}`)
      }
    }
  })
  const median = (name) => quantile(samples[name], 0.5)
  const megabytes = (Object.values(files).join('').length / 1e6).toFixed(1)
  printTable(
    `${Object.keys(files).length} files, ${megabytes} MB`,
    names.map((name) => ({
      Call: name,
      Time: `${(median(name) / 1000).toFixed(1)} s`,
      'Of the floor': ratio(median(name) / median(names[0])),
    })),
  )
}

const migrate = (cwd, ...args) =>
  spawnSync(process.execPath, [BIN, 'migrate', ...args], { cwd, encoding: 'utf8', maxBuffer: Infinity })

function measureReports() {
  const rows = Object.entries(VUE2_LIBRARIES).flatMap(([name, folder]) => {
    const reports = JSON.parse(migrate(folder, '--format', 'json').stdout)
    const all = filesIn(folder, /\.(jsx?|vue)$/)
    const withJsx = all.filter((file) => surveySource(readSource(file).script).tags.length > 0)
    return Object.entries({ all, 'with JSX': withJsx }).map(([kind, files]) => {
      const count = reports.filter(({ file }) => files.includes(path.join(folder, file))).length
      return {
        Library: name,
        Files: `${files.length}, ${kind}`,
        Reports: count,
        'For each file': (count / files.length).toFixed(2),
      }
    })
  })
  printTable('What is left', rows)
}

function measureGrowth() {
  const folder = VUE2_LIBRARIES['vue-easytable']
  const rows = [1, 10].map((count) => {
    const copies = Array.from({ length: count }, (_, index) =>
      filesIn(folder, /\.jsx?$/).map((file) => [
        `${index}/${path.relative(folder, file)}`,
        readFileSync(file, 'utf8').replaceAll('vue-easytable/packages', `@/${index}`),
      ]),
    ).flat()
    return inFolder(Object.fromEntries(copies), (project) => {
      const start = performance.now()
      migrate(project.folder)
      return { Files: copies.length, Time: `${((performance.now() - start) / 1000).toFixed(1)} s` }
    })
  })
  printTable('Copies of vue-easytable', rows)
}

if (process.argv[2] === '--parse') parseAll(process.cwd())
else {
  measureReports()
  measureGrowth()
  measureTime()
}
