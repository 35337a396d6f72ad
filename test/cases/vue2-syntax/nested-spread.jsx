import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe class="a" {...this.data} on={{ saved: log }} />
  },
}

export const spec = {
  name: 'vue2Syntax: nested spread',
  vue: 3,
  options: { vue2Syntax: true },
  template: '<Probe class="a b" label="l" id="k" @saved="log" />',
  data: { data: { class: 'b', props: { label: 'l' }, attrs: { id: 'k' } } },
  steps: [['emit', 'saved', 1]],
}
