const h = (text) => text.toUpperCase()
const part = () => <b>{h('a')}</b>

export default {
  render() {
    return <p>{part()}</p>
  },
}

export const spec = {
  name: 'h is a formatting function',
  html: '<p><b>A</b></p>',
}
