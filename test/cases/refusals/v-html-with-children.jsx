export default {
  render() {
    return (
      <div>
        <b v-html={this.s}>x</b>
      </div>
    )
  },
}

export const spec = {
  name: 'v-html with children',
  vue: 'any',
  error: /child/i,
  line: 5,
}
