export default {
  render() {
    return (
      <div>
        <input vModel={this.get()} />
      </div>
    )
  },
}

export const spec = {
  name: 'vModel on a call',
  vue: 'any',
  error: /assign/i,
  line: 5,
}
