const body = (h, type) => <b ref="made">{h(type)}</b>

const Kid = {
  props: ['draw'],
  render() {
    return this.draw()
  },
}

export default {
  beforeCreate() {
    // As `@vue/test-utils` does.
    const create = this.$createElement
    this.$createElement = (tag, ...rest) => create(tag, ...rest)
  },
  render() {
    return <Kid draw={() => body(this.$createElement, 'i')} />
  },
}

export const spec = {
  name: 'the h of an ancestor is known though a test library has wrapped it',
  steps: [['refs']],
  html: '<b><i></i></b>',
  log: ['["made:b"]'],
}
