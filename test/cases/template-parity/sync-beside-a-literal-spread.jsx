import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe vModel:open={this.on} {...{ on: { 'update:open': log } }} />
  },
}

export const spec = {
  name: '.sync beside a literal spread',
  template: '<Probe :open.sync="on" @update:open="log" />',
  data: { on: false },
  steps: [['emit', 'update:open', true]],
}
