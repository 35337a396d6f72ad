export default {
  render() {
    return (
      <div>
        <div vModel={this.s} />
      </div>
    )
  },
}

export const spec = {
  name: 'vModel on a div',
  vue: 2,
  error: /input|component/i,
  line: 5,
}
