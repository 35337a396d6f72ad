import { getVisits } from '../../api'
import Panel from '../../components/Panel'

const Loading = {
  render() {
    return <p class="quiet">Loading the report…</p>
  },
}

export default {
  name: 'Reports',
  components: {
    MonthlyReport: () => ({
      component: import(/* webpackChunkName: "monthly-report" */ './MonthlyReport'),
      loading: Loading,
      delay: 0,
    }),
  },
  data: () => ({ measure: 'visits', months: [] }),
  async created() {
    this.months = await getVisits()
  },
  render() {
    return (
      <Panel title="Reports">
        <el-radio-group slot="actions" vModel={this.measure}>
          <el-radio-button label="visits">Visits</el-radio-button>
          <el-radio-button label="signups">Sign-ups</el-radio-button>
        </el-radio-group>
        <monthly-report months={this.months} measure={this.measure} />
      </Panel>
    )
  },
}
