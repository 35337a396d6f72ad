function mark(vnode, text) {
  if (!vnode.tag) return
  vnode.data.attrs.title = text
  vnode.children?.forEach((child) => mark(child, text))
}

const Paint = {
  props: ['n'],
  render() {
    const [vnode] = this.$slots.default
    mark(vnode, this.n)
    return vnode
  },
}

export default {
  data: () => ({ n: 1 }),
  render() {
    const held = (
      <p id="c">
        <b id="d">x</b>
      </p>
    )
    return (
      <div>
        <Paint n={this.n}>
          <p id="a">
            <b id="b">x</b>
          </p>
        </Paint>
        <Paint n={this.n}>{held}</Paint>
      </div>
    )
  },
}

export const spec = {
  name: 'a component changes the vnodes that it is given',
  steps: [['set', 'n', 2]],
  html: '<div><p id="a" title="2"><b id="b" title="2">x</b></p><p id="c" title="2"><b id="d" title="2">x</b></p></div>',
}
