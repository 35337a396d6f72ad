/* global KeepAlive, Teleport */
const Own = {
  render() {
    return <i>{this.$slots.default()}</i>
  },
}
const Wrapper = {
  name: 'KeepAlive',
  render: () => (
    <KeepAlive>
      <u />
    </KeepAlive>
  ),
}

export default {
  components: { Teleport: Own, Transition: Own },
  render: () => (
    <p>
      <Teleport>a</Teleport>
      <transition>b</transition>
      <Wrapper />
    </p>
  ),
}

export const spec = {
  name: 'a registered component comes before a built-in, but not a wrapper of that name',
  vue: 3,
  html: '<p><i>a</i><i>b</i><u></u></p>',
}
