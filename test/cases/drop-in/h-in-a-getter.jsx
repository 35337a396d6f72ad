export default {
  computed: {
    c: {
      get() {
        return <b />
      },
    },
  },
  render(h) {
    return <p>{this.c}</p>
  },
}

export const spec = {
  name: 'h in a getter',
  html: '<p><b></b></p>',
}
