// The command on 1,000 real files, against the floor: a process that only parses them.
// Then the share of each Vue 2 library that `hewn migrate` rewrites.
const { spawnSync } = require('node:child_process')
const { readdirSync, readFileSync } = require('node:fs')
const path = require('node:path')
const { BIN, inFolder } = require('../test/support/command.cjs')
const { filesIn, inModules, readSource, VUE2_LIBRARIES } = require('../test/support/libraries.cjs')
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

function measureShare() {
  const rows = Object.entries(VUE2_LIBRARIES).map(([name, folder]) => {
    const { stderr } = spawnSync(process.execPath, [BIN, 'migrate', folder], { encoding: 'utf8', maxBuffer: Infinity })
    const countOf = (pattern) => Number(pattern.exec(stderr)?.[1] ?? 0)
    const rewritten = countOf(/rewrites (\d+) place/)
    const [left, script] = [/(\d+) {2}not-migrated/, /(\d+) {2}vue2-only/].map(countOf)
    const share = (whole) => `${Math.round((100 * rewritten) / whole)}%`
    return {
      Library: name,
      Rewritten: rewritten,
      'not-migrated': left,
      Share: share(rewritten + left),
      'vue2-only': script,
      'Share with those': share(rewritten + left + script),
    }
  })
  printTable('Places in the files that hold JSX', rows)
}

if (process.argv[2] === '--parse') parseAll(process.cwd())
else {
  measureTime()
  measureShare()
}
