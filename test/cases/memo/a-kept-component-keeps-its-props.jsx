import { Card, Probe } from 'fixtures'

export default {
  render() {
    return (
      <div id={this.n}>
        <Probe v-once label={this.n} />
        <Card>
          <Probe v-once label={this.n} />
        </Card>
      </div>
    )
  },
}

export const spec = {
  name: 'a kept component keeps its props',
  vue: 'any',
  template: `<div :id="n"><Probe :label="1" /><Card><Probe :label="1" /></Card></div>`,
  data: { n: 1 },
  steps: [['set', 'n', 2]],
}
