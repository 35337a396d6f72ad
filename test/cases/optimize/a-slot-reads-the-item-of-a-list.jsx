import { Card } from 'fixtures'

export default {
  data: () => ({ l: ['a'] }),
  render() {
    return (
      <p>
        {this.l.map((text) => (
          <Card v-slots={{ head: () => text }} />
        ))}
      </p>
    )
  },
}

export const spec = {
  name: 'a slot reads the item of a list',
  vue: 'any',
  steps: [['set', 'l', ['b']]],
  html: '<p><article><header>b</header></article></p>',
}
