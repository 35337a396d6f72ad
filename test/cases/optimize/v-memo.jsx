import { log } from 'fixtures'

export default {
  data: () => ({ a: 1, b: 1 }),
  updated() {
    log(this.$el.textContent)
  },
  render() {
    return (
      <p title={this.b}>
        <b v-memo={[this.a]}>
          {this.a}
          {this.b}
        </b>
      </p>
    )
  },
}

export const spec = {
  name: 'v-memo',
  vue: 'any',
  options: { optimize: true },
  steps: [
    ['set', 'b', 2],
    ['set', 'a', 2],
  ],
  log: ['11', '22'],
}
