export default {
  methods: {
    m(part = <b />) {
      return part
    },
  },
  render() {
    return <p>{this.m()}</p>
  },
}

export const spec = {
  name: 'default parameter value',
  html: '<p><b></b></p>',
}
