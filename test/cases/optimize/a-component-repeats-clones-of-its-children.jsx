const copy = (h, v) =>
  v.tag
    ? h(
        v.tag,
        { ...v.data },
        v.children?.map((one) => copy(h, one)),
      )
    : v.text

const Repeat = {
  props: ['n'],
  render(h) {
    return <p>{Array.from({ length: this.n }, () => copy(h, this.$slots.default[0]))}</p>
  },
}

export default {
  data: () => ({ n: 1 }),
  render() {
    return (
      <Repeat n={this.n}>
        <b class="a">
          <i>x</i>
        </b>
      </Repeat>
    )
  },
}

export const spec = {
  name: 'a component repeats clones of its children',
  steps: [['set', 'n', 2]],
  html: '<p><b class="a"><i>x</i></b><b class="a"><i>x</i></b></p>',
}
