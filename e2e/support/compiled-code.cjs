const PEERS = '@babel/core@7 vue@2.7'

const SOURCE = `
  const part = () => <b {...{ class: 'a' }} class="b" />
  console.log(new Vue({ render: () => part() })._render().data.class.join())`

const FORMATS = {
  'out.mjs': `import Vue from 'vue'${SOURCE}`,
  'out.cjs': `const Vue = require('vue')${SOURCE}`,
}

/**
 * Compiles code that needs both runtime entries, and runs it with nothing but what the project lists. Gives the module
 * that its helpers come from.
 */
async function compiledCodeRuns(project, config, { node = 'node', files = Object.keys(FORMATS) } = {}) {
  for (const file of files) {
    const transform = `require('@babel/core').transformSync(${JSON.stringify(FORMATS[file])}, ${JSON.stringify(config)})`
    project.write('build.cjs', `require('fs').writeFileSync('${file}', ${transform}.code)`)
    expect(await project.run(`${node} build.cjs && ${node} ${file}`)).toMatch(/^a,b$/m)
  }
  return /"([^"]+\/runtime)"/.exec(project.read(files[0]))[1]
}

const asPreset = (name) => ({ presets: [`module:${name}`] })
const asPlugin = (name) => ({ plugins: [[`module:${name}`, { injectH: true }]] })

module.exports = { asPlugin, asPreset, compiledCodeRuns, PEERS }
