import { Probe } from 'fixtures'

export default {
  render() {
    return (
      <p id={this.n}>
        <keep-alive>
          <Probe v-once label={this.n} />
        </keep-alive>
      </p>
    )
  },
}

export const spec = {
  name: 'a kept child of keep-alive keeps its props',
  vue: 'any',
  template: `<p :id="n"><keep-alive><Probe :label="1" /></keep-alive></p>`,
  data: { n: 1 },
  steps: [['set', 'n', 2]],
}
