declare const h: any

export default {
  render() {
    return <p>{h('b')}</p>
  },
}

export const spec = {
  name: 'declare const h',
  html: '<p><b></b></p>',
}
