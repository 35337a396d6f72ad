const Kept = {
  props: ['n'],
  render() {
    return (
      <b class="own" v-once>
        {this.n}
      </b>
    )
  },
}

export default {
  data: () => ({ n: 1 }),
  render() {
    return <Kept n={this.n} class={`c${this.n}`} id={this.n} />
  },
}

export const spec = {
  name: 'attributes fall through to a kept root',
  vue: 'any',
  steps: [
    ['set', 'n', 2],
    ['set', 'n', 3],
  ],
  html: '<b class="own c3" id="3">1</b>',
}
