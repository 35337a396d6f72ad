function render(h) {
  return <p>{h('b')}</p>
}

export default { render }

export const spec = {
  name: 'a render that is defined apart from its options',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<p><b></b></p>',
}
