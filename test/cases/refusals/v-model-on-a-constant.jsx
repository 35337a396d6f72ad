const s = ''

export default {
  render() {
    return (
      <div>
        <input vModel={s} />
      </div>
    )
  },
}

export const spec = {
  name: 'vModel on a constant',
  vue: 'any',
  error: /const/i,
  line: 7,
}
