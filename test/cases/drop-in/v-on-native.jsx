import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe vOn:click_native={log} />
  },
}

export const spec = {
  name: 'vOn native',
  template: '<Probe @click.native="log" />',
  steps: [['click', 'section']],
}
