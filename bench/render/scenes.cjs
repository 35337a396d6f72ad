// Each scene is one component, as JSX and as a template, with the change that an update makes. Those here have `data`
// and a `render` method, and each stresses one thing.
const apps = require('./apps.cjs')

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')

const rows = (count) => `Array.from({ length: ${count} }, (_, id) => ({ id, label: 'Row ' + id, score: id }))`

const STATIC_CELLS =
  '<td class="icon"><span class="dot"><i class="glyph"></i></span></td>' +
  '<td class="actions"><a class="edit" href="#edit">Edit</a><a class="remove" href="#remove">Remove</a></td>'

const table = (count) => ({
  rows: count,
  data: `{ rows: ${rows(count)} }`,
  update: `(vm, n) => { vm.rows[n % ${count}].label = 'Changed ' + n }`,
  jsx: `<table><tbody>{this.rows.map((row) => <tr key={row.id}><td class="id">{row.id}</td><td>{row.label}</td>${STATIC_CELLS}</tr>)}</tbody></table>`,
  template: `<table><tbody><tr v-for="row in rows" :key="row.id"><td class="id">{{ row.id }}</td><td>{{ row.label }}</td>${STATIC_CELLS}</tr></tbody></table>`,
})

const SECTIONS = times(
  50,
  (n) =>
    `<section class="part"><h2>Part ${n}</h2><p>Some <b>bold</b> text</p><ul>${times(4, (item) => `<li><a href="#${item}">Link ${item}</a></li>`)}</ul></section>`,
)

const slots = (attribute) =>
  `<div><h1>{this.title}</h1>${times(200, (n) => `<Item id={${n}} ${attribute}={{ default: ({ id }) => <b>Item {id}</b> }} />`)}</div>`

module.exports = {
  ...apps,
  'Table of 1,000 rows': table(1000),
  'Static page': {
    data: `{ title: '' }`,
    update: `(vm, n) => { vm.title = 'Title ' + n }`,
    jsx: `<main><h1>{this.title}</h1>${SECTIONS}</main>`,
    template: `<main><h1>{{ title }}</h1>${SECTIONS}</main>`,
  },
  '200 scoped slots': {
    data: `{ title: '' }`,
    update: `(vm, n) => { vm.title = 'Title ' + n }`,
    jsx: slots('scopedSlots'),
    jsx3: slots('v-slots'),
    template: `<div><h1>{{ title }}</h1>${times(200, (n) => `<Item :id="${n}" v-slot="{ id }"><b>Item {{ id }}</b></Item>`)}</div>`,
  },
  'Form of 100 fields': {
    data: `{ form: { ${times(100, (n) => `f${n}: '', `)} } }`,
    update: `(vm, n) => { vm.form['f' + (n % 100)] = 'Value ' + n }`,
    jsx: `<form>${times(100, (n) => `<p class="field"><label for="f${n}">Field ${n}</label><input id="f${n}" vModel={this.form.f${n}} /></p>`)}</form>`,
    template: `<form>${times(100, (n) => `<p class="field"><label for="f${n}">Field ${n}</label><input id="f${n}" v-model="form.f${n}"></p>`)}</form>`,
  },
  'Dynamic list of 1,000': {
    data: `{ rows: ${rows(1000)} }`,
    update: `(vm, n) => { vm.rows[n % 1000].score = -n }`,
    jsx: '<ul>{this.rows.map((row) => <li key={row.id} class={{ low: row.score < 0 }} title={row.label}>{row.label}: {row.score}</li>)}</ul>',
    template:
      '<ul><li v-for="row in rows" :key="row.id" :class="{ low: row.score < 0 }" :title="row.label">{{ row.label }}: {{ row.score }}</li></ul>',
  },
  'Table of 10,000 rows': table(10_000),
}
