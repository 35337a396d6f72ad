// Builds a scene with one tool, as a production app would be: compiled ahead, minified, with its own Vue.
const { gzipSync } = require('node:zlib')
const { buildSync, transformSync } = require('esbuild')
const { transform } = require('../../test/support/compile.cjs')
const { root } = require('../../test/support/loader.cjs')
const childrenFor = require('./children.cjs')

function templateRender(source, major, bindings) {
  if (major === 2) {
    const { code } = require('vue/compiler-sfc').compileTemplate({
      source,
      filename: 'scene.vue',
      isProduction: true,
      prettify: false,
      bindings,
      compilerOptions: { whitespace: 'condense' },
    })
    return `(() => { ${code}\nreturn { render, staticRenderFns } })()`
  }
  const { code } = require('vue3/compiler-sfc').compileTemplate({
    source,
    filename: 'scene.vue',
    id: 'scene',
    isProd: true,
    compilerOptions: { mode: 'function' },
  })
  return `{ render: (() => { ${code} })() }`
}

/** A `<script setup>` component, as each major's bundler plugin builds it for production. */
function singleFileComponent(script, template, major) {
  const source = `<script setup>${script}</script><template>${template}</template>`
  if (major === 3) {
    const { parse, compileScript } = require('vue3/compiler-sfc')
    return compileScript(parse(source).descriptor, { id: 'scene', isProd: true, inlineTemplate: true }).content
  }
  const { parse, compileScript } = require('vue/compiler-sfc')
  const { content, bindings } = compileScript(parse({ source }), { id: 'scene', isProd: true })
  return `${content.replace('export default', 'const script =')}
    export default { ...script, ...${templateRender(template, major, bindings)} }`
}

function compileJsx(source, tool, major) {
  if (tool === 'Hewn' || tool === 'Hewn off')
    return transform(source, { options: { vue: major, optimize: tool === 'Hewn' } }).code
  const rival =
    major === 2
      ? { preset: '@vue/babel-preset-jsx', options: { compositionAPI: source.includes('setup:') && 'native' } }
      : { presets: [], plugins: [['@vue/babel-plugin-jsx', { optimize: true }]] }
  return transform(source, rival).code
}

function componentOf({ setup, helpers = '', update, jsx, jsx3 = jsx, template }, tool, major, children) {
  const tree = major === 2 ? jsx : jsx3
  const imports = `import { ${children.join(', ')} } from 'children'\n`
  if (!setup) {
    if (tool === 'template') return `export default ${templateRender(template, major)}`
    return compileJsx(`${imports}export default { render() { return ${tree} } }`, tool, major)
  }
  const head = `${imports}import { reactive, ref } from 'vue'\n`
  const body = `${setup}\nsetUpdate(${update})\n`
  if (tool === 'template') return singleFileComponent(head + body, template, major)
  // The incumbent cannot compile `vModel` in a `setup` that is written as a method.
  return compileJsx(
    `${head}export default { setup: function () { ${body}${helpers}\nreturn () => (${tree}) } }`,
    tool,
    major,
  )
}

/**
 * `code` evaluates to `{ mount, tick }`, and `mount` gives `{ vm, update, stop }`. `size` is that of the component
 * alone, gzipped.
 */
function build(scene, tool, major) {
  const children = Object.entries(childrenFor(major)).filter(([name]) => scene.template.includes(`<${name} `))
  const names = children.map(([name]) => name)
  const component = componentOf(scene, tool, major, names).replace(/import (\{[^}]*\} from )?['"]children['"];?/, '')
  const define = ([name, { template, ...options }]) =>
    `const ${name} = { ...${JSON.stringify(options)}, ...${templateRender(template, major)} };`
  const start =
    major === 2
      ? 'const vm = new Vue(options).$mount(host.appendChild(document.createElement("div"))), stop = () => vm.$destroy()'
      : 'const app = Vue.createApp(options), vm = app.mount(host), stop = () => app.unmount()'
  const contents = `import ${major === 2 ? '' : '* as '}Vue from 'vue'
    ${children.map(define).join('\n')}
    let latestUpdate
    const setUpdate = (update) => { latestUpdate = update }
    ${component.replace('export default', 'const component =')}
    export function mount(host) {
      const options = { ...component, ${scene.setup ? '' : `components: { ${names} }, data: () => (${scene.data})`} }
      ${start}
      const update = ${scene.setup ? 'latestUpdate' : `(n) => (${scene.update})(vm, n)`}
      latestUpdate = undefined
      return { vm, update, stop }
    }
    export const tick = () => Vue.nextTick()`
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    write: false,
    globalName: 'scene',
    tsconfigRaw: '{}',
    alias: major === 3 ? { vue: 'vue3' } : {},
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  })
  return {
    code: `${outputFiles[0].text};return scene`,
    size: gzipSync(transformSync(component, { minify: true }).code).length,
  }
}

module.exports = { build }
