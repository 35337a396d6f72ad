const terms = (n) => (
  <>
    <dt>Squared</dt>
    <dd>{n * n}</dd>
  </>
)

export default {
  data: () => ({ n: 0 }),
  render() {
    return (
      <div>
        <button onClick={() => this.n++}>Count: {this.n}</button>
        <p v-if={this.n === 0}>Nothing yet.</p>
        <p v-else-if={this.n % 2}>Odd.</p>
        <template v-else>
          <p>Even.</p>
          <dl>{terms(this.n)}</dl>
        </template>
      </div>
    )
  },
}
