const Inner = {
  props: ['a'],
  render() {
    return <b>{this.a}</b>
  },
}
const Pass = { functional: true, props: ['a'], render: (h, { data }) => <Inner {...data} /> }
const Show = ({ props, data }) => (
  <i {...data}>
    {props.rowId}
    {data.props.more.length}
    {data.key}
  </i>
)

export default {
  render() {
    return (
      <main>
        <Pass props={{ a: 1 }} />
        <Show key="k" props={{ 'row-id': 2, more: [] }} />
      </main>
    )
  },
}

export const spec = {
  name: 'a functional component passes its props and its key on',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><b>1</b><i>20k</i></main>',
}
