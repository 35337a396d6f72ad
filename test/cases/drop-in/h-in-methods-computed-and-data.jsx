export default {
  data() {
    return { make: () => <a /> }
  },
  computed: {
    c() {
      return <b />
    },
  },
  methods: {
    m() {
      return <i />
    },
  },
  render() {
    return (
      <p>
        {this.make()}
        {this.c}
        {this.m()}
      </p>
    )
  },
}

export const spec = {
  name: 'h in methods, computed and data',
  html: '<p><a></a><b></b><i></i></p>',
}
