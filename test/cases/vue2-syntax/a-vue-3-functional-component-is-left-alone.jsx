const Tag = (props) => <b>{props.text}</b>
const Two = ({ text }) => <i>{text}</i>

export default {
  render() {
    return (
      <p>
        <Tag text="a" />
        <Two text="b" />
      </p>
    )
  },
}

export const spec = {
  name: 'a Vue 3 functional component is left alone',
  vue: 3,
  options: { vue2Syntax: true },
  html: '<p><b>a</b><i>b</i></p>',
}
