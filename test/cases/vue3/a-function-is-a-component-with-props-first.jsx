const Tag = (props, { slots }) => (
  <b>
    {props.text}
    {slots.default()}
  </b>
)

export default () => (
  <p>
    <Tag text="a">b</Tag>
  </p>
)

export const spec = {
  name: 'a function is a component, with props first',
  vue: 3,
  html: '<p><b>ab</b></p>',
}
