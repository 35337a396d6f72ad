function Badge() {
  return <b />
}

export default {
  data: () => ({ n: 1 }),
  methods: {
    go() {
      this.message = <Badge />
      this.n++
    },
  },
  render() {
    return <p id={this.n}>{this.message}</p>
  },
}

export const spec = {
  name: 'a function is a tag in a handler',
  steps: [['call', 'go']],
  html: '<p id="2"><b></b></p>',
}
