let h

export default {
  beforeCreate() {
    h = (tag) => this.$createElement(tag, 'outer')
  },
  render() {
    return <b />
  },
}

export const spec = {
  name: 'option injectH: false',
  options: { injectH: false },
  html: '<b>outer</b>',
}
