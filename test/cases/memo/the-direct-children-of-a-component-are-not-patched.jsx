import { Card, Shell } from 'fixtures'
export default {
  render() {
    return (
      <Card>
        {this.n}
        <input v-memo={[this.m]} value="init" />
        <b v-memo={[this.m]} v-mark={1} />
        <Shell v-memo={[this.m]}>
          <input value="init" />
        </Shell>
      </Card>
    )
  },
}

export const spec = {
  name: 'the direct children of a component are not patched',
  vue: 3,
  template: `<Card>{{ n }}<input v-memo="[m]" :value="'init'"><b v-memo="[m]" v-mark="1" /><Shell v-memo="[m]"><input :value="'init'"></Shell></Card>`,
  data: { n: 1, m: 1 },
  steps: [
    ['typeAll', 'x'],
    ['set', 'n', 2],
    ['set', 'n', 3],
  ],
}
