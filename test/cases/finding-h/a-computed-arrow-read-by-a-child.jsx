import { Counter } from 'fixtures'

const Kid = {
  render() {
    return <i>{this.$parent.c}</i>
  },
}

export default {
  components: { local: Counter },
  computed: { c: () => <local /> },
  render() {
    return (
      <p>
        <Kid />
      </p>
    )
  },
}

export const spec = {
  name: 'a computed arrow read by a child',
  html: '<p><i><button>0</button></i></p>',
}
