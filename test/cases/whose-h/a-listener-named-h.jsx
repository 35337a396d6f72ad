import { log } from 'fixtures'

export default {
  methods: {
    go: () => log('go'),
    group() {
      const h = this.go
      return <b on={{ click: h }} />
    },
    spread() {
      const h = this.go
      return <i {...{ on: { click: h } }} />
    },
    added() {
      const h = (event) => this.$emit('moved', event)
      this.listener = h
      return <u />
    },
  },
  render() {
    return (
      <p>
        {this.group()}
        {this.spread()}
        {this.added()}
      </p>
    )
  },
}

export const spec = {
  name: 'a listener named h',
  steps: [
    ['click', 'b'],
    ['click', 'i'],
  ],
  html: '<p><b></b><i></i><u></u></p>',
  log: ['go', 'go'],
}
