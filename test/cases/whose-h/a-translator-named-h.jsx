const label = (h) => <b>{h('save')}</b>

export default {
  render() {
    return <p>{label((word) => word + '!')}</p>
  },
}

export const spec = {
  name: 'a translator named h',
  html: '<p><b>save!</b></p>',
}
