// One `vite build` of a folder of TSX, in a process of its own. It prints what that took, as JSON.
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'vite'

const [folder, name] = process.argv.slice(2)

const PLUGINS = {
  hewn: async () => (await import('@hewn/vite-plugin-vue-jsx')).default({ vue: 3 }),
  optimize: async () => (await import('@hewn/vite-plugin-vue-jsx')).default({ vue: 3, optimize: true }),
  official: async () => (await import('@vitejs/plugin-vue-jsx')).default(),
  async rust() {
    const { transform } = createRequire(join(folder, 'package.json'))('@vue-jsx-vapor/compiler-rs')
    const handler = (code, filename) => transform(code, { filename, interop: true, sourceMap: true })
    return { name: 'rust', enforce: 'pre', transform: { filter: { id: /\.tsx$/ }, handler } }
  },
  // Vite compiles the JSX by itself, for React.
  none: async () => [],
}

const beforeLoad = performance.now()
const plugin = await PLUGINS[name]()
const load = performance.now() - beforeLoad

const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.tsx'))
const entry = Object.fromEntries(files.map((file) => [file.replace('.tsx', ''), join(folder, file)]))
const { output } = (
  await build({
    configFile: false,
    root: folder,
    logLevel: 'error',
    plugins: [plugin],
    build: {
      sourcemap: true,
      lib: { entry, formats: ['es'] },
      rolldownOptions: { external: (id) => !id.startsWith(folder) },
    },
  })
)[0]

const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage()
const wall = performance.now()
const maps = output.filter(({ fileName }) => fileName.endsWith('.map')).length
if (maps < files.length * 0.9) throw new Error(`${name} made only ${maps} source maps for ${files.length} files`)
console.log(JSON.stringify({ wall, cpu: (userCPUTime + systemCPUTime) / 1000, memory: maxRSS / 1024, load }))
