export default {
  render() {
    return (
      <p>
        <component is={this.tag} id="k" />
      </p>
    )
  },
}

export const spec = {
  name: 'component is',
  vue: 'any',
  template: '<p><component :is="tag" id="k" /></p>',
  data: { tag: 'b' },
  steps: [['set', 'tag', 'Counter']],
}
