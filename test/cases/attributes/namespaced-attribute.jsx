export default {
  render() {
    return (
      <svg>
        <use xlink:href={this.to} />
      </svg>
    )
  },
}

export const spec = {
  name: 'namespaced attribute',
  template: '<svg><use :xlink:href="to" /></svg>',
  data: { to: '#a' },
}
