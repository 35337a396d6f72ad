import { defineComponent } from 'vue'
import { getVisits } from '../../api'
import type { ReportProps } from './types'

export default defineComponent(
  async (props: ReportProps) => {
    const months = await getVisits()

    return () => {
      const values = months.map((month) => month[props.measure])
      const most = Math.max(...values)
      return (
        <figure>
          <svg width={400} height={90} viewBox="0 0 400 90">
            {months.map(({ month }, index) => (
              <g key={month} transform={`translate(0 ${index * 30})`}>
                <text y={16}>{month}</text>
                <rect x={90} width={(values[index] / most) * 300} height={20} fill="#409eff" />
              </g>
            ))}
          </svg>
          <figcaption>Total: {values.reduce((sum, value) => sum + value, 0)}</figcaption>
        </figure>
      )
    }
  },
  { name: 'MonthlyReport' },
)
