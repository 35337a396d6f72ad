export default {
  render() {
    return (
      <p>
        Hello, {this.who}! {this.n}
      </p>
    )
  },
}

export const spec = {
  name: 'text and expressions',
  template: '<p>Hello, {{ who }}! {{ n }}</p>',
  data: { who: 'A', n: 0 },
  steps: [['set', 'who', '<b>']],
}
