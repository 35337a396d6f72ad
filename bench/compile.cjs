// Compile time against the floor, which is Babel parsing and printing with no transform.
// `--files` leaves out the growth with size, and `--growth` the rest.
const { execFileSync } = require('node:child_process')
const babel = require('@babel/core')
const { scriptsOf, VUE2_LIBRARIES, vuetifySources } = require('../test/support/libraries.cjs')
const { makesJsx, manyElements, SHAPES } = require('./shapes.cjs')
const { printTable, quantile, ratio, reorder } = require('./statistics.cjs')

// Loaded here, so that no tool pays for finding its module on every file.
const load = (name) => require(name).default ?? require(name)
const hewn = (options) => ({ presets: [[load('@hewn/babel-preset-jsx'), options]] })
// It does nothing, but makes Hewn follow the traversal and keep Babel's scope.
const idle = () => ({ visitor: { DebuggerStatement() {} } })
const FLOOR = { plugins: [load('@babel/plugin-syntax-jsx')] }
const VUE2 = {
  floor: FLOOR,
  // What Babel charges for any preset.
  'empty preset': { presets: [() => FLOOR] },
  incumbent: { presets: [load('@vue/babel-preset-jsx')] },
  React: { plugins: [[load('@babel/plugin-transform-react-jsx'), { throwIfNamespace: false }]] },
  Hewn: hewn({ vue: 2 }),
  'Hewn, optimize': hewn({ vue: 2, optimize: true }),
  'Hewn, beside a plugin': { ...hewn({ vue: 2 }), plugins: [idle] },
}
const VUE3 = {
  floor: FLOOR,
  official: { plugins: [load('@vue/babel-plugin-jsx')] },
  Hewn: hewn({ vue: 3 }),
  'Hewn, optimize': hewn({ vue: 3, optimize: true }),
  'Hewn, beside a plugin': { ...hewn({ vue: 3 }), plugins: [idle] },
}

const BASE = {
  babelrc: false,
  configFile: false,
  filename: 'input.jsx',
  compact: false,
  caller: { name: 'bench', showsHewnWarnings: true },
}

/** Each tool's time for all the files, as a multiple of the floor's. */
function measure(tools, files, rounds) {
  const names = Object.keys(tools)
  const totals = Object.fromEntries(names.map((name) => [name, 0]))
  const options = Object.fromEntries(names.map((name) => [name, { ...BASE, ...tools[name] }]))
  const samples = files.map(() => Object.fromEntries(names.map((name) => [name, []])))
  for (let round = -1; round < rounds; round++) {
    for (const [index, code] of files.entries()) {
      for (const name of reorder(names, (round + 1) * 131 + index * 7)) {
        const start = performance.now()
        babel.transformSync(code, options[name])
        if (round >= 0) samples[index][name].push(performance.now() - start)
      }
    }
  }
  for (const file of samples) for (const name of names) totals[name] += quantile(file[name])
  const ratios = names.slice(1).map((name) => [name, ratio(totals[name] / totals.floor)])
  const rival = totals.React ? 'React' : 'official'
  return {
    floor: `${totals.floor.toFixed(0)} ms`,
    ...Object.fromEntries(ratios),
    [`Hewn / ${rival}`]: ratio(totals.Hewn / totals[rival]),
  }
}

const SMALL = 200

/** If the compiler takes linear time, its ratio to the floor is the same at both sizes. */
function measureGrowth(major, tools) {
  const withMacro = Object.fromEntries(
    Object.entries(tools).map(([name, tool]) => [name, { ...tool, plugins: [makesJsx, ...(tool.plugins ?? [])] }]),
  )
  const rows = Object.entries(SHAPES).flatMap(([name, make]) =>
    [SMALL, SMALL * 10].map((count) => ({
      Input: `${count.toLocaleString('en')} ${name}`,
      ...measure(withMacro, [make(count)], count === SMALL ? 15 : 5),
    })),
  )
  printTable(`Vue ${major}: time as a multiple of the floor, at two sizes`, rows)
}

function peakMemory(name) {
  const kilobytes = execFileSync(process.execPath, [__filename, '--memory', name], { encoding: 'utf8' })
  return `${(kilobytes / 1024).toFixed(0)} MB`
}

function measureFiles() {
  const scripts = Object.values(VUE2_LIBRARIES)
    .flatMap(scriptsOf)
    .map(({ code }) => code)
  const hasJsx = (code) => babel.transformSync(code, { ...BASE, ...VUE2.React }).code.includes('React.createElement')
  const [withJsx, without] = [scripts.filter(hasJsx), scripts.filter((code) => !hasJsx(code))]
  printTable('Vue 2: time as a multiple of the floor', [
    { Input: `${without.length} files with no JSX`, ...measure(VUE2, without, 7) },
    { Input: `${withJsx.length} real JSX files`, ...measure(VUE2, withJsx, 9) },
    { Input: '400 elements with spreads', ...measure(VUE2, [manyElements(400)], 15) },
    { Input: '4,000 elements with spreads', ...measure(VUE2, [manyElements(4000)], 3) },
  ])
  printTable('Peak memory of a process that compiles 4,000 elements', [
    Object.fromEntries(Object.keys(VUE2).map((name) => [name, peakMemory(name)])),
  ])

  const stripTypes = (code) =>
    babel.transformSync(code, { ...BASE, filename: 'input.tsx', presets: ['@babel/preset-typescript'] }).code
  const vuetify = [...vuetifySources().values()].map(stripTypes)
  printTable('Vue 3: time as a multiple of the floor', [
    { Input: `${vuetify.length} files of Vuetify`, ...measure(VUE3, vuetify, 4) },
  ])
}

if (process.argv[2] === '--memory') {
  babel.transformSync(manyElements(4000), { ...BASE, ...VUE2[process.argv[3]] })
  console.log(process.resourceUsage().maxRSS)
} else {
  if (process.argv[2] !== '--growth') measureFiles()
  if (process.argv[2] !== '--files') {
    const { floor, React, Hewn, 'Hewn, optimize': optimized } = VUE2
    measureGrowth(2, { floor, React, Hewn, 'Hewn, optimize': optimized })
    // The official plugin fails on JSX that a plugin makes in a file with no other.
    measureGrowth(3, { floor, React, Hewn: VUE3.Hewn, 'Hewn, optimize': VUE3['Hewn, optimize'] })
  }
}
