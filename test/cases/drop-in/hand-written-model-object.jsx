import { Probe } from 'fixtures'

export default {
  render() {
    return (
      <Probe
        model={{
          value: this.s,
          callback: (v) => {
            this.s = v
          },
        }}
      />
    )
  },
}

export const spec = {
  name: 'hand-written model object',
  template: '<Probe v-model="s" />',
  data: { s: 'a' },
  steps: [['emit', 'input', 'b']],
}
