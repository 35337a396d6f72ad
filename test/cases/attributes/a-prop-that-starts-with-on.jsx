import { Probe } from 'fixtures'

export default {
  render() {
    return <Probe online={this.up} once="yes" />
  },
}

export const spec = {
  name: 'a prop that starts with on',
  template: '<Probe :online="up" once="yes" />',
  data: { up: true },
  steps: [['set', 'up', false]],
}
