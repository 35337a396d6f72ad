export default {
  render() {
    return (
      <select>
        <option>a</option>
        <option selected={this.on}>b</option>
      </select>
    )
  },
}

export const spec = {
  name: 'selected',
  template: '<select><option>a</option><option :selected="on">b</option></select>',
  data: { on: true },
}
