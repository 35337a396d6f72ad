const Old = {
  render() {
    return <p>{this.$slots.head}</p>
  },
}

export default {
  render() {
    return <Old v-slots={{ head: () => <b /> }} />
  },
}

export const spec = {
  name: 'a slot with no parameter also reaches $slots',
  html: '<p><b></b></p>',
}
