import Panel from '../components/Panel'

export default {
  name: 'Settings',
  data() {
    return { form: { ...this.$store.state.settings } }
  },
  render() {
    const { form } = this
    return (
      <Panel title="Settings">
        <label>
          Title <input vModel_trim={form.title} />
        </label>
        <label>
          Rows on a page <input type="number" min={1} vModel_number={form.pageSize} />
        </label>
        <label>
          Table size{' '}
          <select vModel={form.tableSize}>
            <option value="medium">Roomy</option>
            <option value="mini">Compact</option>
          </select>
        </label>
        <label>
          <input type="checkbox" vModel={form.striped} /> Striped rows
        </label>
        <label>
          Notice <textarea vModel={form.notice} rows={2} />
        </label>
        <el-button
          type="primary"
          disabled={!form.title || form.pageSize < 1}
          onClick={() => this.$store.commit('settings/apply', form)}
        >
          Apply
        </el-button>
      </Panel>
    )
  },
}
