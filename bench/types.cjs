// The time that tsc takes with Hewn's types, against Vue's own: for 1,000 elements on each major, and for Vuetify's TSX.
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs')
const path = require('node:path')
const { root } = require('../test/support/loader.cjs')
const { tsc, VUE3 } = require('../test/support/tsc.cjs')
const { writeVuetify } = require('../test/support/vuetify-project.cjs')
const { printTable, quantile, ratio, reorder } = require('./statistics.cjs')

const ELEMENTS = [
  (n) => `<div class="row" id="r${n}" onClick={(event) => pick(event.button)}>{${n}}</div>`,
  (n) => `<input type="text" value="${n}" disabled={false} onKeyup={(event) => pick(event.key)} />`,
  (n) => `<a href="#${n}" style={{ top: 0 }} key={${n}}>Link</a>`,
  (n) => `<circle r={${n}} fill="red" />`,
  (n) => `<Dial label="a" size={${n}} class="dial" />`,
]

const SOURCE = `import { defineComponent } from 'vue'
declare function pick(value: unknown): void
const Dial = defineComponent({ props: { label: { type: String, required: true }, size: Number } })
export const page = <main>${Array.from({ length: 1000 }, (_, n) => ELEMENTS[n % ELEMENTS.length](n)).join('\n')}</main>`

// Inside the project, so that its imports resolve.
const folder = mkdtempSync(path.join(root, 'node_modules/.hewn-types-'))
const [page, types] = ['page.tsx', 'types.ts'].map((name) => path.join(folder, name))
writeFileSync(page, SOURCE)
writeFileSync(types, "import '@hewn/vue-jsx/vue3-types'")
const vuetify = writeVuetify(path.join(folder, 'vuetify'))

const INPUTS = {
  '1,000 elements, Vue 2': { rounds: 7, Vue: [[page], { jsxImportSource: undefined }], Hewn: [[page], {}] },
  '1,000 elements, Vue 3': { rounds: 7, Vue: [[page], VUE3], Hewn: [[types, page], VUE3] },
  Vuetify: { rounds: 1, Vue: [vuetify.files, vuetify.options], Hewn: [[types, ...vuetify.files], vuetify.options] },
}

function measure(name, version) {
  const samples = { Vue: [], Hewn: [] }
  for (let round = 0; round < INPUTS[name].rounds; round++) {
    for (const side of reorder(Object.keys(samples), round)) {
      const [files, options] = INPUTS[name][side]
      const start = performance.now()
      const { status, stdout } = tsc(version, files, { ...options, skipLibCheck: true })
      // Outside its own repository, Vuetify has errors with either.
      if (status !== 0 && name !== 'Vuetify') throw new Error(stdout)
      samples[side].push(performance.now() - start)
    }
  }
  const [vue, hewn] = [quantile(samples.Vue), quantile(samples.Hewn)]
  return {
    Input: name,
    TypeScript: version,
    Vue: `${vue.toFixed(0)} ms`,
    Hewn: `${hewn.toFixed(0)} ms`,
    'Hewn / Vue': ratio(hewn / vue),
  }
}

try {
  printTable(
    'A run of tsc',
    Object.keys(INPUTS).flatMap((name) => [5, 6].map((version) => measure(name, version))),
  )
} finally {
  rmSync(folder, { recursive: true })
}
