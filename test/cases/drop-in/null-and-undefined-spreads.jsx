export default {
  render() {
    return <p {...this.none} {...undefined} id="a" />
  },
}

export const spec = {
  name: 'null and undefined spreads',
  template: '<p id="a" />',
  data: { none: null },
}
