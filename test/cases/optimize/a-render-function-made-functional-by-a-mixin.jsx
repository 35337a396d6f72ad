const Tag = {
  mixins: [{ functional: true }],
  render(h, c) {
    return (
      <p>
        <b>x</b>
        {c.props.n}
      </p>
    )
  },
}

export default {
  data: () => ({ n: 1 }),
  render() {
    return (
      <div>
        <Tag n={this.n} />
        <Tag n={this.n} />
      </div>
    )
  },
}

export const spec = {
  name: 'a render function made functional by a mixin',
  steps: [['set', 'n', 2]],
  html: '<div><p><b>x</b>2</p><p><b>x</b>2</p></div>',
}
