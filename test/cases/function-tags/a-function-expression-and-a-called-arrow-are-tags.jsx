const Badge = function ({ props }) {
  return <b>{props.n}</b>
}
const Row = ({ props }) => <i>{props.n}</i>
function List(context) {
  return context.props.items.map((item) => <u>{item}</u>)
}

export default {
  render() {
    return (
      <p>
        <Badge n="1" />
        <Row n="2" />
        {Row({ props: { n: 3 } })}
        <List items={[4, 5]} />
      </p>
    )
  },
}

export const spec = {
  name: 'a function expression and a called arrow are tags',
  html: '<p><b>1</b><i>2</i><i>3</i><u>4</u><u>5</u></p>',
}
