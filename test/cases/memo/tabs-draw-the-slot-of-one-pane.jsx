const Pane = { render: () => null }
const Tabs = {
  props: ['active'],
  render() {
    return <p>{this.$slots.default()[0].children[this.active].children.default()}</p>
  },
}

export default {
  data: () => ({ active: 0 }),
  render() {
    return (
      <Tabs active={this.active}>
        {[1, 2].map((id) => (
          <Pane key={id}>
            <b v-once>{id}</b>
          </Pane>
        ))}
      </Tabs>
    )
  },
}

export const spec = {
  name: 'a slot keeps its key when another component draws it',
  vue: 3,
  steps: [['set', 'active', 1]],
  html: '<p><b>2</b></p>',
}
