const Box = {
  _scopeId: 'data-v-box',
  render() {
    return (
      <div>
        <p v-once>{this.$slots.default}</p>
      </div>
    )
  },
}
export default {
  _scopeId: 'data-v-app',
  render() {
    return (
      <Box>
        <i />
      </Box>
    )
  },
}

export const spec = {
  name: 'slot content in kept content has the scope of both components',
  html: '<div data-v-app="" data-v-box=""><p data-v-box=""><i data-v-app="" data-v-box=""></i></p></div>',
}
