const slotsOf = (vm) => ('$scopedSlots' in vm ? vm.$scopedSlots : vm.$slots)

const Row = {
  props: ['id', 'draw'],
  data: () => ({ n: 0 }),
  render() {
    return (
      <li id={this.id} onClick={() => this.n++}>
        {this.draw({ text: this.id + this.n })}
        {this.n}
      </li>
    )
  },
}

const Table = {
  render() {
    return (
      <ul>
        {['a', 'b'].map((id) => (
          <Row key={id} id={id} draw={slotsOf(this).cell} />
        ))}
      </ul>
    )
  },
}

export default {
  render: () => <Table v-slots={{ cell: ({ text }) => <b v-once>{text}</b> }} />,
}

export const spec = {
  name: 'a slot that several children draw is kept apart in each',
  vue: 'any',
  steps: [
    ['click', '#b'],
    ['click', '#b'],
    ['click', '#a'],
  ],
  html: '<ul><li id="a"><b>a0</b>1</li><li id="b"><b>b0</b>2</li></ul>',
}
