export default {
  render() {
    return (
      <div>
        <input type="file" vModel={this.f} />
      </div>
    )
  },
}

export const spec = {
  name: 'vModel on a file input',
  vue: 'any',
  error: /file/i,
  line: 5,
}
