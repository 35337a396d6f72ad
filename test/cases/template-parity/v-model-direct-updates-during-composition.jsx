export default {
  data: () => ({ s: '' }),
  render() {
    return (
      <p>
        <input vModel_direct={this.s} />
        {this.s}
      </p>
    )
  },
}

export const spec = {
  name: 'vModel_direct updates during composition',
  vue: 'any',
  steps: [
    ['fire', 'input', 'compositionstart'],
    ['type', 'input', 'ni'],
  ],
  html: '<p><input .value="ni"></input>ni</p>',
}
