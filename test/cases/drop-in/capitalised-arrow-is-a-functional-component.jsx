import { log } from 'fixtures'

const Tag = ({ props, children }) => (
  <b>
    {props.text}
    {children}
  </b>
)

export default {
  render() {
    log(Tag.functional)
    return (
      <p>
        <Tag text="a">b</Tag>
      </p>
    )
  },
}

export const spec = {
  name: 'capitalised arrow is a functional component',
  html: '<p><b>ab</b></p>',
  log: ['true'],
}
