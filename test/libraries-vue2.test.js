const { compile, transform } = require('./support/compile.cjs')
const { textHost } = require('./support/hosts.cjs')
const { fromSource, scriptsOf, VUE2_LIBRARIES } = require('./support/libraries.cjs')
const { outputFaults, surveySource } = require('./support/output-faults.cjs')
const { createStage } = require('./support/stage.cjs')

test.each(Object.keys(VUE2_LIBRARIES))('every file of %s compiles to plain JavaScript, with every element', (name) => {
  const scripts = scriptsOf(VUE2_LIBRARIES[name])
  expect(scripts.length).toBeGreaterThan(30)
  const faults = scripts.flatMap(({ file, code: source }) => {
    const { code } = transform(source, { options: { optimize: true } })
    return outputFaults(source, code).map((fault) => `${file}: ${fault}`)
  })
  expect(faults).toEqual([])
})

test('a library whose JSX is all in components is not made to import Vue', () => {
  const compiled = [VUE2_LIBRARIES['vue-treeselect'], VUE2_LIBRARIES['vue-easytable']]
    .flatMap(scriptsOf)
    .filter(({ code }) => surveySource(code).tags.length > 0)
    .map(({ code }) => transform(code).code)
  expect(compiled.length).toBeGreaterThan(9)
  expect(compiled.filter((code) => code.includes('runtime/instance'))).toEqual([])
})

const element = (...names) => Object.fromEntries(names.map((name) => [`el-${name}`, `element-ui/packages/${name}`]))
const rows = () => [
  { id: 1, name: 'b', n: 2 },
  { id: 2, name: 'a', n: 1 },
]
const tree = () => [
  { id: 1, label: 'one', children: [{ id: 3, label: 'three' }] },
  { id: 2, label: 'two' },
]

const SCENES = [
  {
    name: 'element-ui table',
    components: element('table', 'table-column'),
    template: `<el-table :data="rows" show-summary><el-table-column type="selection" /><el-table-column type="expand"><template #default="{ row }">{{ row.n }}</template></el-table-column><el-table-column prop="name" label="Name" sortable /><el-table-column prop="n" /></el-table>`,
    steps: [
      ['click', '.sort-caret.ascending'],
      ['click', '.el-table__expand-icon'],
      ['check', 'tbody input'],
    ],
  },
  {
    name: 'element-ui pagination',
    components: element('pagination'),
    template: `<el-pagination :total="200" layout="total, sizes, prev, pager, next, jumper, ->, slot"><b>x</b></el-pagination>`,
    steps: [
      ['click', '.btn-next'],
      ['type', '.el-pagination__editor input', '7'],
      ['fire', '.el-pagination__editor input', 'change'],
    ],
  },
  {
    name: 'element-ui tabs',
    components: element('tabs', 'tab-pane'),
    template: `<el-tabs value="a" editable><el-tab-pane label="A" name="a">1</el-tab-pane><el-tab-pane name="b"><b slot="label">B</b>2</el-tab-pane></el-tabs>`,
    steps: [['click', '#tab-b']],
  },
  {
    name: 'element-ui tree',
    components: element('tree'),
    template: `<el-tree :data="tree" show-checkbox />`,
    steps: [
      ['click', '.el-tree-node__content'],
      ['check', 'input'],
    ],
  },
  {
    name: 'element-ui transfer',
    components: element('transfer'),
    template: `<el-transfer v-model="picked" :data="tree" :props="{ key: 'id', label: 'label' }" />`,
    steps: [
      ['check', '.el-transfer-panel__item input'],
      ['click', '.el-transfer__button:last-child'],
    ],
  },
  {
    name: 'element-ui select',
    components: element('select', 'option'),
    template: `<el-select v-model="one" :popper-append-to-body="false"><el-option v-for="row in rows" :key="row.id" :value="row.id" :label="row.name" /></el-select>`,
    steps: [['click', '.el-select-dropdown__item']],
  },
  {
    name: 'vue-easytable table',
    components: { 've-table': 'vue-easytable/packages/ve-table' },
    template: `<ve-table :table-data="rows" row-key-field-name="id" :checkbox-option="{}" :sort-option="{ sortChange() {} }" :columns="[{ field: '', key: 'c', type: 'checkbox' }, { field: 'name', key: 'a', title: 'Name', sortBy: '' }]" />`,
    steps: [
      ['click', '.ve-table-sort'],
      ['check', 'tbody input'],
      ['click', 'tbody tr:last-child'],
    ],
  },
  {
    name: 'vue-easytable pagination and select',
    components: { 've-pagination': 'vue-easytable/packages/ve-pagination' },
    template: `<ve-pagination :total="200" />`,
    steps: [
      ['click', '.ve-pagination-next'],
      ['click', '.ve-dropdown-items-li:last-child'],
    ],
  },
  {
    name: 'vue-treeselect',
    components: { treeselect: '@riophae/vue-treeselect/src/components/Treeselect.vue' },
    template: `<treeselect v-model="picked" :options="tree" multiple always-open name="n" />`,
    steps: [
      ['mouse', '.vue-treeselect__option-arrow-container', 'mousedown'],
      ['mouse', '.vue-treeselect__label-container', 'mousedown'],
    ],
  },
]

const BUILDS = {
  text: fromSource((source) => textHost.compile(source, { options: { optimize: true } })),
  incumbent: fromSource((code) => compile(code, { preset: '@vue/babel-preset-jsx' })),
  plain: fromSource((code) => compile(code)),
  optimized: fromSource((code) => compile(code, { options: { optimize: true } })),
}

describe.each(['vue', 'vue26'])('built from source, on %s', (vue) => {
  const stages = {}
  beforeAll(() => {
    for (const [name, options] of Object.entries(BUILDS)) {
      const stage = (stages[name] = createStage(vue, options))
      stage.Vue.prototype.$ELEMENT = {}
    }
  })

  async function play(stage, { components, template, steps }) {
    const loaded = Object.fromEntries(
      Object.entries(components).map(([name, request]) => [name, stage.load(request).default]),
    )
    const data = () => ({ rows: rows(), tree: tree(), picked: [], one: null })
    const settle = ['settle']
    const { frames, warnings } = await stage.play(
      () => ({ components: loaded, data, template }),
      [settle, ...steps.flatMap((step) => [step, settle])],
    )
    // Ids are random.
    const pages = frames.filter((_, index) => index % 2).map(({ html }) => html.replace(/(?<=[a-z])[-_]\d{3,}/g, ''))
    return { pages, warnings }
  }

  test.each(SCENES)('$name gives the same DOM as with the incumbent', async (scene) => {
    const wanted = await play(stages.incumbent, scene)
    expect(wanted.pages.at(-1)).not.toBe(wanted.pages[0])
    expect(await play(stages.plain, scene)).toEqual(wanted)
    expect(await play(stages.optimized, scene)).toEqual(wanted)
    expect(await play(stages.text, scene)).toEqual(wanted)
  })
})
