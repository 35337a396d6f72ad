export default {
  methods: {
    m: function () {
      return <b />
    },
  },
  render() {
    return <p>{this.m()}</p>
  },
}

export const spec = {
  name: 'method as a function property',
  html: '<p><b></b></p>',
}
