export default {
  render() {
    return (
      <div>
        <input vModel />
      </div>
    )
  },
}

export const spec = {
  name: 'vModel with no value',
  vue: 'any',
  error: /model/i,
  line: 5,
}
