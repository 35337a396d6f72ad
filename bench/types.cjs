// The time that tsc takes for 1,000 elements with Hewn's types, against Vue's own.
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs')
const path = require('node:path')
const { root } = require('../test/support/loader.cjs')
const { tsc } = require('../test/support/tsc.cjs')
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
const file = path.join(folder, 'page.tsx')
writeFileSync(file, SOURCE)

const TYPES = { Vue: { jsxImportSource: undefined, skipLibCheck: true }, Hewn: { skipLibCheck: true } }
const rows = [5, 6].map((version) => {
  const samples = { Vue: [], Hewn: [] }
  for (let round = 0; round < 3; round++) {
    for (const name of reorder(Object.keys(TYPES), round)) {
      const start = performance.now()
      const { status, stdout } = tsc(version, [file], TYPES[name])
      if (status !== 0) throw new Error(stdout)
      samples[name].push(performance.now() - start)
    }
  }
  const [vue, hewn] = [quantile(samples.Vue), quantile(samples.Hewn)]
  return {
    TypeScript: version,
    Vue: `${vue.toFixed(0)} ms`,
    Hewn: `${hewn.toFixed(0)} ms`,
    'Hewn / Vue': ratio(hewn / vue),
  }
})
rmSync(folder, { recursive: true })
printTable('A run of tsc on 1,000 elements', rows)
