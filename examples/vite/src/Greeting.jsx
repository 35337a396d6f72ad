export default ({ props }) => (
  <output>
    Hello {props.name} {props.count}
  </output>
)
