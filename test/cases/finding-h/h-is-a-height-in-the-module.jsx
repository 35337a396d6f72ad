const h = 7

export default {
  methods: {
    m() {
      return <b>{h}</b>
    },
  },
  render() {
    return (
      <p>
        {this.m()}
        {h}
      </p>
    )
  },
}

export const spec = {
  name: 'h is a height in the module',
  html: '<p><b>7</b>7</p>',
}
