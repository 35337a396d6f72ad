// Runs the behaviour cases with the Babel and the preset of the project in the working directory.
const { createRequire } = require('node:module')
const path = require('node:path')
const { casesFor, check, settingsOf } = require('../../test/support/check.cjs')
const { createCompiler } = require('../../test/support/compile.cjs')
const { createStage } = require('../../test/support/stage.cjs')

const load = createRequire(path.resolve('package.json'))
const babel = load('@babel/core')
const { compile } = createCompiler(babel, load.resolve)

async function main() {
  const result = { babel: babel.version, node: process.versions.node, passed: 0, failed: [] }
  for (const stage of ['vue', 'vue3'].map((vue) => createStage(vue))) {
    for (const optimize of [false, true]) {
      for (const one of casesFor(stage)) {
        await check(stage, one, (source) => compile(source, settingsOf(one, stage, { optimize }))).then(
          () => result.passed++,
          (error) => result.failed.push(`${one.name}: ${error.message.slice(0, 300)}`),
        )
      }
    }
  }
  console.log(JSON.stringify(result))
  process.exit()
}

main()
