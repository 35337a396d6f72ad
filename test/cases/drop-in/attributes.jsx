export default {
  render() {
    return <a id="x" data-row-id={this.n} aria-label="go" hidden={this.off} title={this.none} />
  },
}

export const spec = {
  name: 'attributes',
  template: '<a id="x" :data-row-id="n" aria-label="go" :hidden="off" :title="none" />',
  data: { n: 1, off: false, none: null },
  steps: [['set', 'off', true]],
}
