// Compiles each job in `jobs.json` with the project's Babel, and writes what came of it. It must run on Node 14.0.
const { readFileSync, writeFileSync } = require('fs')
const { createRequire } = require('module')
const path = require('path')

const load = createRequire(path.resolve('package.json'))
const babel = load('@babel/core')

function compile({ source, filename, options }) {
  try {
    const { code, metadata } = babel.transformSync(source, {
      filename,
      configFile: false,
      babelrc: false,
      highlightCode: false,
      caller: { name: 'test', showsHewnWarnings: true },
      parserOpts: { plugins: ['decorators-legacy'] },
      presets: [
        ['@hewn/babel-preset-jsx', options],
        ...(filename.endsWith('.tsx') ? ['@babel/preset-typescript'] : []),
      ],
    })
    return { code, warnings: metadata.hewn?.warnings.map(({ message }) => message) }
  } catch (error) {
    return { error: error.message }
  }
}

const builtIns = () => [globalThis, Object, Array, Array.prototype, String.prototype].map(Reflect.ownKeys)

const before = builtIns()
load('@hewn/babel-preset-jsx')
const addedBuiltIns = builtIns().flatMap((keys, index) =>
  keys.filter((key) => !before[index].includes(key)).map(String),
)

const results = JSON.parse(readFileSync('jobs.json', 'utf8')).map(compile)
writeFileSync('results.json', JSON.stringify({ node: process.versions.node, addedBuiltIns, results }))
