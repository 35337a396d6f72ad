import { ElRadioButton, ElRadioGroup } from 'element-plus'
import { defineComponent, ref, Suspense } from 'vue'
import Panel from '../../components/Panel.vue'
import MonthlyReport from './MonthlyReport'
import type { Measure } from './types'

export default defineComponent({
  name: 'Reports',
  setup() {
    const measure = ref<Measure>('visits')

    return () => (
      <Panel
        title="Reports"
        v-slots={{
          actions: ({ titleId }) => (
            <ElRadioGroup v-model={measure.value} aria-describedby={titleId}>
              <ElRadioButton value="visits">Visits</ElRadioButton>
              <ElRadioButton value="signups">Sign-ups</ElRadioButton>
            </ElRadioGroup>
          ),
        }}
      >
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
