let message

try {
  ;<b />
} catch (error) {
  message = error.message
}

export default {
  render() {
    return <p>{/render.*no-component/.test(message) && 'told'}</p>
  },
}

export const spec = {
  name: 'JSX with no component says what to do',
  html: '<p>told</p>',
}
