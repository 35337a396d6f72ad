import { Counter } from 'fixtures'

export default {
  render() {
    return (
      <p>
        <Counter id="a" v-if={this.on} />
        <Counter id="b" />
      </p>
    )
  },
}

export const spec = {
  name: 'v-if keeps the state of its siblings',
  vue: 'any',
  template: '<p><Counter id="a" v-if="on" /><Counter id="b" /></p>',
  data: { on: true },
  steps: [
    ['click', '#b'],
    ['set', 'on', false],
  ],
}
