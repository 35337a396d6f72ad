// Switch `optimize` off and on, and compare the code.
export default {
  data: () => ({ picked: 1 }),
  render() {
    return (
      <div>
        <h3>
          Reused <em>while</em> it is the same
        </h3>
        {[1, 2, 3].map((id) => (
          <p key={id} v-memo={[id === this.picked]}>
            <button onClick={() => (this.picked = id)}>Row {id}</button>
            {id === this.picked && ' is picked'}
          </p>
        ))}
      </div>
    )
  },
}
