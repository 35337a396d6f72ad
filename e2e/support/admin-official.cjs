// The Vue 3 admin app under Vue's own plugin, which is given what it cannot work out for itself.

/** In Vite, its `resolveType` follows no relative import, and in development it loses a default export's type arguments. */
const DECLARED = {
  MonthlyReport: 'props: { measure: { type: String, required: true } }',
  UserDialog: "props: { open: Boolean, user: Object }, emits: ['update:open', 'save']",
  UserTable: "props: { rows: { type: Array, required: true } }, emits: ['edit']",
}

/** A `?scoped` sheet is a plain one here, with `:deep()` unwrapped. */
const OFFICIAL_VITE_CONFIG = String.raw`
  import vue from '@vitejs/plugin-vue'
  import vueJsx from '@vitejs/plugin-vue-jsx'
  const declared = ${JSON.stringify(DECLARED)}
  const before = (name, id, handler) => ({ name, enforce: 'pre', transform: { filter: { id }, handler } })
  const declare = (code) => code.replace(/\{ name: '(\w+)'(?= \})/, (start, name) => start + ', ' + declared[name])
  const unwrap = (css) => css.replace(/:deep\((.*?)\)/g, '$1')
  export default {
    plugins: [
      before('declare', /\/(${Object.keys(DECLARED).join('|')})\.tsx$/, declare),
      before('unwrap', /[?&]scoped\b/, unwrap),
      vue(),
      vueJsx(),
    ],
  }`

module.exports = { OFFICIAL_VITE_CONFIG }
