import { Counter } from 'fixtures'

export default {
  render() {
    const Inner = this.$options._base.extend({ mixins: [{ components: { local: Counter } }], render: () => <local /> })
    return (
      <p>
        <Inner />
      </p>
    )
  },
}

export const spec = {
  name: 'a component that is defined inside another uses its own h',
  html: '<p><button>0</button></p>',
}
