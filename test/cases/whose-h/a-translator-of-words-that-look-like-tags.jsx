const title = (h) => <b>{h('title')}</b>

export default {
  methods: {
    save(h) {
      return <i>{h('save-file')}</i>
    },
  },
  render() {
    return (
      <p>
        {title((word) => word.toUpperCase())}
        {this.save((word) => `${word}!`)}
      </p>
    )
  },
}

export const spec = {
  name: 'a translator named h, of words that look like tags',
  html: '<p><b>TITLE</b><i>save-file!</i></p>',
}
