export default {
  methods: {
    m() {
      const h = this.$createElement
      return <b>{h('i')}</b>
    },
  },
  render() {
    return <p>{this.m()}</p>
  },
}

export const spec = {
  name: 'h declared by the user in the method',
  html: '<p><b><i></i></b></p>',
}
