export default {
  data: () => ({ text: 'a' }),
  render() {
    return (
      <p>
        <input is="fancy-input" vModel={this.text} />
        <input is="fancy-input" value={this.text} />
      </p>
    )
  },
}

export const spec = {
  name: 'a customised control keeps its vModel',
  steps: [['type', 'input', 'b']],
  html: '<p><input is="fancy-input" .value="b"></input><input is="fancy-input" .value="b"></input></p>',
}
