import { Counter } from 'fixtures'

export default {
  components: { 'my-counter': Counter, Button: Counter },
  data: () => ({ kind: 'button' }),
  render() {
    const Tag = 'my-counter'
    return (
      <p>
        <Tag />
        <this.kind>a</this.kind>
      </p>
    )
  },
}

export const spec = {
  name: 'a variable tag holds a name',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<p><button>0</button><button>a</button></p>',
}
