export default {
  data: () => ({ n: 1 }),
  render() {
    let i = 0
    return (
      <ul>
        <li v-once>
          {++i} {this.n}
        </li>
        <li>
          {++i} {this.n}
        </li>
      </ul>
    )
  },
}

export const spec = {
  name: 'content that counts is numbered in source order, and is still kept',
  vue: 'any',
  steps: [['set', 'n', 2]],
  html: '<ul><li>1 1</li><li>2 2</li></ul>',
}
