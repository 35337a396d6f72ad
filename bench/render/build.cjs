// Builds a scene with one tool, as a production app would be: compiled ahead, minified, with its own Vue.
const { gzipSync } = require('node:zlib')
const { buildSync, transformSync } = require('esbuild')
const { transform } = require('../../test/support/compile.cjs')
const { root } = require('../../test/support/loader.cjs')

function templateRender(source, major) {
  if (major === 2) {
    const { code } = require('vue/compiler-sfc').compileTemplate({
      source,
      filename: 'scene.vue',
      isProduction: true,
      prettify: false,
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

function componentOf({ jsx, jsx3 = jsx, template }, tool, major) {
  if (tool === 'template') return `export default ${templateRender(template, major)}`
  const source = `import Item from 'item'\nexport default { render() { return ${major === 2 ? jsx : jsx3} } }`
  if (tool === 'Hewn') return transform(source, { options: { vue: major, optimize: true } }).code
  const rival =
    major === 2
      ? { preset: '@vue/babel-preset-jsx' }
      : { presets: [], plugins: [['@vue/babel-plugin-jsx', { optimize: true }]] }
  return transform(source, rival).code
}

/** `code` evaluates to `{ mount, update, tick }`. `size` is that of the component alone, gzipped. */
function build(scene, tool, major) {
  const component = componentOf(scene, tool, major).replace(/^import Item .*$/m, '')
  const mount =
    major === 2
      ? 'const vm = new Vue(options).$mount(host.appendChild(document.createElement("div"))); return { vm, stop: () => vm.$destroy() }'
      : 'const app = Vue.createApp(options); return { vm: app.mount(host), stop: () => app.unmount() }'
  const contents = `import ${major === 2 ? '' : '* as '}Vue from 'vue'
    const Item = { props: ['id'], ...${templateRender('<p><slot :id="id" /></p>', major)} }
    ${component.replace('export default', 'const component =')}
    export function mount(host) { const options = { ...component, components: { Item }, data: () => (${scene.data}) }; ${mount} }
    export const update = ${scene.update}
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
