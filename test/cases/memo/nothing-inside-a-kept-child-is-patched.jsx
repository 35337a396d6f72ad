import { Card } from 'fixtures'

export default {
  render() {
    return (
      <Card id={this.n}>
        <p v-once>
          <input value={this.n} v-mark={this.n} />
        </p>
      </Card>
    )
  },
}

export const spec = {
  name: 'nothing inside a kept child is patched',
  vue: 'any',
  template: `<Card :id="n"><p v-once><input :value="n" v-mark="n"></p></Card>`,
  data: { n: 1 },
  steps: [
    ['type', 'input', 'x'],
    ['set', 'n', 2],
    ['set', 'n', 3],
  ],
}
