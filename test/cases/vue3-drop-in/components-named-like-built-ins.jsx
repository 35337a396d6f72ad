import * as Vue from 'vue'

const own = (tag) => ({
  props: ['to', 'disabled'],
  setup:
    (_, { slots }) =>
    () =>
      Vue.h(tag, [slots.head(), slots.default()]),
})
const kit = { Fragment: own('a'), KeepAlive: own('b'), Teleport: own('i') }
const draw = ({ Fragment, KeepAlive, Teleport }, head) => [
  <Fragment v-slots={head}>1</Fragment>,
  <KeepAlive v-slots={head}>
    <s />
  </KeepAlive>,
  <Teleport to="body" disabled v-slots={head}>
    3
  </Teleport>,
]

export default {
  render: () => (
    <p>
      {draw(kit, { head: () => 'h' })}
      {draw(Vue, {})}
    </p>
  ),
}

export const spec = {
  name: 'a tag that is named like a built-in may be the user’s, or Vue’s',
  vue: 3,
  html: '<p><a>h1</a><b>h<s></s></b><i>h3</i>1<s></s>3</p>',
}
