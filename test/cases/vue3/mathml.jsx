export default {
  render() {
    return (
      <math>
        <mi>x</mi>
      </math>
    )
  },
}

export const spec = {
  name: 'MathML',
  vue: 3,
  template: '<math><mi>x</mi></math>',
}
