import { ElRadioButton, ElRadioGroup } from 'element-plus'
import { defineComponent, ref, Suspense } from 'vue'
import Panel from '../../components/Panel'
import MonthlyReport, { type Measure } from './MonthlyReport'

export default defineComponent({
  name: 'Reports',
  setup() {
    const measure = ref<Measure>('visits')

    const actions = () => (
      <ElRadioGroup v-model={measure.value}>
        <ElRadioButton value="visits">Visits</ElRadioButton>
        <ElRadioButton value="signups">Sign-ups</ElRadioButton>
      </ElRadioGroup>
    )

    return () => (
      <Panel title="Reports" v-slots={{ actions }}>
        <Suspense>
          {{
            default: () => <MonthlyReport measure={measure.value} />,
            fallback: () => <p class="quiet">Loading the report…</p>,
          }}
        </Suspense>
      </Panel>
    )
  },
})
