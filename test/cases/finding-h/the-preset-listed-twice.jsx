export default {
  methods: {
    m() {
      return <b />
    },
  },
  render() {
    return <p>{this.m()}</p>
  },
}

export const spec = {
  name: 'the preset listed twice',
  twice: true,
  html: '<p><b></b></p>',
}
