import { Probe } from 'fixtures'

export default {
  render() {
    return <Probe hooks={this.l} />
  },
}

export const spec = {
  name: 'a prop that starts with hook',
  template: '<Probe :hooks="l" />',
  data: { l: ['a'] },
}
