// Scenes written as apps are: in `setup`, with refs, inline handlers, class objects and no hints. The JSX and the
// template share `setup`, and `update` runs inside it. Only the JSX has `helpers`. Memory is measured for those
// that are `weighed`.

const rowState = (count) => `
  const rows = ref(Array.from({ length: ${count} }, (_, id) => ({ id, label: 'Row ' + id, score: id, done: id % 3 === 0 })))
  const selected = ref(1)
  const select = (id) => { selected.value = id }`

const changeOneRow = (count) => `(n) => { rows.value[n % ${count}].label = 'Changed ' + n }`

const tableOf = (row) => ({
  jsx: `<table class="rows"><tbody>{rows.value.map((row) => ${row.jsx})}</tbody></table>`,
  template: `<table class="rows"><tbody>${row.template}</tbody></table>`,
})

const rowWith = (cell) => ({
  jsx: `
    <tr key={row.id} class={{ selected: row.id === selected.value }}>
      <td class="id">{row.id}</td>
      <td><a onClick={() => select(row.id)}>{row.label}</a></td>
      <td>{row.done ? <b class="done">Done</b> : <i class="open">Open</i>}</td>
      <td class="actions">${cell.jsx}</td>
    </tr>`,
  template: `
    <tr v-for="row in rows" :key="row.id" :class="{ selected: row.id === selected }">
      <td class="id">{{ row.id }}</td>
      <td><a @click="select(row.id)">{{ row.label }}</a></td>
      <td><b v-if="row.done" class="done">Done</b><i v-else class="open">Open</i></td>
      <td class="actions">${cell.template}</td>
    </tr>`,
})

const ICON = '<span class="icon"></span>'
const PLAIN_TABLE = tableOf(rowWith({ jsx: ICON, template: ICON }))

const table = (count) => ({ rows: count, setup: rowState(count), update: changeOneRow(count), ...PLAIN_TABLE })

const fieldTag = (model) => `
  <form class="profile" onSubmit={(event) => event.preventDefault()}>
    {fields.map((field) => (
      <Field key={field.name} name={field.name} ${model}={form[field.name]}>
        <span class={{ required: field.required }}>{field.label}</span>
      </Field>
    ))}
  </form>`

module.exports = {
  'App: 1,000 rows': { ...table(1000), weighed: true },
  'App: a component in each row': {
    ...table(1000),
    weighed: true,
    ...tableOf(
      rowWith({
        jsx: '<Action kind="small" active={row.done} onPick={() => select(row.id)}>Pick {row.id}</Action>',
        template: '<Action kind="small" :active="row.done" @pick="select(row.id)">Pick {{ row.id }}</Action>',
      }),
    ),
  },
  'App: rows from a helper': {
    ...table(1000),
    setup: `${rowState(1000)}
      const format = (score) => score + ' points'`,
    helpers: `
      function renderRow(row) {
        const isSelected = row.id === selected.value
        const points = format(row.score)
        return (
          <tr key={row.id} class={{ selected: isSelected }}>
            <td class="id">{row.id}</td>
            <td><a onClick={() => select(row.id)}>{row.label}</a></td>
            <td>{row.done ? <b class="done">Done</b> : <i class="open">Open</i>}</td>
            <td class="actions">{points}</td>
          </tr>
        )
      }`,
    ...tableOf({ ...rowWith({ template: '{{ format(row.score) }}' }), jsx: 'renderRow(row)' }),
  },
  'App: form of 100 components': {
    rows: 100,
    weighed: true,
    setup: `
      const fields = Array.from({ length: 100 }, (_, n) => ({ name: 'f' + n, label: 'Field ' + n, required: n % 2 === 0 }))
      const form = reactive(Object.fromEntries(fields.map(({ name }) => [name, ''])))`,
    update: `(n) => { form['f' + (n % 100)] = 'Value ' + n }`,
    jsx: fieldTag('vModel'),
    jsx3: fieldTag('v-model'),
    template: `
      <form class="profile" @submit.prevent>
        <Field v-for="field in fields" :key="field.name" :name="field.name" v-model="form[field.name]">
          <span :class="{ required: field.required }">{{ field.label }}</span>
        </Field>
      </form>`,
  },
  'App: rows in a slot': {
    ...table(1000),
    jsx: `<Panel title="Rows">${PLAIN_TABLE.jsx}</Panel>`,
    template: `<Panel title="Rows">${PLAIN_TABLE.template}</Panel>`,
  },
  'App: every row changing': {
    ...table(1000),
    update: `(n) => { for (const row of rows.value) row.label = row.id + ' changed ' + n }`,
  },
  'App: 10,000 rows': table(10_000),
}
