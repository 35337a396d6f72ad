const hint = (length) => <small>{length} letters</small>

export default {
  data: () => ({ text: '' }),
  render() {
    return (
      <label>
        <input vModel={this.text} />
        {hint(this.text.length)}
      </label>
    )
  },
}
