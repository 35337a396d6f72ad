const Tag = ({ props, children }) => (
  <b>
    {props.text}
    {children}
  </b>
)

export default {
  render(h) {
    return (
      <p>
        <Tag text="a">b</Tag>
      </p>
    )
  },
}

export const spec = {
  name: 'vue2Syntax: render(h) and functional arrows',
  vue: 3,
  options: { vue2Syntax: true },
  html: '<p><b>ab</b></p>',
}
