export default {
  render() {
    return (
      <p>
        <a v-show={this.on} />
        <b vShow={!this.on} style="display: flex" />
      </p>
    )
  },
}

export const spec = {
  name: 'v-show',
  template: '<p><a v-show="on" /><b v-show="!on" style="display: flex" /></p>',
  data: { on: true },
  steps: [['set', 'on', false]],
}
