const Old = {
  render() {
    return (
      <p>
        {this.$slots.head}
        {this.$slots.default}
      </p>
    )
  },
}
const Wrap = {
  render() {
    return <Old v-slots={this.$scopedSlots} />
  },
}

export default {
  render() {
    return <Wrap v-slots={{ head: () => 'a' }}>b</Wrap>
  },
}

export const spec = {
  name: 'v-slots forwards a plain slot to $slots',
  html: '<p>ab</p>',
}
