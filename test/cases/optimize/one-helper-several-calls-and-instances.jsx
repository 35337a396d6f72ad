import { log } from 'fixtures'

const part = () => (
  <nav>
    <ul class="x">
      <li>a</li>
      <li>b</li>
    </ul>
  </nav>
)

const Two = {
  props: ['n'],
  render() {
    return (
      <div>
        {this.n > 1 && part()}
        {part()}
      </div>
    )
  },
}

export default {
  data: () => ({ n: 2 }),
  updated() {
    log(this.$el.querySelectorAll('li').length)
  },
  render() {
    return (
      <main>
        <Two n={this.n} />
        <Two n={3 - this.n} />
      </main>
    )
  },
}

export const spec = {
  name: 'one helper, several calls and instances',
  vue: 'any',
  options: { optimize: true },
  steps: [
    ['set', 'n', 1],
    ['set', 'n', 2],
  ],
  log: ['6', '6'],
}
