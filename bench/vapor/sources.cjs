// One keyed table, as each tool's users would write it.

/** Both kinds are common: all of it reactive, and only what changes. */
const STATES = {
  deep: {
    list: 'ref([])',
    label: 'row.label',
    row: '({ id, label })',
    changed: '',
  },
  shallow: {
    list: 'shallowRef([])',
    label: 'row.label.value',
    row: '({ id, label: shallowRef(label) })',
    changed: 'triggerRef(rows)',
  },
}

const script = ({ list, label, row, changed }) => `
  const rows = ${list}
  const picked = shallowRef()
  let lastId = 0
  const makeRow = (id, label) => ${row}
  const make = (count) => Array.from({ length: count }, () => makeRow(++lastId, 'row ' + lastId))
  const select = (id) => (picked.value = id)
  function remove(id) {
    rows.value.splice(rows.value.findIndex((row) => row.id === id), 1)
    ${changed}
  }
  globalThis.actions = {
    create: (count) => (rows.value = make(count)),
    update() {
      for (let index = 0; index < rows.value.length; index += 10) {
        const row = rows.value[index]
        ${label} += '!'
      }
    },
    select: (_, turn) => select(rows.value[turn % 50].id),
    swap() {
      const all = rows.value
      ;[all[1], all[all.length - 2]] = [all[all.length - 2], all[1]]
      ${changed}
    },
    remove: () => remove(rows.value[4].id),
    append(count) {
      rows.value.push(...make(count))
      ${changed}
    },
    clear: () => (rows.value = []),
  }`

const cells = (id, label, select, remove) =>
  `<td class="id">${id}</td><td class="label"><a ${select}>${label}</a></td><td class="remove"><a ${remove}><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td>`

const jsxRow = ({ label }, more = '') =>
  `<tr ${more} key={row.id} class={row.id === picked.value ? 'picked' : ''}>${cells('{row.id}', `{${label}}`, 'onClick={() => select(row.id)}', 'onClick={() => remove(row.id)}')}</tr>`

const IMPORTS = "import { defineComponent, defineVaporComponent, ref, shallowRef, triggerRef } from 'vue'"

const component = (definer, state, result) =>
  `${IMPORTS}\nexport default ${definer}(() => {${script(state)}\n${result} })`

const table = (rows) => `<table><tbody>${rows}</tbody></table>`
const mapped = (state) => table(`{rows.value.map((row) => ${jsxRow(state)})}`)
const withMap = (definer) => (state) => component(definer, state, `return () => ${mapped(state)}`)

const template = (state) =>
  `<script setup vapor>${IMPORTS}${script(state)}</script><template>${table(
    `<tr v-for="row in rows" :key="row.id" :class="row.id === picked ? 'picked' : ''">${cells('{{ row.id }}', `{{ ${state.label} }}`, '@click="select(row.id)"', '@click="remove(row.id)"')}</tr>`,
  )}</template>`

const SOURCES = {
  'A Vapor template': { compiler: 'template', write: template },
  'The official plugin, on vnodes': { compiler: 'official', write: withMap('defineComponent'), hasVNodes: true },
  'Hewn with `optimize`, on vnodes': { compiler: 'hewn', write: withMap('defineComponent'), hasVNodes: true },
  'vue-jsx-vapor, with `map`': {
    compiler: 'rival',
    write: (state) => component('defineVaporComponent', state, `return ${mapped(state)}`),
  },
  'vue-jsx-vapor, with its `v-for`': {
    compiler: 'rival',
    write: (state) =>
      component('defineVaporComponent', state, `return ${table(jsxRow(state, 'v-for={row in rows.value}'))}`),
  },
  'Hewn, with `map`': { compiler: 'hewn', write: withMap('defineVaporComponent') },
  'Hewn, with rows from a helper': {
    compiler: 'hewn',
    write: (state) =>
      component(
        'defineVaporComponent',
        state,
        `const draw = (row) => ${jsxRow(state)}\nreturn () => ${table('{rows.value.map((row) => draw(row))}')}`,
      ),
  },
}

module.exports = { SOURCES, STATES }
