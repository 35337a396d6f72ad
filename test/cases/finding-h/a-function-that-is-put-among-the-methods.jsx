function open() {
  this.note = <b />
  this.n++
}

export default {
  data: () => ({ n: 0 }),
  methods: { open },
  render() {
    return (
      <p title={this.n} onClick={this.open}>
        {this.note}
      </p>
    )
  },
}

export const spec = {
  name: 'a function that is put among the methods',
  steps: [['click', 'p']],
  html: '<p title="1"><b></b></p>',
}
