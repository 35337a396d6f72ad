export default {
  render() {
    return <textarea vModel_lazy={this.s} />
  },
}

export const spec = {
  name: 'vModel lazy',
  template: '<textarea v-model.lazy="s" />',
  data: { s: '' },
  steps: [
    ['type', 'textarea', 'b'],
    ['fire', 'textarea', 'change'],
  ],
}
