import { Counter } from 'fixtures'

export default {
  data: () => ({ on: true }),
  render() {
    return this.on ? (
      <p id="a">
        <i>a</i>
        <Counter />
      </p>
    ) : (
      <p title="b">
        <i>b</i>
        <Counter />
      </p>
    )
  },
}

export const spec = {
  name: 'branches keep the state of a component',
  vue: 'any',
  steps: [
    ['click', 'button'],
    ['set', 'on', false],
  ],
  html: '<p title="b"><i>b</i><button>1</button></p>',
}
