import { log } from 'fixtures'

const A = {
  props: ['a'],
  created() {
    log(this.a)
  },
  render: () => <b />,
}

export default {
  render() {
    return (
      <main>
        <A {...{ props: { a: 'prop' } }} a="attribute" />
      </main>
    )
  },
}

export const spec = {
  name: 'a key of props wins over an attribute',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  log: ['prop'],
}
