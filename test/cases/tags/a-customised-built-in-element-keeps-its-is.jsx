export default {
  render() {
    return (
      <p>
        <button is="fancy-button">a</button>
        <b is={undefined}>b</b>
      </p>
    )
  },
}

export const spec = {
  name: 'a customised built-in element keeps its is',
  variants: [{ vue: 2 }, { vue: 3 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<p><button is="fancy-button">a</button><b>b</b></p>',
}
