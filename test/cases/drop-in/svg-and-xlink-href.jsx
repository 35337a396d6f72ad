export default {
  render() {
    return (
      <svg viewBox="0 0 1 1">
        <use xlinkHref={this.to} />
        <linearGradient />
      </svg>
    )
  },
}

export const spec = {
  name: 'svg and xlinkHref',
  template: '<svg viewBox="0 0 1 1"><use :xlink:href="to" /><linearGradient /></svg>',
  data: { to: '#a' },
}
