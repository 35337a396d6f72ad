import { log } from 'fixtures'

const label = (h) => <b>{h('title')}</b>

export default {
  data: () => ({ n: 1 }),
  methods: {
    go() {
      this.message = label((key) => (log(key), key))
      this.n++
    },
  },
  render() {
    return <p id={this.n}>{this.message}</p>
  },
}

export const spec = {
  name: 'a translator named h, where no component is rendering',
  steps: [['call', 'go']],
  html: '<p id="2"><b>title</b></p>',
  log: ['title'],
}
