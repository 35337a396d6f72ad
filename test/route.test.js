// Three real projects on each step of docs/moving-to-vue3.md. The edits by hand are the patches in fixtures/route.
const { readFileSync } = require('node:fs')
const path = require('node:path')
const { root } = require('./support/loader.cjs')
const { BUILDS, FIXTURES, followRoute, inModules, sourcesIn, stageOf } = require('./support/route.cjs')

const ADMIN = path.join(root, 'examples/admin-vue2')
const hostOf = (name) => sourcesIn(path.join(FIXTURES, name, 'host'), 'host')
const option = (id) => `.many [data-id="${id}"]`
const press = (selector) => ['mouse', selector, 'mousedown']

const hosted =
  (stage) =>
  ({ log }) => ({
    components: { App: stage.loadOwn('host/App').default },
    methods: { log },
    template: '<App :log="log" />',
  })

/** The app mounts itself, in the place of an element that the stage has. */
const started = (stage) => () => ({
  template: '<div><div id="app" /></div>',
  mounted() {
    stage.window.location.hash = ''
    globalThis.fetch = async (url) => ({
      ok: true,
      json: async () => JSON.parse(readFileSync(`${ADMIN}/public${url}`, 'utf8')),
    })
    for (const name of ['location', 'history']) globalThis[name] = stage.window[name]
    stage.loadOwn('src/main')
  },
  methods: {
    go: (to) => void (stage.window.location.hash = to),
  },
})

const PROJECTS = {
  'vue-treeselect': {
    files: { ...sourcesIn(inModules('@riophae/vue-treeselect/src'), 'src'), ...hostOf('vue-treeselect') },
    makeRoot: hosted,
    edits: 3,
    steps: [
      press('.many .vue-treeselect__control-arrow-container'),
      press(`${option('fruit')} .vue-treeselect__option-arrow-container`),
      press(`${option('Pear')} .vue-treeselect__label-container`),
      press(`${option('rice')} .vue-treeselect__label-container`),
      press(`${option('Plum')} .vue-treeselect__label-container`),
      press('.many .vue-treeselect__multi-value-item'),
      press('.many .vue-treeselect__x-container'),
      ['type', '.many .vue-treeselect__input', 'pe'],
      ['type', '.many .vue-treeselect__input', 'zzz'],
      ['click', 'main > button'],
      press('.one .vue-treeselect__control-arrow-container'),
      press('.one [data-id="rice"] .vue-treeselect__label-container'),
    ],
  },
  'vue-easytable': {
    files: {
      'package.json': '{ "name": "vue-easytable" }',
      ...sourcesIn(inModules('vue-easytable/packages'), 'packages'),
      ...hostOf('vue-easytable'),
    },
    ownName: 'vue-easytable',
    makeRoot: hosted,
    edits: 58,
    steps: [
      ['click', '.ve-table-sortable-column'],
      ['click', '.ve-table-sortable-column'],
      ['check', 'tbody input'],
      ['check', 'thead input'],
      ['click', '.ve-table-row-expand-icon'],
      ['click', 'tbody tr:last-child'],
      ['mouse', 'tbody tr:last-child', 'dblclick'],
      ['click', '.ve-pagination-next'],
      ['click', '.ve-pagination-jump-next'],
      ['click', '.ve-dropdown-items-li:last-child'],
      ['check', '#alone input'],
      ['check', '.ve-checkbox-group input'],
    ],
  },
  admin: {
    files: sourcesIn(path.join(ADMIN, 'src'), 'src'),
    packages: (stage) => ({
      'element-ui': require('./fixtures/route/admin/kit.cjs')(stage),
      'element-ui/lib/locale/lang/en': {},
      ...(stage.major === 3 && { 'vue-router': stage.load('vue-router4'), vuex: stage.load('vuex4') }),
    }),
    makeRoot: started,
    edits: 11,
    steps: [
      ['type', 'form input', ' Water the plants '],
      ['fire', 'form', 'submit'],
      ['check', 'li input'],
      ['call', 'go', '/users'],
      ['click', '[role=switch]'],
      ['click', '.panel header button'],
      ['type', 'dialog input', ' Ash '],
      ['click', 'dialog [data-type=primary]'],
      ['type', '.panel input', 'zzz'],
      ['call', 'go', '/reports'],
      ['click', '[role=radiogroup]'],
      ['call', 'go', '/'],
    ],
  },
}

/** Vue 3 also writes a control's state as attributes, and keeps the app's container. The ids are random, and the router's marks are its own. */
const shown = (html) =>
  html
    .replace(/(?<=type="(checkbox|radio)") .value="on"/g, '')
    .replace(/<div [^>]*id="app">(.*)<\/div>/s, '$1')
    .replace(/ (value|checked|selected|data-v-app|aria-current|exact)="[^"]*"/g, '')
    .replace(/(?<=[a-z])[-_]\d{3,}|(?<=id="ve-[a-z-]+)[^"]*/g, '')
    .replace(/ class="router-link[^"]*"/g, '')
    .replace(/class="([^"]*)"/g, (_, names) => `class="${names.split(/\s+/).filter(Boolean).sort().join(' ')}"`)
    .replace(/style="([^"]*)"/g, (_, rules) => `style="${rules.split(/; ?/).sort().join(';')}"`)
    .replaceAll('><', '>\n<')

describe.each(Object.entries(PROJECTS))('%s', (name, project) => {
  let route, wanted

  async function play(build) {
    const stage = stageOf(route[build[2]]?.files ?? project.files, build, project)
    const settled = [
      ['settle'],
      ...project.steps.flatMap((step) => [step, ['wait', step[0] === 'type' ? 250 : 0], ['settle']]),
    ]
    const { frames, warnings } = await stage.play(project.makeRoot(stage), settled)
    const pages = frames.filter((_, index) => index % 3 === 1).map(({ html, log }) => ({ html: shown(html), log }))
    // Those are what the compatibility build is for.
    return { pages, warnings: warnings.filter((warning) => !/deprecation|compat/.test(warning)) }
  }

  beforeAll(async () => {
    route = followRoute(name, project.files)
    wanted = await play(BUILDS['Vue 2'])
  })

  test('on Vue 2, each of a dozen interactions does something', () => {
    const { pages, warnings } = wanted
    expect(warnings).toEqual([])
    expect(pages).toHaveLength(13)
    for (let index = 1; index < pages.length; index++)
      expect([index, pages[index]]).not.toEqual([index, pages[index - 1]])
  })

  test.each(Object.keys(BUILDS).slice(1))('on %s, it does the same', async (build) => {
    const { pages, warnings } = await play(BUILDS[build])
    expect(warnings).toEqual([])
    for (const [index, page] of pages.entries()) expect([index, page]).toEqual([index, wanted.pages[index]])
  })

  test('each edit is in a file that had a report', () => {
    const steps = [route.compat, route.migrated]
    for (const { edits, reports } of steps)
      expect(edits.filter((file) => !reports.some((one) => one.file === file))).toEqual([])
    expect(steps.flatMap(({ edits }) => edits)).toHaveLength(project.edits)
  })

  test('few reports are left, and a second run changes nothing', () => {
    expect(route.migrated.reports.length / Object.keys(project.files).length).toBeLessThanOrEqual(0.7)
    expect(route.migrated.secondDiff).toBe('')
  })
})
