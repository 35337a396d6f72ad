export default {
  render() {
    return (
      <div>
        <p domPropsInnerHTML={this.s} />
        <b domProps-textContent={this.s} />
      </div>
    )
  },
}

export const spec = {
  name: 'domProps',
  template: '<div><p v-html="s" /><b v-text="s" /></div>',
  data: { s: '<i>x</i>' },
  steps: [['set', 's', 'y']],
}
