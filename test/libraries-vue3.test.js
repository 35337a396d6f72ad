const { readFileSync } = require('node:fs')
const path = require('node:path')
const { toCommonJs, transform } = require('./support/compile.cjs')
const { textHost } = require('./support/hosts.cjs')
const { inModules, vuetifySources } = require('./support/libraries.cjs')
const { outputFaults } = require('./support/output-faults.cjs')
const { createStage } = require('./support/stage.cjs')

const lib = inModules('vuetify/lib')
const sources = vuetifySources()
const published = new Map()

const fromTsx = (file, { optimize, host = { transform } }) =>
  host.transform(sources.get(file), { ts: true, options: { vue: 3, optimize } }).code

test('every TSX file of Vuetify compiles to plain JavaScript, with every element', () => {
  expect(sources.size).toBeGreaterThanOrEqual(187)
  const faults = [...sources].flatMap(([file, source]) =>
    outputFaults(source, fromTsx(file, { optimize: true }), { ts: true }).map((fault) => `${file}: ${fault}`),
  )
  expect(faults).toEqual([])
})

/** Vuetify as published, or with each TSX file built by Hewn. */
function vuetify(build) {
  return createStage('vue3', {
    alias(request) {
      if (/\.(css|sass|scss)$/.test(request)) return {}
      return request.startsWith('@/') ? path.join(lib, request.slice(2)) : undefined
    },
    transform(file) {
      if (!file.startsWith(lib)) return undefined
      if (build && sources.has(file)) return toCommonJs(fromTsx(file, build))
      if (!published.has(file)) published.set(file, toCommonJs(readFileSync(file, 'utf8')))
      return published.get(file)
    },
  })
}

const SCENES = [
  [
    'VBtn VBtnToggle',
    '<v-btn-toggle v-model="one"><v-btn prepend-icon="$next">a</v-btn><v-btn>b</v-btn></v-btn-toggle>',
    ['click', 'button'],
  ],
  ['VCheckbox', '<v-checkbox v-model="on" label="a" />', ['check', 'input'], ['fire', 'input', 'input']],
  ['VSwitch', '<v-switch v-model="on" label="a" />', ['check', 'input'], ['fire', 'input', 'input']],
  ['VTextField', '<v-text-field v-model="text" label="a" counter clearable />', ['type', 'input', 'abc']],
  ['VTextarea', '<v-textarea v-model="text" label="a" counter />', ['type', 'textarea', 'abc']],
  ['VAlert', '<v-alert closable type="info" title="a">b</v-alert>', ['click', 'button']],
  [
    'VChip VChipGroup',
    '<v-chip-group v-model="one"><v-chip filter>a</v-chip><v-chip>b</v-chip></v-chip-group>',
    ['click', '.v-chip'],
  ],
  ['VPagination', '<v-pagination :length="9" :total-visible="5" />', ['click', '.v-pagination__next button']],
  ['VRating', '<v-rating v-model="one" />', ['click', '.v-rating__wrapper:last-child button']],
  ['VTabs', '<v-tabs v-model="one"><v-tab>a</v-tab><v-tab>b</v-tab></v-tabs>', ['click', '.v-tab:last-child']],
  [
    'VExpansionPanel',
    '<v-expansion-panels><v-expansion-panel title="a" text="b" /></v-expansion-panels>',
    ['click', 'button'],
  ],
  [
    'VList',
    '<v-list selectable :items="[{ title: 1, value: 1 }, { title: 2, value: 2 }]" />',
    ['click', '.v-list-item'],
  ],
  [
    'VDataTable',
    '<v-data-table show-select hide-default-footer :items="[{ id: 2 }, { id: 1 }]" />',
    ['click', 'th:last-child'],
  ],
]

describe('built with Hewn', () => {
  const stages = [undefined, { optimize: false }, { optimize: true }, { optimize: true, host: textHost }].map(vuetify)

  async function play(stage, folders, template, steps) {
    const components = Object.assign(
      {},
      ...folders.split(' ').map((name) => stage.load(path.join(lib, 'components', name))),
    )
    const plugins = [stage.load(path.join(lib, 'framework.js')).createVuetify({ components })]
    const data = () => ({ one: undefined, on: false, text: '' })
    const { frames, warnings } = await stage.play(
      () => ({ plugins, data, template }),
      [['settle'], ...steps, ['settle']],
    )
    return { warnings, pages: [frames[1], frames.at(-1)].map(({ html }) => html) }
  }

  test.each(SCENES.map(([folders, template, ...steps]) => ({ folders, template, steps })))(
    '$folders matches the published build',
    async ({ folders, template, steps }) => {
      const wanted = await play(stages[0], folders, template, steps)
      expect(wanted.pages[1]).not.toBe(wanted.pages[0])
      for (const stage of stages.slice(1)) expect(await play(stage, folders, template, steps)).toEqual(wanted)
    },
  )
})
