import { log } from 'fixtures'

export default {
  methods: {
    m(h) {
      return <b onClick={() => h('a')} />
    },
  },
  render() {
    return <p>{this.m(log)}</p>
  },
}

export const spec = {
  name: 'h is a callback',
  steps: [['click', 'b']],
  html: '<p><b></b></p>',
  log: ['a'],
}
