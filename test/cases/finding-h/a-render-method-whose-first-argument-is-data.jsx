const column = {
  render(text) {
    return <b>{text}</b>
  },
}

export default {
  render() {
    return <p>{column.render('a')}</p>
  },
}

export const spec = {
  name: 'a render method whose first argument is data',
  html: '<p><b>a</b></p>',
}
