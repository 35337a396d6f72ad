import { log } from 'fixtures'

const tag = (text, n) => (
  <b v-memo={[text]} onClick={() => log(text)}>
    {text}
    {n}
  </b>
)

export default {
  data: () => ({ n: 1, a: 'a' }),
  render() {
    return (
      <p>
        {tag(this.a, this.n)}
        {tag('b', this.n)}
      </p>
    )
  },
}

export const spec = {
  name: 'v-memo in a helper that is called twice',
  vue: 'any',
  steps: [
    ['set', 'n', 2],
    ['set', 'a', 'c'],
    ['click', 'b'],
  ],
  html: '<p><b>c2</b><b>b1</b></p>',
  log: ['c'],
}
