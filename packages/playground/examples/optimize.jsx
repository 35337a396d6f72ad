// `optimize` reuses what is shaded. Switch it off to compare.
export default {
  data: () => ({ picked: 1, note: '' }),
  render() {
    return (
      <div>
        {[1, 2, 3].map((id) => (
          <p key={id}>
            <button onClick={() => (this.picked = id)}>Row {id}</button>
            {id === this.picked && ' is picked'}
          </p>
        ))}
        <input aria-label="Note" vModel={this.note} />
        <p v-memo={[this.picked]}>At the last pick, the note was "{this.note}".</p>
      </div>
    )
  },
}
