import { Probe } from 'fixtures'

export default {
  render() {
    return <Probe propsLabel="a" value={this.n} id="k" />
  },
}

export const spec = {
  name: 'props by prefix and by name',
  template: '<Probe label="a" :value="n" id="k" />',
  data: { n: 1 },
  steps: [['set', 'n', 2]],
}
