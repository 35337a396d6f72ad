import { Counter } from 'fixtures'

const badge = ({ props }) => <b>{props.n}</b>
const on = () => <i />
const Picked = Counter ? on : 'a'
const dot = () => <u />
function withH(h, { props }) {
  return <s>{props.n}</s>
}

export default {
  render() {
    return (
      <p>
        <badge n="1" />
        <Picked />
        <component is={dot} />
        <withH n="2" />
      </p>
    )
  },
}

export const spec = {
  name: 'a lower-case function is a tag',
  html: '<p><b>1</b><i></i><u></u><s>2</s></p>',
}
