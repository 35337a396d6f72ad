const Dot = { render: () => <i /> }
const cell = (h) => <b>{h(Dot)}</b>
const wrap =
  (create) =>
  (...all) =>
    create('u', [create(...all)])

export default {
  render() {
    return <p>{cell(wrap(this.$createElement))}</p>
  },
}

export const spec = {
  name: 'a wrapper with rest parameters that is called with a component',
  html: '<p><u><b><u><i></i></u></b></u></p>',
}
