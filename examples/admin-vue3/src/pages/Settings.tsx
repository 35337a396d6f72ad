import { ElButton } from 'element-plus'
import { defineComponent, reactive } from 'vue'
import Panel from '../components/Panel.vue'
import { useSettings } from '../stores/settings'
import './Settings.css?scoped'

export default defineComponent({
  name: 'Settings',
  setup() {
    const settings = useSettings()
    const form = reactive({ ...settings.$state })

    return () => (
      <Panel title="Settings">
        <label>
          Title <input v-model={[form.title, ['trim']]} />
        </label>
        <label>
          Rows on a page <input type="number" min={1} v-model={[form.pageSize, ['number']]} />
        </label>
        <label>
          Table size{' '}
          <select v-model={form.tableSize}>
            <option value="default">Roomy</option>
            <option value="small">Compact</option>
          </select>
        </label>
        <label>
          <input type="checkbox" v-model={form.striped} /> Striped rows
        </label>
        <label>
          Notice <textarea v-model={form.notice} rows={2} />
        </label>
        <ElButton type="primary" disabled={!form.title || form.pageSize < 1} onClick={() => settings.$patch(form)}>
          Apply
        </ElButton>
      </Panel>
    )
  },
})
