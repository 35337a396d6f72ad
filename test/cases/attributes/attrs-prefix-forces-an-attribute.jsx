export default {
  render() {
    return <input attrsValue={this.s} />
  },
}

export const spec = {
  name: 'attrs prefix forces an attribute',
  template: '<input value="a">',
  data: { s: 'a' },
}
