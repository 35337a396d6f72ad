export default {
  render() {
    return (
      <div>
        <p v-html={this.s} />
        <b vText={this.s} />
      </div>
    )
  },
}

export const spec = {
  name: 'v-html and v-text',
  vue: 'any',
  template: '<div><p v-html="s" /><b v-text="s" /></div>',
  data: { s: '<i>x</i>' },
  steps: [['set', 's', null]],
}
