import { Counter } from 'fixtures'

export default {
  data: () => ({ a: 'x', b: 'y' }),
  render() {
    return (
      <p>
        <Counter key={this.a} id={this.a} />
        <Counter key={this.b} id={this.b} />
      </p>
    )
  },
  methods: {
    swap() {
      ;[this.a, this.b] = [this.b, this.a]
    },
  },
}

export const spec = {
  name: 'keyed children swap places',
  vue: 'any',
  steps: [
    ['click', '#x'],
    ['call', 'swap'],
  ],
  html: '<p><button id="y">0</button><button id="x">1</button></p>',
}
