import { log } from 'fixtures'

const Kid = {
  setup: () => () => <b ref="b" />,
  mounted() {
    log(this.$refs.b === this.$el)
  },
}

export default {
  render() {
    return (
      <p>
        <Kid />
        <Kid />
      </p>
    )
  },
}

export const spec = {
  name: 'each instance of a setup keeps its own h',
  vue: 2.7,
  html: '<p><b></b><b></b></p>',
  log: ['true', 'true'],
}
