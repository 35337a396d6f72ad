export default {
  methods: {
    renderHour(h) {
      return <b id={h} />
    },
  },
  render() {
    return <p>{[1].map(this.renderHour)}</p>
  },
}

export const spec = {
  name: 'renderHour takes an hour',
  html: '<p><b id="1"></b></p>',
}
