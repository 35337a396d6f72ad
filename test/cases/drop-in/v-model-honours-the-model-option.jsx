import { Toggle } from 'fixtures'

export default {
  render() {
    return <Toggle vModel={this.on} />
  },
}

export const spec = {
  name: 'vModel honours the model option',
  template: '<Toggle v-model="on" />',
  data: { on: false },
  steps: [['emit', 'flip', true]],
}
