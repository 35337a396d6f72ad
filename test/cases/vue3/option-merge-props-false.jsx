export default {
  render() {
    return <a class="a" {...{ class: 'b' }} />
  },
}

export const spec = {
  name: 'option mergeProps: false',
  vue: 3,
  options: { mergeProps: false },
  html: '<a class="b"></a>',
}
