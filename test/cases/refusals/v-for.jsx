/* global item */
export default {
  render() {
    return (
      <div>
        <b v-for={item in this.items} />
      </div>
    )
  },
}

export const spec = {
  name: 'v-for',
  vue: 'any',
  error: /\.map/,
  line: 6,
}
