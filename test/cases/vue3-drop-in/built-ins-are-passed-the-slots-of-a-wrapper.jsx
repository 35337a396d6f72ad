import { KeepAlive, Teleport } from 'vue'

const Wrapper = {
  render() {
    return (
      <p>
        <Teleport to="body" disabled>
          {this.$slots}
        </Teleport>
        <teleport to="body" disabled>
          {this.$slots.default}
        </teleport>
        <KeepAlive>{this.$slots}</KeepAlive>
        <>{this.$attrs.hidden ? null : this.$slots}</>
      </p>
    )
  },
}

export default {
  render: () => (
    <Wrapper>
      <b />
    </Wrapper>
  ),
}

export const spec = {
  name: 'a built-in takes the slots that a member holds',
  vue: 3,
  html: '<p><b></b><b></b><b></b><b></b></p>',
}
