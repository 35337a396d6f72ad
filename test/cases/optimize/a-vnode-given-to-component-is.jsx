import { Probe } from 'fixtures'

export default {
  data: () => ({ n: 1 }),
  computed: {
    icon() {
      return <Probe label={this.n} />
    },
  },
  render() {
    return (
      <div>
        <component is={this.icon} />
      </div>
    )
  },
}

export const spec = {
  name: 'a vnode given to component is',
  vue: 3,
  steps: [['set', 'n', 2]],
  html: '<div><section>{"label":2}</section></div>',
}
