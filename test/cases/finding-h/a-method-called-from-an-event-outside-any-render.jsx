export default {
  data: () => ({ n: 0 }),
  methods: {
    open() {
      this.note = <b ref="note" />
      this.n++
    },
  },
  render() {
    return (
      <p title={this.n} onClick={this.open}>
        {this.note}
      </p>
    )
  },
}

export const spec = {
  name: 'a method called from an event, outside any render',
  vue: 2.7,
  options: { compositionAPI: true },
  steps: [['click', 'p'], ['refs']],
  html: '<p title="1"><b></b></p>',
  log: ['["note:b"]'],
}
