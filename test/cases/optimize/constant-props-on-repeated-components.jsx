import { Probe } from 'fixtures'

export default {
  render() {
    return (
      <div>
        {this.l.map((n) => (
          <Probe key={n} label="a" id="k" />
        ))}
      </div>
    )
  },
}

export const spec = {
  name: 'constant props on repeated components',
  vue: 'any',
  options: { optimize: true },
  template: '<div><Probe v-for="n in l" :key="n" label="a" id="k" /></div>',
  data: { l: [1, 2] },
  steps: [['set', 'l', [1, 2, 3]]],
}
