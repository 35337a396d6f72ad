import { log } from 'fixtures'

export default {
  data: () => ({ n: 1 }),
  mounted() {
    this.$el.querySelector('input').focus()
  },
  updated() {
    log(document.activeElement.localName)
  },
  render() {
    if (this.n > 1)
      return (
        <form>
          <h1>Bad</h1>
          <input />
          <p>Try again</p>
        </form>
      )
    return (
      <form>
        <h1>Hi</h1>
        <input />
        <p>Type</p>
      </form>
    )
  },
}

export const spec = {
  name: 'an input between static siblings keeps the focus',
  vue: 2,
  steps: [['set', 'n', 2]],
  log: ['input'],
}
