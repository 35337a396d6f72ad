const bad = JSON.parse('{"attrs":{"__proto__":{"title":"x"}}}')

export default {
  render() {
    return <p {...bad} />
  },
}

export const spec = {
  name: 'vue2Syntax: a __proto__ key sets no prototype',
  vue: 3,
  options: { vue2Syntax: true },
  html: '<p></p>',
}
